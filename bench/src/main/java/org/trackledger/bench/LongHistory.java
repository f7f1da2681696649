package org.trackledger.bench;

import static org.trackledger.bench.Bench.say;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;
import org.trackledger.api.DataFolder;
import org.trackledger.api.Node;
import org.trackledger.api.fixture.Launched;
import org.trackledger.api.http.Services;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.journal.Committed;
import org.trackledger.core.journal.Ledger;
import org.trackledger.core.journal.proof.JournalAudit;
import org.trackledger.core.journal.proof.Trust;
import org.trackledger.core.journal.store.CheckpointLog;
import org.trackledger.core.journal.store.Journal;
import org.trackledger.core.journal.store.Meter;
import org.trackledger.core.journal.store.SqliteJournal;

/** One ledger, measured when it is a tenth grown and again when it is whole. */
record LongHistory(Bench bench) {
    void run() throws IOException, InterruptedException {
        Path folder = bench.newFolder();
        long whole = bench.quick ? 100_000 : 3_000_000;
        for (long size : List.of(whole / 10, whole)) {
            Path data = folder.resolve("data");
            Instant began;
            Committed last;
            try (Node node = Bench.node(data, null)) {
                Ledger ledger = node.ledger();
                if (ledger.feed().head() == 0) {
                    Load.prepare(bench.state, Caller.of(ledger));
                }
                Services services = node.project(Meter.SILENT);
                Load.start(
                                bench.state,
                                4 * Load.CLIENTS,
                                () -> Caller.of(ledger),
                                () -> ledger.feed().head() >= size,
                                () -> {})
                        .join();
                last = ledger.committed();
                Bench.awaitReadModels(services);
                began = ledger.feed().get(size / 10).entry().recordedAt();
            }
            say(
                    "At %,d entries: %,d bytes each in the journal, and %,d derived",
                    last.position(),
                    Files.size(DataFolder.journalIn(data)) / last.position(),
                    sizeOf(data.resolve("derived")) / last.position());
            serve(folder, began, last);
            replay(data, last.position());
        }
    }

    private static void serve(Path folder, Instant began, Committed last) throws IOException, InterruptedException {
        long launched = System.nanoTime();
        try (Launched node = new Launched(folder, List.of("-Xmx512m"), "serve");
                Wire wire = new Wire(node.admin.address())) {
            double startUp = (System.nanoTime() - launched) / 1e9;
            Random random = new Random(1);
            long span = last.time().toEpochMilli() - began.toEpochMilli();
            double view = medianMillis(wire, () -> "occupancy?limit=50&at=" + began.plusMillis(random.nextLong(span)));
            List<String> ids = Stream.generate(() -> node.admin
                            .get("authorities?limit=1&after="
                                    + random.nextInt(last.railway().lastNumber() - 1))
                            .is(200)
                            .at("/items/0/id")
                            .asString())
                    .limit(60)
                    .toList();
            Iterator<String> each = ids.iterator();
            double history = medianMillis(wire, () -> "authorities/" + each.next() + "/history");
            say(
                    "  in a 512 MB heap: start-up %.1f s, a view as of any moment %.0f ms, an authority's history %.1f ms",
                    startUp, view, history);
        }
    }

    static double medianMillis(Wire wire, Supplier<String> paths) {
        Histogram times = new Histogram(3);
        for (int request = 0; request < 50; request++) {
            long began = System.nanoTime();
            wire.exchange("GET", paths.get(), "");
            // The first ones warm it up.
            if (request >= 20) {
                times.recordValue(System.nanoTime() - began);
            }
        }
        return times.getValueAtPercentile(50) / 1e6;
    }

    private void replay(Path data, long entries) throws IOException {
        try (Journal journal = SqliteJournal.readOnly(DataFolder.journalIn(data));
                CheckpointLog log = CheckpointLog.readOnly(DataFolder.checkpointsIn(data))) {
            long began = System.nanoTime();
            new Ledger(journal, bench.newFolder(), Scene.TEST_CODES, Clock.systemUTC()).close();
            long replayed = System.nanoTime();
            JournalAudit.of(journal, log, Trust.NOTHING, Meter.SILENT, batch -> {});
            say(
                    "  full replay %,.0f entries/s, verify %,.0f entries/s",
                    entries * 1e9 / (replayed - began), entries * 1e9 / (System.nanoTime() - replayed));
        }
    }

    private static long sizeOf(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.mapToLong(file -> file.toFile().length()).sum();
        }
    }
}
