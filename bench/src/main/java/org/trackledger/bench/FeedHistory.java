package org.trackledger.bench;

import static org.trackledger.bench.Bench.say;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trackledger.api.DataFolder;
import org.trackledger.api.Node;
import org.trackledger.api.fixture.Served;
import org.trackledger.api.http.Services;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.TestClock;
import org.trackledger.core.journal.Ledger;
import org.trackledger.core.journal.Submission;
import org.trackledger.core.journal.store.Journal;
import org.trackledger.core.journal.store.Meter;
import org.trackledger.core.journal.store.SqliteJournal;
import org.trackledger.core.traffic.ReportBatch;

/** Two ledgers of a state's feed, one a day old and one a month old, asked the same questions in turn. */
record FeedHistory(Bench bench) {
    private static final long A_DAY = Duration.ofDays(1).dividedBy(Trains.APART);

    private record Grown(Path folder, Node node, Wire wire, Instant now, long reports) implements AutoCloseable {
        @Override
        public void close() {
            wire.close();
            node.close();
        }
    }

    void run() throws IOException {
        int days = Integer.getInteger("days", bench.quick ? 2 : 30);
        Path folder;
        long reports;
        try (Grown young = grown(1);
                Grown old = grown(days)) {
            compare(
                    "A six-hour graph of a line",
                    young,
                    old,
                    days,
                    grown -> "graph?line=l7&from=" + grown.now().minus(Duration.ofHours(6)));
            compare(
                    "The timeline of an authority that was live throughout",
                    young,
                    old,
                    days,
                    grown -> "timeline?authority=TOA-000007");
            folder = old.folder();
            reports = old.reports();
        }
        try (Stream<Path> files = Files.walk(folder)) {
            say(
                    "%,d reports: %.1f bytes each in all files, of which %.1f in the journal",
                    reports,
                    (double) files.mapToLong(file -> file.toFile().length()).sum() / reports,
                    (double) Files.size(DataFolder.journalIn(folder)) / reports);
        }
        try (Journal journal = SqliteJournal.readOnly(DataFolder.journalIn(folder))) {
            long began = System.nanoTime();
            new Ledger(journal, bench.newFolder(), Scene.TEST_CODES, Clock.systemUTC()).close();
            say("Full replay: %,.0f reports/s", reports * 1e9 / (System.nanoTime() - began));
        }
    }

    private void compare(String what, Grown young, Grown old, int days, Function<Grown, String> path) {
        double[] millis = bench.inTurns(Stream.of(young, old)
                .<DoubleSupplier>map(grown -> () -> LongHistory.medianMillis(grown.wire(), () -> path.apply(grown)))
                .toList());
        say(
                "%s: %.1f ms after a day, %.1f ms after %d: %.2f times",
                what, millis[0], millis[1], days, millis[1] / millis[0]);
    }

    private Grown grown(int days) throws IOException {
        DataFolder data = new DataFolder(bench.newFolder());
        TestClock clock = new TestClock();
        clock.set(Instant.now());
        Node node = new Node(data, new SqliteJournal(data.journal()), Scene.TEST_SECRET, clock, Meter.SILENT);
        Ledger ledger = node.ledger();
        Load.prepare(bench.state, Caller.of(ledger));
        Services services = node.project(Meter.SILENT);
        long began = System.nanoTime();
        for (long tick = 0; tick < days * A_DAY; tick++) {
            clock.advance(Trains.APART);
            if (!ledger.decide(Submission.of(Scene.TEST_CLIENT, Trains.FEED, ReportBatch.of(false, Trains.at(tick))))
                    .entry()
                    .isRoutineBatch()) {
                throw new IllegalStateException("Batch " + tick + " was not routine");
            }
        }
        Bench.awaitReadModels(services);
        long reports = days * A_DAY * Trains.COUNT;
        say("%d days of feed took %.0f s to send and index", days, (System.nanoTime() - began) / 1e9);
        return new Grown(
                data.root(),
                node,
                new Wire(node.serve(services, Served.ADMIN_TOKEN, null, InetAddress.getLoopbackAddress(), 0)),
                clock.instant(),
                reports);
    }
}
