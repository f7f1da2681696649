package org.trackledger.api.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.convert.DurationStyle;
import org.trackledger.api.Failure;
import org.trackledger.api.Node;
import org.trackledger.api.input.Scalars;
import org.trackledger.api.security.BearerTokens;
import org.trackledger.core.admin.AdminCommand;
import org.trackledger.core.admin.AdminCommand.CreateToken;
import org.trackledger.core.admin.AdminCommand.RevokeToken;
import org.trackledger.core.admin.AdminCommand.RotateToken;
import org.trackledger.core.admin.AdminEvent.TokenCreated;
import org.trackledger.core.admin.Person;
import org.trackledger.core.admin.Scope;
import org.trackledger.core.admin.Tokens;
import org.trackledger.core.decision.ClientId;
import org.trackledger.core.decision.PersonId;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.input.BadInput;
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

    private static final String EXPIRES =
            "When it stops working: after a time such as 12h or 90d, or at one such as 2027-06-30T00:00+10:00.";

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
            @Option(
                            names = "--person",
                            paramLabel = "ID",
                            description = "Makes it act only as this person: in the field, and at its desks.")
                    @Nullable
                    String person,
            @Option(
                            names = "--name",
                            paramLabel = "NAME",
                            description = "That person's name, as the record will give it.")
                    @Nullable
                    String personsName,
            @Option(names = "--expires", paramLabel = "WHEN", description = EXPIRES) @Nullable String expires,
            @Mixin StoreOptions store)
            throws InterruptedException {
        ClientId client = new ClientId(name);
        if (!name.matches("[A-Za-z0-9][A-Za-z0-9._-]{0,63}")) {
            throw new Failure("a token's name is up to 64 letters, digits, dots, dashes and underscores");
        } else if (client.equals(BearerTokens.ADMIN_CLIENT) || client.equals(StoreOptions.COMMAND_LINE)) {
            throw new Failure("the name " + name + " is reserved");
        } else if ((person == null) != (personsName == null)) {
            throw new Failure("--person and --name go together");
        }
        Person owner = person == null
                ? null
                : new Person(
                        Scalars.read(PersonId.class, person, "--person"),
                        Scalars.read(String.class, requireNonNull(personsName), "--name"));
        Instant expiry = expiryOf(expires);
        String token = BearerTokens.generate();
        List<DeskId> limitedTo = requireNonNullElse(desks, List.<String>of()).stream()
                .map(desk -> new DeskId(desk.strip()))
                .toList();
        if (store.isNew()) {
            spec.commandLine().getErr().println("trackledger: starting a new ledger in " + store.data);
        }
        record(
                store.open(spec),
                new CreateToken(
                        client,
                        BearerTokens.hash(token),
                        List.copyOf(EnumSet.copyOf(scopes)),
                        limitedTo,
                        owner,
                        expiry));
        spec.commandLine().getOut().println(token);
    }

    @Command(
            name = "rotate",
            description = "Prints a new token for the same client, which keeps its scopes and its idempotency keys.")
    void rotate(
            @Parameters(paramLabel = "NAME") String name,
            @Option(
                            names = "--overlap",
                            paramLabel = "TIME",
                            defaultValue = "0s",
                            description = "How long the old token still works, such as 15m.")
                    String overlap,
            @Option(
                            names = "--expires",
                            paramLabel = "WHEN",
                            description = EXPIRES + " By default it lasts as long as the old one was made to.")
                    @Nullable
                    String expires,
            @Mixin StoreOptions store)
            throws InterruptedException {
        long overlapSeconds = durationIn(overlap)
                .orElseThrow(() -> new Failure("--overlap must be a time such as 0s, 15m, 12h or 7d"))
                .toSeconds();
        Instant stated = expiryOf(expires);
        String token = BearerTokens.generate();
        Node node = store.existing().open(spec);
        Instant expiry = stated != null
                ? stated
                : node.ledger()
                        .committed()
                        .railway()
                        .tokens()
                        .named(new ClientId(name))
                        .filter(old -> old.expires() != null)
                        .map(old -> Instant.now().plus(Duration.between(old.at(), old.expires())))
                        .orElse(null);
        record(node, new RotateToken(new ClientId(name), BearerTokens.hash(token), expiry, overlapSeconds));
        spec.commandLine().getOut().println(token);
    }

    private static @Nullable Instant expiryOf(@Nullable String text) {
        if (text == null) {
            return null;
        }
        Instant expiry = durationIn(text).map(Instant.now()::plus).orElseGet(() -> momentIn(text));
        if (!expiry.isAfter(Instant.now())) {
            throw new Failure("--expires has already passed");
        }
        return expiry;
    }

    private static Instant momentIn(String text) {
        try {
            return Scalars.read(Instant.class, text, "--expires");
        } catch (BadInput bad) {
            throw new Failure(
                    "--expires must be a time from now such as 12h or 90d, or a moment with its offset such as 2027-06-30T00:00+10:00");
        }
    }

    private static Optional<Duration> durationIn(String text) {
        return Optional.of(text).filter(any -> any.matches("\\d{1,5}[smhd]")).map(DurationStyle.SIMPLE::parse);
    }

    @Command(name = "list", description = "Lists every token, revoked or not.")
    void list(@Mixin StoreOptions store) {
        try (Node node = store.existing().open(spec)) {
            Tokens tokens = node.ledger().committed().railway().tokens();
            row("NAME", "STATE", "CREATED", "SCOPES", "DESKS", "");
            for (TokenCreated token : tokens.created()) {
                row(
                        token.name(),
                        tokens.revoked().contains(token.name())
                                ? "revoked"
                                : tokens.validWithHash(
                                                        token.sha256(),
                                                        node.ledger().now())
                                                .isPresent()
                                        ? "valid"
                                        : "expired",
                        token.at().truncatedTo(ChronoUnit.SECONDS),
                        commas(token.scopes()),
                        !token.desks().isEmpty() ? commas(token.desks()) : token.person() == null ? "any" : "none",
                        Phrase.ifAny(
                                        "  as ",
                                        token.person() == null
                                                ? null
                                                : token.person().id())
                                + Phrase.ifAny(
                                        "  until ",
                                        token.expires() == null
                                                ? null
                                                : token.expires().truncatedTo(ChronoUnit.SECONDS)));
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

    private void row(Object name, Object state, Object created, Object scopes, Object desks, String more) {
        spec.commandLine().getOut().printf("%-24s %-8s %-21s %-25s %s%s%n", name, state, created, scopes, desks, more);
    }

    private static String commas(List<?> items) {
        return items.stream().map(Object::toString).collect(joining(","));
    }
}
