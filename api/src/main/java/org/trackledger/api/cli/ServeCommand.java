package org.trackledger.api.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.trackledger.api.Node;
import org.trackledger.api.input.NetworkFile;
import org.trackledger.api.security.JwtClients;
import org.trackledger.core.admin.AdminCommand.PublishNetwork;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.journal.Committed;
import org.trackledger.core.journal.Ledger;
import org.trackledger.core.journal.Submission;
import org.trackledger.query.Views;
import picocli.CommandLine.Command;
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
            description = "Publish this network, in JSON or YAML, unless it is the one in force.")
    @Nullable
    Path network;

    @Mixin
    final JwtOptions jwt = new JwtOptions();

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws InterruptedException {
        Variables variables = Variables.of(spec);
        String adminToken = variables.adminToken();
        JwtClients jwts = jwt.clients();
        PublishNetwork publication = network == null ? null : InputFiles.read(network, NetworkFile::read);
        InetAddress host = listen.checkedAddress();
        try (Node node = store.open(variables)) {
            Views views = node.project();
            if (publication != null) {
                publish(publication, node.ledger());
            }
            URI address = node.serve(views, adminToken, jwts, host, listen.port);
            Committed state = node.ledger().committed();
            PrintWriter out = spec.commandLine().getOut();
            out.printf("Trackledger is ready at %s, with %,d entries.%n", address, state.position());
            if (adminToken == null
                    && jwts == null
                    && state.railway().tokens().created().isEmpty()) {
                out.println("No client can sign in yet: run `trackledger token create --help`.");
            }
            ListenOptions.runUntilStopped(node::close);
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
