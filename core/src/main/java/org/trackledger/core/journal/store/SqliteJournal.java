package org.trackledger.core.journal.store;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.sqlite.SQLiteConfig;
import org.trackledger.core.journal.format.UnreadableEntry;

/** The embedded journal: one table in one file, with a sync for every append. Several processes may share it. */
public final class SqliteJournal implements Journal {
    private static final int SCHEMA = 1;

    /** "TrkL", in the file's header. */
    private static final int APPLICATION_ID = 0x54726b4c;

    private static final int READERS = 4;
    private static final int ENOUGH_BYTES = 1 << 20;
    static final String TABLE = "CREATE TABLE entries (position INTEGER PRIMARY KEY, bytes BLOB NOT NULL)";
    static final String INSERT = "INSERT INTO entries (position, bytes) VALUES (?, ?)";
    static final String HEAD = "SELECT coalesce(max(position), 0) FROM entries";

    // Apart, so that no number of readers can keep a command waiting for a connection.
    private final Database writer;
    private final Database readers;

    public SqliteJournal(Path file) {
        // SQLite would quietly open it for reading only.
        if (Files.exists(file) && !Files.isWritable(file)) {
            throw new StoreFailure("cannot write to " + file + ": permission denied");
        }
        writer = Database.sqlite(file, SQLiteConfig.SynchronousMode.FULL, 1);
        try {
            writer.change(sql -> prepare(sql, file));
            readers = Database.sqlite(file, SQLiteConfig.SynchronousMode.FULL, READERS);
        } catch (StoreFailure e) {
            writer.close();
            throw e;
        }
    }

    private SqliteJournal(Database readOnly) {
        writer = readOnly;
        readers = readOnly;
    }

    /** Opens one that exists, and can never change it. */
    public static SqliteJournal readOnly(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new StoreFailure("there is no journal at " + file);
        }
        Database database = Database.readOnly(file);
        try {
            return database.read(sql -> {
                identify(sql, file);
                return new SqliteJournal(database);
            });
        } catch (StoreFailure e) {
            database.close();
            throw e;
        }
    }

    private static void prepare(Sql sql, Path file) throws SQLException {
        if (sql.number("SELECT count(*) FROM sqlite_schema") == 0) {
            sql.execute(TABLE);
            sql.execute("PRAGMA application_id = " + APPLICATION_ID);
            sql.execute("PRAGMA user_version = " + SCHEMA);
        }
        identify(sql, file);
    }

    private static void identify(Sql sql, Path file) throws SQLException {
        if (sql.number("PRAGMA application_id") != APPLICATION_ID) {
            throw new StoreFailure(file + " is a database, but not a Trackledger journal");
        }
        long schema = sql.number("PRAGMA user_version");
        if (schema > SCHEMA) {
            throw new StoreFailure(file + " has format " + schema + ", and this release reads up to " + SCHEMA
                    + ": use a newer Trackledger");
        }
    }

    @Override
    public long head() {
        return readers.read(sql -> sql.number(HEAD));
    }

    @Override
    public boolean append(long expectedHead, List<byte[]> entries) {
        return writer.transaction(sql -> {
            if (sql.number(HEAD) != expectedHead) {
                return false;
            }
            sql.executeEach(
                    INSERT,
                    IntStream.range(0, entries.size())
                            .mapToObj(index -> List.of(expectedHead + 1 + index, entries.get(index)))
                            .toList());
            return true;
        });
    }

    @Override
    public List<byte[]> read(long after, int limit) {
        return read(readers, after, limit, true);
    }

    static List<byte[]> read(Database database, long after, int limit, boolean gapless) {
        AtomicLong expected = new AtomicLong(after);
        AtomicLong size = new AtomicLong();
        return database.read(sql -> sql.queryUntil(
                bytes -> size.addAndGet(bytes.length) >= ENOUGH_BYTES,
                "SELECT position, bytes FROM entries WHERE position > ? ORDER BY position LIMIT ?",
                row -> {
                    if (row.getLong(1) != expected.incrementAndGet() && gapless) {
                        throw new UnreadableEntry(expected.get(), "is missing");
                    }
                    return requireNonNullElse(row.getBytes(2), new byte[0]);
                },
                after,
                limit));
    }

    @Override
    public void close() {
        readers.close();
        writer.close();
    }
}
