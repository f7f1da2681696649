package org.trackledger.core.journal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.sqlite.SQLiteConfig;
import org.trackledger.core.journal.format.Recorded;
import org.trackledger.core.journal.format.Sha256;

/**
 * A local SQLite file that holds only what the journal implies. If it is damaged, from another release or from another
 * journal, it starts again empty.
 */
public final class DerivedStore implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(DerivedStore.class);
    private static final int CONNECTIONS = 4;
    private static final String PROGRESS =
            "CREATE TABLE progress (position INTEGER NOT NULL, entry_hash TEXT NOT NULL)";

    private final Database database;

    /** @param version changes whenever the same journal would give other contents */
    public DerivedStore(Path file, int version, List<String> schema, Journal journal) {
        database = openOrReplace(file);
        try {
            database.change(sql -> {
                if (sql.number("PRAGMA user_version") != version || !matches(sql, journal)) {
                    reset(sql, version, schema);
                }
            });
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    /** The position of the last entry that it reflects. */
    public long position() {
        return read(sql -> sql.number("SELECT position FROM progress"));
    }

    public <T> T read(Database.Work<T> work) {
        return database.read(work);
    }

    /** Makes a change and moves on to {@code last}, both or neither. */
    public void advance(Recorded last, Database.Change change) {
        database.change(sql -> {
            change.run(sql);
            sql.execute(
                    "UPDATE progress SET position = ?, entry_hash = ? WHERE position < ?",
                    last.position(),
                    Sha256.hex(last.bytes()),
                    last.position());
        });
    }

    private static Database openOrReplace(Path file) {
        try {
            return Database.sqlite(file, SQLiteConfig.SynchronousMode.NORMAL, CONNECTIONS);
        } catch (StoreFailure damaged) {
            try {
                for (String suffix : List.of("", "-wal", "-shm")) {
                    Files.deleteIfExists(file.resolveSibling(file.getFileName() + suffix));
                }
            } catch (IOException e) {
                damaged.addSuppressed(e);
                throw damaged;
            }
            Database replacement = Database.sqlite(file, SQLiteConfig.SynchronousMode.NORMAL, CONNECTIONS);
            LOG.warn("{} was unreadable, and is being rebuilt from the journal", file);
            return replacement;
        }
    }

    private static boolean matches(Sql sql, Journal journal) throws SQLException {
        long position = sql.number("SELECT position FROM progress");
        String hash = sql.query("SELECT entry_hash FROM progress", row -> row.getString(1))
                .get(0);
        boolean matches = position == 0
                || journal.read(position - 1, 1).stream()
                        .anyMatch(bytes -> Sha256.hex(bytes).equals(hash));
        if (!matches) {
            LOG.warn(
                    "The journal no longer holds the entry {} that this node last saw. If it was not restored from a backup, it has been altered",
                    position);
        }
        return matches;
    }

    private static void reset(Sql sql, int version, List<String> schema) throws SQLException {
        for (String table : sql.query(
                "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite_%'",
                row -> row.getString(1))) {
            sql.execute("DROP TABLE IF EXISTS \"" + table + "\"");
        }
        for (String statement : schema) {
            sql.execute(statement);
        }
        sql.execute(PROGRESS);
        sql.execute("INSERT INTO progress VALUES (0, '')");
        sql.execute("PRAGMA user_version = " + version);
    }

    @Override
    public void close() {
        database.close();
    }
}
