package org.trackledger.api.cli;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.EnumSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trackledger.api.Failure;
import org.trackledger.api.Node;
import org.trackledger.api.security.BearerTokens;
import org.trackledger.core.admin.AdminCommand;
import org.trackledger.core.admin.AdminCommand.CreateToken;
import org.trackledger.core.admin.AdminCommand.RevokeToken;
import org.trackledger.core.admin.AdminEvent.TokenCreated;
import org.trackledger.core.admin.Scope;
import org.trackledger.core.admin.Tokens;
import org.trackledger.core.decision.ClientId;
import org.trackledger.core.journal.Ledger;
import org.trackledger.core.journal.Submission;
import org.trackledger.core.network.DeskId;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Tokens are entries in the journal, so every node learns of them, and an investigator can see who could call. */
@Command(name = "token", description = "Manages clients' tokens. It works while the ledger is being served.")
final class TokenCommand {
    /** Long enough for nodes that are serving to have seen the entry before the command returns. */
    private static final Duration SETTLING = Ledger.FOLLOW_INTERVAL.multipliedBy(4);

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Command(name = "create", description = "Prints a new token. Only its hash is kept, so it cannot be shown again.")
    void create(
            @Parameters(paramLabel = "NAME", description = "The client's name, which goes on its entries.") String name,
            @Option(
                            names = "--scope",
                            required = true,
                            split = ",",
                            paramLabel = "SCOPE",
                            description = "Any of: ${COMPLETION-CANDIDATES}.")
                    List<Scope> scopes,
            @Option(
                            names = "--desk",
                            split = ",",
                            paramLabel = "DESK",
                            description = "Limits its commands to actors at these panels or control areas.")
                    @Nullable
                    List<String> desks,
            @Mixin StoreOptions store)
            throws InterruptedException {
        ClientId client = new ClientId(name);
        if (!name.matches("[A-Za-z0-9][A-Za-z0-9._-]{0,63}")) {
            throw new Failure("a token's name is up to 64 letters, digits, dots, dashes and underscores");
        } else if (client.equals(BearerTokens.ADMIN_CLIENT) || client.equals(StoreOptions.COMMAND_LINE)) {
            throw new Failure("the name " + name + " is reserved");
        }
        String token = BearerTokens.generate();
        List<DeskId> limitedTo = requireNonNullElse(desks, List.<String>of()).stream()
                .map(desk -> new DeskId(desk.strip()))
                .toList();
        if (store.isNew()) {
            spec.commandLine().getErr().println("trackledger: starting a new ledger in " + store.data);
        }
        record(
                store.open(spec),
                new CreateToken(client, BearerTokens.hash(token), List.copyOf(EnumSet.copyOf(scopes)), limitedTo));
        spec.commandLine().getOut().println(token);
    }

    @Command(name = "list", description = "Lists every token, revoked or not.")
    void list(@Mixin StoreOptions store) {
        try (Node node = store.existing().open(spec)) {
            Tokens tokens = node.ledger().committed().railway().tokens();
            row("NAME", "STATE", "CREATED", "SCOPES", "DESKS");
            for (TokenCreated token : tokens.created()) {
                row(
                        token.name(),
                        tokens.revoked().contains(token.name()) ? "revoked" : "valid",
                        token.at().truncatedTo(ChronoUnit.SECONDS),
                        commas(token.scopes()),
                        token.desks().isEmpty() ? "any" : commas(token.desks()));
            }
        }
    }

    @Command(name = "revoke", description = "Revokes a token, and ends its open streams.")
    void revoke(@Parameters(paramLabel = "NAME") String name, @Mixin StoreOptions store) throws InterruptedException {
        record(store.existing().open(spec), new RevokeToken(new ClientId(name)));
        spec.commandLine().getOut().println("Revoked " + name + ".");
    }

    private static void record(Node node, AdminCommand command) throws InterruptedException {
        try (node) {
            node.ledger().decide(Submission.of(StoreOptions.COMMAND_LINE, null, command));
        }
        Thread.sleep(SETTLING.toMillis());
    }

    private void row(Object name, Object state, Object created, Object scopes, Object desks) {
        spec.commandLine().getOut().printf("%-24s %-8s %-21s %-25s %s%n", name, state, created, scopes, desks);
    }

    private static String commas(List<?> items) {
        return items.stream().map(Object::toString).collect(joining(","));
    }
}
