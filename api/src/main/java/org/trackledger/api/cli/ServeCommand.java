package org.trackledger.api.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.api.DataFolder;
import org.trackledger.api.Failure;
import org.trackledger.api.Node;
import org.trackledger.api.http.Services;
import org.trackledger.api.security.BearerTokens;
import org.trackledger.api.security.JwtClients;
import org.trackledger.api.security.RateLimits;
import org.trackledger.core.admin.AdminCommand.PublishNetwork;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.journal.Committed;
import org.trackledger.core.journal.Ledger;
import org.trackledger.core.journal.Submission;
import org.trackledger.core.journal.proof.Trust;
import org.trackledger.core.journal.store.Meter;
import org.trackledger.core.journal.store.Store;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "serve",
        description = {
            "Runs the ledger.",
            "TRACKLEDGER_ADMIN_TOKEN sets a token with every scope. TRACKLEDGER_SECRET is what the nodes of one ledger share; a lone node makes its own."
        })
final class ServeCommand implements Callable<Integer> {
    @Mixin
    final StoreOptions store = new StoreOptions();

    @Mixin
    final ListenOptions listen = new ListenOptions();

    @Option(
            names = "--network",
            paramLabel = "FILE",
            description =
                    "Publish this network, in JSON, YAML, xlsx or a folder of CSV, unless it is the one in force.")
    @Nullable
    Path network;

    @Mixin
    final JwtOptions jwt = new JwtOptions();

    @Option(
            names = "--bundle",
            paramLabel = "FILE",
            description = "Verify this evidence bundle and serve it, read-only, in place of a ledger.")
    @Nullable
    Path bundle;

    @Mixin
    final TrustOptions held = new TrustOptions();

    @Option(
            names = "--rate-limit",
            split = ",",
            paramLabel = "[CLIENT=]N",
            showDefaultValue = Visibility.NEVER,
            description =
                    "Requests a second for a named client, or for each of the others. Without it, there is no limit.")
    List<String> rateLimits = new ArrayList<>();

    @Option(
            names = "--cors-origin",
            split = ",",
            paramLabel = "ORIGIN",
            showDefaultValue = Visibility.NEVER,
            description = "Let pages from this origin, such as https://wall.example.org, call the API with a token.")
    List<String> origins = new ArrayList<>();

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws InterruptedException {
        Variables variables = Variables.of(spec);
        String adminToken = variables.adminToken();
        JwtClients jwts = jwt.clients(variables);
        RateLimits limits = limits();
        origins.stream()
                .filter(origin -> !origin.matches("https?://[^/*\\s@?#]+"))
                .findFirst()
                .ifPresent(wrong -> {
                    throw new Failure(
                            "--cors-origin " + wrong + " must be a scheme and a host, with no path and no wildcard");
                });
        PublishNetwork publication =
                network == null ? null : InputFiles.network(List.of(network)).publication();
        InetAddress host = listen.checkedAddress();
        Meter meter = new ProgressLines(spec.commandLine().getErr());
        if (bundle != null) {
            return serveBundle(bundle, requireNonNullElse(adminToken, BearerTokens.generate()), host, meter);
        } else if (Stream.of("--key", "--checkpoint")
                .anyMatch(spec.commandLine().getParseResult()::hasMatchedOption)) {
            throw new Failure("--key and --checkpoint go with --bundle");
        }
        try (Node node = store.openForServing(spec)) {
            ListenOptions.closeOnExit(node);
            node.keepToTheEnd(new DataFolder(store.data).lockForServing());
            node.keep(new RollCall((Store) node.ledger().journal()));
            Services services = node.project(meter);
            if (publication != null) {
                publish(publication, node.ledger());
            }
            URI address = node.serve(services, adminToken, jwts, limits, origins, host, listen.port);
            Committed state = node.ledger().committed();
            PrintWriter out = spec.commandLine().getOut();
            out.printf("Trackledger is ready at %s, with %,d entries.%n", address, state.position());
            if (adminToken == null
                    && jwts == null
                    && state.railway().tokens().created().isEmpty()) {
                out.println("No client can sign in yet: run `trackledger token create --help`.");
            }
            ListenOptions.runUntilStopped();
        }
        return 0;
    }

    private RateLimits limits() {
        try {
            return RateLimits.of(rateLimits);
        } catch (IllegalArgumentException e) {
            throw new Failure("--rate-limit " + e.getMessage());
        }
    }

    private int serveBundle(Path file, String token, InetAddress host, Meter meter) throws InterruptedException {
        Trust trust = held.trust();
        OpenBundle open = OpenBundle.of(file, trust, meter);
        try (Node node = open.node()) {
            ListenOptions.closeOnExit(node);
            URI address = node.serve(open.services(), token, null, host, listen.port);
            spec.commandLine()
                    .getOut()
                    .printf(
                            """
            Trackledger is ready at %s, reading a bundle about %s. Other track is not known to be clear.
            %4$s

              %1$s/#token=%3$s
              export API=%1$s/api/v1 TOKEN=%3$s%n""",
                            address,
                            Trackledger.printable(
                                    open.services().bundle().orElseThrow().subject()),
                            token,
                            trust.key() != null
                                    ? "It was checked with the key that you gave."
                                    : "It agrees with its own key: give --key to show whose that is.");
            ListenOptions.runUntilStopped();
        }
        return 0;
    }

    /** A refusal does not stop the node: people may be on the track, and need the ledger in order to give it back. */
    private void publish(PublishNetwork publication, Ledger ledger) {
        if (requireNonNull(publication.network())
                .layout()
                .equals(ledger.committed().railway().network().layout())) {
            return;
        }
        for (Refusal refusal : ledger.decide(Submission.of(StoreOptions.COMMAND_LINE, null, publication))
                .entry()
                .refusals()) {
            spec.commandLine()
                    .getErr()
                    .println("trackledger: " + network + " was NOT published, and the earlier network stays in force. "
                            + refusal.message());
        }
    }
}
