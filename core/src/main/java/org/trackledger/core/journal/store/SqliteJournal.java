package org.trackledger.core.journal.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import org.sqlite.SQLiteConfig;

/** The embedded journal: one file, with a sync for every append. Several processes may share it. */
public final class SqliteJournal extends JdbcJournal {
    private static final int SCHEMA = 1;

    /** "TrkL", in the file's header. */
    private static final int APPLICATION_ID = 0x54726b4c;

    private static final int READERS = 4;

    static final String TABLE = "CREATE TABLE entries (position INTEGER PRIMARY KEY, bytes BLOB NOT NULL)";
    static final String SELECT = "SELECT position, bytes FROM entries WHERE position > ? ORDER BY position LIMIT ?";

    public SqliteJournal(Path file) {
        this(forWriting(file));
    }

    private SqliteJournal(Pools pools) {
        super(pools, SELECT);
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
            sql.execute(TABLE);
            sql.execute("PRAGMA application_id = " + APPLICATION_ID);
            sql.execute("PRAGMA user_version = " + SCHEMA);
        }
        identify(sql, file);
        sql.execute(FACTS);
    }

    private static void identify(Sql sql, Path file) throws SQLException {
        if (sql.number("PRAGMA application_id") != APPLICATION_ID) {
            throw new StoreFailure(file + " is a database, but not a Trackledger journal");
        }
        Stores.requireKnownFormat(file, sql.number("PRAGMA user_version"), SCHEMA);
    }

    @Override
    void requireDurability(Sql sql) {
        // Its connections are its own, and nothing else can change how they sync.
    }
}
