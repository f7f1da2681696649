package org.trackledger.core.journal.store;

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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sqlite.SQLiteConfig;

class SqliteJournalTest extends StoreContract {
    @TempDir
    Path folder;

    @Override
    String newStore() {
        return Stores.SQLITE + folder.resolve("journal.db");
    }

    @Override
    void deleteTheAppendAt(long position) throws SQLException {
        run(url, "DELETE FROM entries WHERE position = " + position);
    }

    @Override
    void setFormat(int format) throws SQLException {
        run(url, "PRAGMA user_version = " + format);
    }

    private static void run(String url, String statement) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url);
                Statement sql = connection.createStatement()) {
            sql.execute(statement);
        }
    }

    @Test
    void aFileMayHaveAnyName() {
        Path file = folder.resolve("odd name?#%.db");
        new SqliteJournal(file).close();
        assertThat(file).exists();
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
    void aFullDatabaseKeepsNothingOfTheChangeAndGoesOnOnceThereIsRoom() {
        try (Database database = Database.sqlite(folder.resolve("full.db"), SQLiteConfig.SynchronousMode.FULL, 1)) {
            database.change(sql -> sql.execute(EntryTable.CREATE));
            Database.Change append = sql ->
                    sql.executeEach(EntryTable.INSERT, List.of(List.of(1, new byte[1]), List.of(2, new byte[100_000])));

            database.read(sql -> sql.number("PRAGMA max_page_count = 4"));
            assertThatThrownBy(() -> database.change(append)).hasMessageContaining("disk is full");
            assertThat(database.<Long>read(sql -> sql.number(EntryTable.HEAD))).isZero();

            database.read(sql -> sql.number("PRAGMA max_page_count = 1000"));
            database.change(append);
            assertThat(database.<Long>read(sql -> sql.number(EntryTable.HEAD))).isEqualTo(2);
        }
    }

    @Test
    void refusesOtherPeoplesFiles() throws SQLException, IOException {
        run(url, "CREATE TABLE recipes (name)");
        assertThatThrownBy(() -> Stores.open(url)).hasMessageEndingWith("not a Trackledger journal");

        Path text = Files.writeString(
                folder.resolve("notes.txt"), "not a database, but long enough to have a header".repeat(5));
        assertThatThrownBy(() -> new SqliteJournal(text)).hasMessageStartingWith("cannot open");
    }
}
