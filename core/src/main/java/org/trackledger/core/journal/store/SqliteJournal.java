package org.trackledger.core.journal.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sqlite.SQLiteConfig;
import org.trackledger.core.journal.format.Tip;

/** The embedded journal: one file, with a sync for every append. Several processes may share it. */
public final class SqliteJournal extends TippedStore {
    private static final int SCHEMA = 1;

    /** "TrkL", in the file's header. */
    private static final int APPLICATION_ID = 0x54726b4c;

    private static final int READERS = 4;

    /** Apart, so that no number of readers can keep a command waiting for a connection. */
    private record Pools(Database writer, Database readers) {}

    private final Pools pools;

    public SqliteJournal(Path file) {
        this(forWriting(file));
    }

    private SqliteJournal(Pools pools) {
        this.pools = pools;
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
                return new SqliteJournal(new Pools(database, database));
            });
        } catch (StoreFailure e) {
            database.close();
            throw e;
        }
    }

    private static Pools forWriting(Path file) {
        // SQLite would quietly open it for reading only.
        if (Files.exists(file) && !Files.isWritable(file)) {
            throw new StoreFailure("cannot write to " + file + ": permission denied");
        }
        Database writer = Database.sqlite(file, SQLiteConfig.SynchronousMode.FULL, 1);
        try {
            writer.change(sql -> prepare(sql, file));
            return new Pools(writer, Database.sqlite(file, SQLiteConfig.SynchronousMode.FULL, READERS));
        } catch (StoreFailure e) {
            writer.close();
            throw e;
        }
    }

    private static void prepare(Sql sql, Path file) throws SQLException {
        if (sql.number("SELECT count(*) FROM sqlite_schema") == 0) {
            sql.execute(EntryTable.CREATE);
            sql.execute("PRAGMA application_id = " + APPLICATION_ID);
            sql.execute("PRAGMA user_version = " + SCHEMA);
        }
        identify(sql, file);
        sql.execute("CREATE TABLE IF NOT EXISTS trackledger (name TEXT PRIMARY KEY, value TEXT NOT NULL)");
    }

    private static void identify(Sql sql, Path file) throws SQLException {
        if (sql.number("PRAGMA application_id") != APPLICATION_ID) {
            throw new StoreFailure(file + " is a database, but not a Trackledger journal");
        }
        Stores.requireKnownFormat(file, sql.number("PRAGMA user_version"), SCHEMA);
    }

    @Override
    public Tip tip() {
        return pools.readers().read(EntryTable::tip);
    }

    @Override
    public boolean append(Tip expected, List<byte[]> entries) {
        return pools.writer().transaction(sql -> {
            if (!EntryTable.tip(sql).equals(expected)) {
                return false;
            }
            sql.executeEach(
                    EntryTable.INSERT,
                    IntStream.range(0, entries.size())
                            .mapToObj(index -> List.of(expected.position() + 1 + index, entries.get(index)))
                            .toList());
            return true;
        });
    }

    @Override
    List<byte[]> fetch(long after, int limit) {
        return EntryTable.read(pools.readers(), after, limit, true);
    }

    @Override
    public String agreeOnSecret(String fingerprint) {
        pools.writer()
                .change(sql -> sql.execute("INSERT OR IGNORE INTO trackledger VALUES (?, ?)", SECRET, fingerprint));
        return fact(SECRET).orElseThrow();
    }

    @Override
    public Optional<String> fact(String name) {
        return pools
                .readers()
                .read(sql -> sql.query("SELECT value FROM trackledger WHERE name = ?", row -> row.getString(1), name))
                .stream()
                .findFirst();
    }

    @Override
    public void setFact(String name, String value) {
        pools.writer().change(sql -> sql.execute("INSERT OR REPLACE INTO trackledger VALUES (?, ?)", name, value));
    }

    @Override
    public void close() {
        pools.readers().close();
        pools.writer().close();
    }
}
