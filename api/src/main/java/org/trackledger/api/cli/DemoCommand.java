package org.trackledger.api.cli;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.trackledger.api.Node;
import org.trackledger.api.demo.Demo;
import org.trackledger.api.demo.Part;
import org.trackledger.api.demo.Stage;
import org.trackledger.api.feed.LedgerClient;
import org.trackledger.api.security.BearerTokens;
import org.trackledger.core.journal.store.Meter;
import org.trackledger.core.journal.store.SqliteJournal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "demo",
        description = "Serves an invented railway with a day's history and live activity, from a temporary folder.")
final class DemoCommand implements Callable<Integer> {
    @Mixin
    final ListenOptions listen = new ListenOptions();

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws InterruptedException {
        String token = requireNonNullElse(Variables.of(spec).adminToken(), BearerTokens.generate());
        InetAddress host = listen.checkedAddress();
        PrintWriter out = spec.commandLine().getOut();
        out.println("Acting out a day on the demo railway...");

        Stage stage = new Stage(Clock.systemUTC());
        try (Node node = TemporaryNodes.node(SqliteJournal::new, () -> stage, Meter.SILENT)) {
            ListenOptions.closeOnExit(node);
            Consumer<LedgerClient> trains =
                    Demo.actOutTheDay(stage, node.ledger(), part -> node.isPresent(part.client()));
            Map<Part, String> tokens =
                    Stream.of(Part.values()).collect(toMap(part -> part, part -> part.signIn(node.ledger())));
            URI address = node.serve(node.project(Meter.SILENT), token, null, host, listen.port);
            // Its own certificate, if it has been given one, may not be one that it trusts.
            if ("http".equals(address.getScheme())) {
                trains.accept(new LedgerClient(address, token));
            }
            node.keep(stage.goLive());
            out.printf(
                    Locale.ROOT,
                    """
                    %nTrackledger is ready at %s, with %,d entries. Open the console, to see it all:

                      %1$s/#token=%3$s

                    Or take a part. The cast plays whoever has no page open:
                    %5$s
                    For curl, paste this into another terminal:

                      export API=%1$s/api/v1 TOKEN=%3$s FINISH=%4$s

                    Then see who holds which track, or watch it change:

                      curl -H "Authorization: Bearer $TOKEN" $API/occupancy
                      curl -H "Authorization: Bearer $TOKEN" -N $API/entries/stream

                    Ctrl-C stops the demo, and nothing of it is kept.%n""",
                    address,
                    node.ledger().committed().position(),
                    token,
                    stage.instant().plus(Duration.ofHours(4)).truncatedTo(ChronoUnit.HOURS),
                    Stream.of(Part.values())
                            .map(part -> "  %-19s %s/#token=%s%n".formatted(part.title, address, tokens.get(part)))
                            .collect(joining()));
            ListenOptions.runUntilStopped();
        }
        return 0;
    }
}
