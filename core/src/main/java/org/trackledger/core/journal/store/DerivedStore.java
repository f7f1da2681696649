package org.trackledger.core.journal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteException;
import org.trackledger.core.journal.format.Recorded;
import org.trackledger.core.journal.format.Sha256;

/** A local SQLite file that holds only what the journal implies. If it is damaged or from another release, it starts again empty. */
public final class DerivedStore implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(DerivedStore.class);
    private static final int CONNECTIONS = 4;

    private record Progress(long position, String entryHash) {}

    private final Database database;

    /** @param version changes whenever the same journal would give other contents */
    public DerivedStore(Path file, int version, List<String> schema, Journal journal) {
        database = openOrReplace(file, version, schema);
        try {
            Progress progress = progress(database);
            // An empty or shortened journal would show held track as clear, and give out numbers again.
            if (progress.position() > 0
                    && journal.read(progress.position() - 1, 1).stream()
                            .noneMatch(bytes -> Sha256.hex(bytes).equals(progress.entryHash()))) {
                throw new StoreFailure("the journal does not have the entry " + progress.position()
                        + " that this node last saw, so it has been lost, replaced or altered."
                        + " Keep this node's folder as evidence, and start it with a new one");
            }
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    /** The position of the last entry that it reflects. */
    public long position() {
        return progress(database).position();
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

    private static Database openOrReplace(Path file, int version, List<String> schema) {
        try {
            return open(file, version, schema);
        } catch (StoreFailure failure) {
            // Anything else, such as a lock or a full disk, is no reason to delete a file that another process may be
            // using.
            if (!(failure.getCause() instanceof SQLiteException cause)
                    || !cause.getResultCode().name().matches("SQLITE_(CORRUPT|NOTADB).*")) {
                throw failure;
            }
            LOG.warn("{} is damaged, and is being rebuilt from the journal", file);
            for (String suffix : List.of("", "-wal", "-shm")) {
                try {
                    Files.deleteIfExists(file.resolveSibling(file.getFileName() + suffix));
                } catch (IOException e) {
                    failure.addSuppressed(e);
                    throw failure;
                }
            }
            return open(file, version, schema);
        }
    }

    private static Database open(Path file, int version, List<String> schema) {
        Database database = Database.sqlite(file, SQLiteConfig.SynchronousMode.NORMAL, CONNECTIONS);
        try {
            database.change(sql -> {
                if (sql.number("PRAGMA user_version") != version) {
                    reset(sql, version, schema);
                }
                sql.number("SELECT position FROM progress");
            });
            return database;
        } catch (StoreFailure e) {
            database.close();
            throw e;
        }
    }

    private static Progress progress(Database database) {
        return database.read(sql -> sql.query(
                        "SELECT position, entry_hash FROM progress",
                        row -> new Progress(row.getLong(1), row.getString(2))))
                .get(0);
    }

    private static void reset(Sql sql, int version, List<String> schema) throws SQLException {
        for (String table : sql.query(
                "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite_%' ORDER BY rootpage",
                row -> row.getString(1))) {
            sql.execute("DROP TABLE IF EXISTS \"" + table + "\"");
        }
        for (String statement : schema) {
            sql.execute(statement);
        }
        sql.execute("CREATE TABLE progress (position INTEGER NOT NULL, entry_hash TEXT NOT NULL)");
        sql.execute("INSERT INTO progress VALUES (0, '')");
        sql.execute("PRAGMA user_version = " + version);
    }

    @Override
    public void close() {
        database.close();
    }
}
