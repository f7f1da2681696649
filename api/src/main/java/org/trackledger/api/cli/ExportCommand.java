package org.trackledger.api.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.trackledger.api.Failure;
import org.trackledger.api.Node;
import org.trackledger.api.http.Services;
import org.trackledger.api.input.Dialect;
import org.trackledger.api.input.Documents;
import org.trackledger.api.input.Field;
import org.trackledger.api.input.Records;
import org.trackledger.core.journal.proof.Checkpoint;
import org.trackledger.core.journal.store.Meter;
import org.trackledger.query.evidence.EvidenceQueries.Selection;
import org.trackledger.query.evidence.EvidenceQueries.Subject;
import org.trackledger.query.evidence.Manifest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "export",
        description =
                "Writes an evidence bundle for an authority, or for a place and a period. With neither, it has the whole journal. It works while the ledger is being served.")
final class ExportCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "FILE",
            showDefaultValue = Visibility.NEVER,
            description = "The bundle to write, such as evidence.zip.")
    Path file = Path.of("");

    @Mixin
    final StoreOptions store = new StoreOptions();

    @Option(
            names = "--authority",
            paramLabel = "ID",
            description = "This authority, and all that happened on its track meanwhile.")
    @Nullable
    String authority;

    @Option(names = "--track", paramLabel = "ID", description = "One track.")
    @Nullable
    String track;

    @Option(names = "--line", paramLabel = "ID", description = "Every track of a line.")
    @Nullable
    String line;

    @Option(names = "--from-km", paramLabel = "KM", description = "One end of the place.")
    @Nullable
    String fromKm;

    @Option(names = "--to-km", paramLabel = "KM", description = "The other end.")
    @Nullable
    String toKm;

    @Option(
            names = "--from",
            paramLabel = "TIME",
            description = "The period's start, such as 2026-03-03T11:00, in the network's time zone.")
    @Nullable
    String from;

    @Option(names = "--to", paramLabel = "TIME", description = "The period's end.")
    @Nullable
    String to;

    @Option(
            names = "--checkpoint",
            paramLabel = "FILE",
            description = "An earlier checkpoint that the bundle should be checkable against.")
    @Nullable
    Path checkpoint;

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() {
        Meter meter = new ProgressLines(spec.commandLine().getErr());
        try (NewFile bundle = new NewFile(file);
                Node node = store.existing().openWithTheLedgersSecret(spec)) {
            Subject subject =
                    subject(Dialect.localTo(node.ledger().committed().railway().network()));
            Services services = node.project(meter);
            List<Long> anchors = checkpoint == null ? List.of() : List.of(sizeOf(checkpoint, services));
            Selection selection = services.select(subject, meter);
            Manifest manifest;
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(bundle.draft()))) {
                manifest = services.export(selection, anchors, out, meter);
            }
            bundle.finish();
            spec.commandLine()
                    .getOut()
                    .printf(
                            Locale.ROOT,
                            "Wrote %s: %,d entries about %s. Read its report.html, or run `trackledger serve --bundle`.%n",
                            file,
                            manifest.entries(),
                            manifest.subject());
        } catch (IOException e) {
            throw new Failure("cannot write " + file, e);
        }
        return 0;
    }

    /** One under a key that the ledger has since retired is known by its root. */
    private static long sizeOf(Path checkpoint, Services services) {
        String note = TrustOptions.noteIn(checkpoint);
        Checkpoint claimed = Checkpoint.claimedBy(note, checkpoint.toString());
        long size = claimed.size();
        boolean ours = size <= services.ledger().feed().head()
                && services.attestation().tree(size).root(size).equals(claimed.root());
        return ours
                ? size
                : Checkpoint.open(note, services.attestation().key(), checkpoint.toString())
                        .size();
    }

    private Subject subject(Dialect dialect) {
        Map<String, List<String>> given = new HashMap<>();
        BiConsumer<String, @Nullable String> give =
                (name, value) -> Optional.ofNullable(value).ifPresent(text -> given.put(name, List.of(text)));
        give.accept("authority", authority);
        give.accept("track", track);
        give.accept("line", line);
        give.accept("fromKm", fromKm);
        give.accept("toKm", toKm);
        give.accept("from", from);
        give.accept("to", to);
        return Records.of(Subject.class, Documents.parameters(given, Field.allOf(Subject.class), dialect));
    }
}
