package org.trackledger.api.cli;

import static org.trackledger.core.fixture.Values.heading;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.traffic.Movement.STABLED;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import org.junit.jupiter.api.BeforeEach;
import org.trackledger.api.DataFolder;
import org.trackledger.api.Node;
import org.trackledger.api.http.Services;
import org.trackledger.core.decision.ClientId;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.TestClock;
import org.trackledger.core.fixture.TestRailway;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.journal.format.Recorded;
import org.trackledger.core.journal.store.Meter;
import org.trackledger.core.journal.store.SqliteJournal;

/** A stopped ledger in {@code data}, with a morning's history, and its key and last checkpoint kept elsewhere. */
abstract class WithALedger extends WithCommandLine {
    Path data;
    Path key;
    Path checkpoint;
    Job toa;
    long head;

    @BeforeEach
    void aMorning() throws IOException {
        data = folder.resolve("data");
        TestClock clock = new TestClock();
        try (Node node = open(clock)) {
            Services services = node.project(Meter.SILENT);
            Scene scene = new Scene(TestRailway.sketch(), clock, node.ledger()::decide);
            scene.train("K7", heading("loop", 21, DOWN), 300, STABLED, null);
            clock.advance(Duration.ofMinutes(10));
            toa = scene.toa().issued();
            scene.cityToa().issued();
            clock.advance(Duration.ofHours(1));
            scene.train("3822", "main", 3, DOWN);
            scene.train("3822", "main", 30, DOWN);
            scene.train("12A", "down", 1, DOWN);
            clock.advance(Duration.ofHours(1));
            toa.ended();
            head = scene.entries().size();
            key = Files.writeString(
                    folder.resolve("key.txt"), services.attestation().key().toString());
            checkpoint = Files.writeString(
                    folder.resolve("checkpoint.txt"), services.attestation().checkpoint());
        }
        variables.put("TRACKLEDGER_DATA", data.toString());
    }

    Node open(InstantSource clock) {
        DataFolder files = new DataFolder(data);
        return new Node(files, new SqliteJournal(files.journal()), files.ownSecret(), clock, Meter.SILENT);
    }

    /** The entry with other words in it, and a checksum to match. */
    static byte[] rewritten(long position, byte[] entry) {
        Entry was = Recorded.read(position, entry).entry();
        return Recorded.of(new Entry(
                        was.format(),
                        position,
                        was.recordedAt(),
                        new ClientId("someone-else"),
                        null,
                        null,
                        was.actor(),
                        null,
                        was.command(),
                        was.events(),
                        was.refusals()))
                .bytes();
    }
}
