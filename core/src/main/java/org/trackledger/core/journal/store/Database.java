package org.trackledger.core.journal.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteOpenMode;

/** A small pool of connections to one SQLite file, whose failures all come as {@link StoreFailure}. */
public final class Database implements AutoCloseable {
    @FunctionalInterface
    public interface Work<T> {
        T run(Sql sql) throws SQLException;
    }

    @FunctionalInterface
    public interface Change {
        void run(Sql sql) throws SQLException;
    }

    private static final int WAIT_MILLIS = 10_000;

    private final String name;
    private final HikariDataSource pool;

    private Database(String name, HikariDataSource pool) {
        this.name = name;
        this.pool = pool;
    }

    static Database sqlite(Path file, SQLiteConfig.SynchronousMode sync, int connections) {
        SQLiteConfig sqlite = new SQLiteConfig();
        sqlite.setJournalMode(SQLiteConfig.JournalMode.WAL);
        sqlite.setSynchronous(sync);
        // On macOS a plain fsync leaves the data in the drive's cache.
        sqlite.enableFullSync(sync == SQLiteConfig.SynchronousMode.FULL);
        return open(file, sqlite, connections);
    }

    /** For checking evidence, which must leave it as it was found. */
    static Database readOnly(Path file) {
        SQLiteConfig sqlite = new SQLiteConfig();
        sqlite.setReadOnly(true);
        return open(file, sqlite, 1);
    }

    private static Database open(Path file, SQLiteConfig sqlite, int connections) {
        sqlite.setBusyTimeout(WAIT_MILLIS);
        sqlite.setGetGeneratedKeys(false);
        SQLiteDataSource source = new SQLiteDataSource(sqlite);
        // As a URI, so that the driver does not take a '?' in the path for options.
        source.setUrl("jdbc:sqlite:" + file.toAbsolutePath().toUri());
        try (Connection probe = source.getConnection()) {
            new Sql(probe).number("PRAGMA user_version");
        } catch (SQLException e) {
            throw new StoreFailure("cannot open " + file + ": " + e.getMessage(), e);
        }
        HikariConfig config = new HikariConfig();
        config.setDataSource(source);
        config.setMaximumPoolSize(connections);
        config.setMinimumIdle(1);
        config.setReadOnly((sqlite.getOpenModeFlags() & SQLiteOpenMode.READONLY.flag) != 0);
        config.setMaxLifetime(0);
        config.setConnectionTimeout(WAIT_MILLIS);
        return new Database(file.toString(), new HikariDataSource(config));
    }

    public <T> T read(Work<T> work) {
        try (Connection connection = pool.getConnection()) {
            return work.run(new Sql(connection));
        } catch (SQLException e) {
            throw new StoreFailure(name + ": " + e.getMessage(), e);
        }
    }

    public void change(Change change) {
        transaction(sql -> {
            change.run(sql);
            return true;
        });
    }

    /** Takes the write lock first, so that what the work reads still holds when it writes. */
    <T> T transaction(Work<T> work) {
        // The driver's own commit() begins the next transaction at once, and can fail after the data is durable.
        return read(sql -> {
            boolean committed = false;
            try {
                sql.execute("BEGIN IMMEDIATE");
                T result = work.run(sql);
                sql.execute("COMMIT");
                committed = true;
                return result;
            } finally {
                if (!committed) {
                    rollBack(sql);
                }
            }
        });
    }

    private static void rollBack(Sql sql) {
        try {
            sql.execute("ROLLBACK");
        } catch (SQLException alreadyRolledBack) {
            // SQLite does it itself after a full disk or an I/O error.
        }
    }

    @Override
    public void close() {
        pool.close();
    }
}
