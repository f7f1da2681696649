package org.trackledger.bench;

import static org.trackledger.bench.Bench.say;

import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trackledger.api.DataFolder;
import org.trackledger.api.Node;
import org.trackledger.api.fixture.Served;
import org.trackledger.api.http.Services;
import org.trackledger.core.decision.Event;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.TestClock;
import org.trackledger.core.journal.Ledger;
import org.trackledger.core.journal.Submission;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.journal.format.Recorded;
import org.trackledger.core.journal.format.Tip;
import org.trackledger.core.journal.store.Journal;
import org.trackledger.core.journal.store.Meter;
import org.trackledger.core.journal.store.SqliteJournal;
import org.trackledger.core.traffic.ReportBatch;
import org.trackledger.core.traffic.TrainEvent.TrainReported;

/** Two ledgers of a state's feed, one a day old and one a month old, asked the same questions in turn. */
record FeedHistory(Bench bench) {
    private static final long A_DAY = Duration.ofDays(1).dividedBy(Trains.APART);

    private record Grown(Path folder, Node node, URI address, Instant now, long reports) implements AutoCloseable {
        @Override
        public void close() {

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
                .<DoubleSupplier>map(grown -> () -> {
                    try (Wire wire = new Wire(grown.address())) {
                        return LongHistory.medianMillis(wire, () -> path.apply(grown));
                    }
                })
                .toList());
        say(
                "%s: %.1f ms after a day, %.1f ms after %d: %.2f times",
                what, millis[0], millis[1], days, millis[1] / millis[0]);
    }

    private Grown grown(int days) throws IOException {
        DataFolder data = new DataFolder(bench.newFolder());
        TestClock clock = new TestClock();
        clock.set(Instant.now());
        List<Recorded> round = new ArrayList<>();
        try (Node first = open(data, clock)) {
            Ledger ledger = first.ledger();
            Load.prepare(bench.state, Caller.of(ledger));
            for (int tick = 0; tick < Trains.ROUND; tick++) {
                clock.advance(Trains.APART);
                round.add(ledger.feed()
                        .get(ledger.decide(Submission.of(
                                        Scene.TEST_CLIENT, Trains.FEED, ReportBatch.of(false, Trains.at(tick))))
                                .entry()
                                .position()));
            }
        }
        repeat(round, days * A_DAY, data, clock);
        long began = System.nanoTime();
        Node node = open(data, clock);
        Services services = node.project(Meter.SILENT);
        long reports = days * A_DAY * Trains.COUNT;
        say("%d days of feed took %.0f s to replay, index and hash", days, (System.nanoTime() - began) / 1e9);
        return new Grown(
                data.root(),
                node,
                node.serve(services, Served.ADMIN_TOKEN, null, InetAddress.getLoopbackAddress(), 0),
                clock.instant(),
                reports);
    }

    private static Node open(DataFolder data, TestClock clock) {
        return new Node(data, new SqliteJournal(data.journal()), Scene.TEST_SECRET, clock, Meter.SILENT);
    }

    /** The trains' round is decided once, and then stored again and again with later times. To decide a month takes an hour. */
    private static void repeat(List<Recorded> round, long ticks, DataFolder data, TestClock clock) {
        try (Journal journal = new SqliteJournal(data.journal())) {
            Tip tip = round.get(round.size() - 1).tip();
            for (long done = round.size(); done < ticks; done += round.size()) {
                long head = tip.position();
                List<byte[]> again = new ArrayList<>();
                for (Recorded earlier : round) {
                    clock.advance(Trains.APART);
                    Recorded next = Recorded.after(tip, later(earlier.entry(), tip.position() + 1, clock.instant()));
                    again.add(next.bytes());
                    tip = next.tip();
                }
                journal.append(head, again);
            }
        }
    }

    private static Entry later(Entry batch, long position, Instant at) {
        return new Entry(
                batch.format(),
                position,
                at,
                batch.client(),
                null,
                null,
                batch.actor(),
                null,
                batch.command(),
                batch.events().stream()
                        .map(TrainReported.class::cast)
                        .<Event>map(was -> new TrainReported(
                                was.train(), at, was.front(), was.lengthMetres(), was.state(), null, was.cover(), null))
                        .toList(),
                List.of(),
                batch.signedIn());
    }
}
