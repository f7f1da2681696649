package org.trackledger.core.journal.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sqlite.SQLiteConfig;

class SqliteJournalTest {
    @TempDir
    Path folder;

    private static List<byte[]> entries(String... texts) {
        return Stream.of(texts).map(text -> text.getBytes(UTF_8)).toList();
    }

    private static void run(Path file, String statement) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement sql = connection.createStatement()) {
            sql.execute(statement);
        }
    }

    @Test
    void appendsOnlyAtTheExpectedHeadAndKeepsTheBytes() {
        Path file = folder.resolve("odd name?#%.db");
        try (Journal first = new SqliteJournal(file);
                Journal second = new SqliteJournal(file)) {
            assertThat(first.append(0, entries("a", "b"))).isTrue();
            assertThat(second.append(0, entries("late"))).isFalse();
            assertThat(second.append(3, entries("gap"))).isFalse();
            assertThat(second.append(2, entries("c"))).isTrue();
        }
        assertThat(file).exists();
        try (Journal reopened = new SqliteJournal(file)) {
            assertThat(reopened.head()).isEqualTo(3);
            assertThat(reopened.read(1, 1))
                    .map(bytes -> new String(bytes, UTF_8))
                    .containsExactly("b");
            assertThat(reopened.read(3, 10)).isEmpty();
        }
    }

    @Test
    void itsConnectionsUseAWriteAheadLogAndSyncEveryCommit() {
        try (Database database = Database.sqlite(folder.resolve("any.db"), SQLiteConfig.SynchronousMode.FULL, 1)) {
            List<String> mode = database.read(sql -> sql.query("PRAGMA journal_mode", row -> row.getString(1)));
            long synchronous = database.read(sql -> sql.number("PRAGMA synchronous"));
            assertThat(mode).containsExactly("wal");
            assertThat(synchronous).isEqualTo(2);
        }
    }

    @Test
    void aReadOfLargeEntriesEndsEarly() {
        try (Journal journal = new SqliteJournal(folder.resolve("journal.db"))) {
            journal.append(0, List.of(new byte[2 << 20], new byte[1]));
            assertThat(journal.read(0, 10)).hasSize(1);
        }
    }

    @Test
    void namesAMissingEntry() throws SQLException {
        Path file = folder.resolve("journal.db");
        try (Journal journal = new SqliteJournal(file)) {
            journal.append(0, entries("a", "b", "c"));
            run(file, "DELETE FROM entries WHERE position = 2");
            assertThatThrownBy(() -> journal.read(0, 10)).hasMessage("journal entry 2 is missing");
        }
    }

    @Test
    void refusesANewerFormatAndOtherPeoplesFiles() throws SQLException, IOException {
        Path newer = folder.resolve("newer.db");
        new SqliteJournal(newer).close();
        run(newer, "PRAGMA user_version = 99");
        assertThatThrownBy(() -> new SqliteJournal(newer)).hasMessageEndingWith("use a newer Trackledger");

        Path other = folder.resolve("other.db");
        run(other, "CREATE TABLE recipes (name)");
        assertThatThrownBy(() -> new SqliteJournal(other)).hasMessageEndingWith("not a Trackledger journal");

        Path text = Files.writeString(
                folder.resolve("notes.txt"), "not a database, but long enough to have a header".repeat(5));
        assertThatThrownBy(() -> new SqliteJournal(text)).hasMessageStartingWith("cannot open");
    }
}
