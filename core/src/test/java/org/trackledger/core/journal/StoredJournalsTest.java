package org.trackledger.core.journal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.fixture.Scene.TEST_CLIENT;
import static org.trackledger.core.fixture.Scene.TEST_CODES;
import static org.trackledger.core.fixture.Values.allChecksBut;
import static org.trackledger.core.fixture.Values.heading;
import static org.trackledger.core.fixture.Values.inTheField;
import static org.trackledger.core.fixture.Values.place;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.notice.AlarmKind.INCURSION;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.TestClock;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.journal.format.Json;
import org.trackledger.core.journal.format.Recorded;
import org.trackledger.core.journal.format.Tip;
import org.trackledger.core.journal.format.Vocabulary;
import org.trackledger.core.journal.store.Journal;
import org.trackledger.core.journal.store.SqliteJournal;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.traffic.TrainEvent.TrainReported;
import org.trackledger.core.traffic.TrainId;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Journals that releases have written. They are never edited: if one stops opening, the code is wrong. */
class StoredJournalsTest {
    private static final List<String> JOURNALS = IntStream.rangeClosed(1, Entry.FORMAT)
            .mapToObj(format -> "format-" + format)
            .toList();

    @TempDir
    Path folder;

    private static List<String> lines(String name) throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/journals", name + ".jsonl"));
    }

    /** Lays the entries in a file as the first SQLite schema did. */
    private Journal stored(String name) throws IOException, SQLException {
        Path file = folder.resolve(name + ".db");
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement sql = connection.createStatement()) {
            sql.execute("CREATE TABLE entries (position INTEGER PRIMARY KEY, bytes BLOB NOT NULL)");
            sql.execute("PRAGMA application_id = 1416784716");
            sql.execute("PRAGMA user_version = 1");
        }
        Journal journal = new SqliteJournal(file);
        journal.append(0, lines(name).stream().map(line -> line.getBytes(UTF_8)).toList());
        return journal;
    }

    @Test
    void format1ReplaysAndCanBeCarriedOn() throws IOException, SQLException {
        try (Journal journal = stored("format-1");
                Ledger ledger = new Ledger(journal, folder, TEST_CODES, new TestClock())) {
            Railway railway = ledger.committed().railway();
            assertThat(railway.occupancy().current())
                    .map(authority -> authority.id() + " " + authority.status() + " " + authority.limits() + " "
                            + authority.blocks().held())
                    .containsExactly(
                            "TOA-000001 ISSUED main 22.000 to 40.000 [B3, J2, S51, C2]",
                            "SPA-000004 ISSUED main 0.200 to 20.000 [A1, B2]",
                            "TWA-000005 ISSUED down 10.000 to 14.000 []");
            assertThat(railway.tokens().validWithHash("ab".repeat(32))).isEmpty();
            assertThat(railway.traffic().train(new TrainId("3822")).leadUnit()).contains("8166");
            Command fulfil = new Fulfil(
                    AuthorityId.parse("TOA-000001"),
                    allChecksBut(),
                    List.of(),
                    place("main", 26),
                    List.of(),
                    null,
                    null);
            assertThat(ledger.decide(Submission.of(TEST_CLIENT, inTheField("po-1"), fulfil))
                            .entry()
                            .refusals())
                    .isEmpty();
        }
    }

    @Test
    void format2ReplaysWithItsActiveAlarmAndWhatItPresumesOfTrains() throws IOException, SQLException {
        try (Journal journal = stored("format-2");
                Ledger ledger = new Ledger(journal, folder, TEST_CODES, new TestClock())) {
            Railway railway = ledger.committed().railway();

            assertThat(railway.notices().activeAlarms()).map(AlarmRaised::kind).containsExactly(INCURSION);
            assertThat(railway.notices().all(AlarmRaised.class)).isEmpty();
            assertThat(railway.traffic().train(new TrainId("12A")).presumedBeyond())
                    .containsExactly(heading("down", 12.201, DOWN));
        }
    }

    @Test
    void format3ReplaysWithItsTrackInDoubtAndEachEntryFollowsOnlyItsOwnPast() throws IOException, SQLException {
        try (Journal journal = stored("format-3");
                Ledger ledger = new Ledger(journal, folder, TEST_CODES, new TestClock())) {
            Railway railway = ledger.committed().railway();
            assertThat(railway.notices().activeAlarms())
                    .map(alarm -> alarm.inDoubt().toString())
                    .containsExactly("main 2.000 to 20.000");
            assertThat(railway.lastNumber()).isEqualTo(7);

            List<byte[]> entries = journal.read(0, 3);
            assertThat(Recorded.follows(Tip.of(2, entries.get(1)), entries.get(2)))
                    .isTrue();
            assertThat(Recorded.follows(Tip.of(2, entries.get(0)), entries.get(2)))
                    .isFalse();
        }
    }

    @Test
    void aReportOfFormat1IsDatedByItsEntry() {
        Scene scene = new Scene();
        Entry now = scene.train("3822", "main", 5, DOWN).entry();
        Entry old = new Entry(
                1,
                2,
                now.recordedAt(),
                now.client(),
                null,
                null,
                now.actor(),
                scene.minutesAgo(9),
                now.command(),
                now.events(),
                List.of());

        assertThat(Recorded.read(2, Recorded.of(old).bytes()).entry().eventsOf(TrainReported.class))
                .map(TrainReported::seenAt)
                .containsExactly(scene.minutesAgo(9));
    }

    @Test
    void everyCommandAndEventIsInAStoredJournalAndNoStoredFieldIsLost() throws IOException {
        String newest = "format-" + Entry.FORMAT + ".jsonl";
        Files.write(Path.of("target", newest), SampleJournal.lines());
        String advice =
                "raise Entry.FORMAT if it has been released, use what is new in SampleJournal, then copy core/target/"
                        + newest + " to core/src/test/resources/journals";
        assertThat(Path.of("src/test/resources/journals", newest)).as(advice).exists();
        Set<Class<?>> seen = new HashSet<>();
        for (String name : JOURNALS) {
            long position = 0;
            for (String line : lines(name)) {
                Entry entry = Recorded.read(++position, line.getBytes(UTF_8)).entry();
                seen.add(entry.command().getClass());
                entry.events().forEach(event -> seen.add(event.getClass()));
                assertKept(
                        Json.MAPPER.readTree(line),
                        Json.MAPPER.readTree(Recorded.of(entry).bytes()));
            }
        }
        assertThat(Lists.without(Lists.with(Vocabulary.COMMANDS, Vocabulary.EVENTS), seen::contains))
                .as(advice)
                .isEmpty();
    }

    private static void assertKept(JsonNode stored, JsonNode read) {
        if (stored.isObject()) {
            ((ObjectNode) stored).remove(List.of("chain", "crc32c"));
            stored.forEachEntry((name, value) -> assertKept(value, read.required(name)));
        } else if (stored.isArray()) {
            assertThat(read.size()).isEqualTo(stored.size());
            IntStream.range(0, stored.size()).forEach(index -> assertKept(stored.get(index), read.get(index)));
        } else {
            assertThat(read.toString()).isEqualTo(stored.toString());
        }
    }
}
