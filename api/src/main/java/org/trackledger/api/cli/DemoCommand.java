package org.trackledger.api.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.Callable;
import org.springframework.util.FileSystemUtils;
import org.trackledger.api.DataFolder;
import org.trackledger.api.Node;
import org.trackledger.api.demo.Demo;
import org.trackledger.api.demo.Stage;
import org.trackledger.api.security.BearerTokens;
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
    public Integer call() throws InterruptedException, IOException {
        String token = requireNonNullElse(Variables.of(spec).adminToken(), BearerTokens.generate());
        InetAddress host = listen.checkedAddress();
        PrintWriter out = spec.commandLine().getOut();
        out.println("Acting out a day on the demo railway...");

        Path temporary = Files.createTempDirectory("trackledger-demo");
        DataFolder folder = new DataFolder(temporary);
        Stage stage = new Stage(Clock.systemUTC());
        Node node = new Node(folder, () -> new SqliteJournal(folder.journal()), folder.ownSecret(), stage);
        Runnable close = () -> {
            node.close();
            FileSystemUtils.deleteRecursively(temporary.toFile());
        };
        try {
            Demo.actOutTheDay(stage, node.ledger());
            URI address = node.serve(node.project(), token, null, host, listen.port);
            node.keep(stage.goLive());
            out.printf(
                    """
                    %nTrackledger is ready at %s, with %,d entries. Paste this into another terminal:

                      export API=%1$s/api/v1 TOKEN=%s FINISH=%s

                    Then see who holds which track, or watch it change:

                      curl -H "Authorization: Bearer $TOKEN" $API/occupancy
                      curl -H "Authorization: Bearer $TOKEN" -N $API/entries/stream

                    Ctrl-C stops the demo, and deletes %s.%n""",
                    address,
                    node.ledger().committed().position(),
                    token,
                    stage.instant().plus(Duration.ofHours(4)).truncatedTo(ChronoUnit.HOURS),
                    temporary);
            ListenOptions.runUntilStopped(close);
        } finally {
            close.run();
        }
        return 0;
    }
}
