package org.trackledger.core.journal.store;

import java.sql.SQLException;
import java.util.List;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.postgresql.Driver;
import org.postgresql.PGProperty;
import org.postgresql.ds.PGSimpleDataSource;

/** A journal in the current schema of a PostgreSQL database. */
final class PostgresJournal extends JdbcJournal {
    private static final int SCHEMA = 1;
    private static final int READERS = 4;
    private static final int CONNECT_SECONDS = 3;
    private static final int ANSWER_SECONDS = 15;

    /** The driver would log a URL that it cannot parse, password and all. Held, or the setting would be collected. */
    private static final Logger URL_PARSER = Logger.getLogger("org.postgresql");

    /** Readers are not blocked. A node that freezes with the lock is cut off by the server, so that others go on. */
    private static final String BEGIN =
            "BEGIN; SET LOCAL idle_in_transaction_session_timeout = '5s'; LOCK TABLE entries IN EXCLUSIVE MODE";

    /** The driver fetches a whole result before the first row is read, so the server stops at enough bytes. */
    private static final String SELECT = """
            SELECT position, bytes FROM (
              SELECT position, bytes, sum(length(bytes)) OVER (ORDER BY position) - length(bytes) AS before
              FROM (SELECT * FROM entries WHERE position > ? ORDER BY position LIMIT ?) AS next
            ) AS sized WHERE before < %d ORDER BY position""".formatted(ENOUGH_BYTES);

    private static final String WEAKNESSES = """
            SELECT name || ' is off' FROM unnest(ARRAY['fsync', 'full_page_writes', 'synchronous_commit']) AS name
            WHERE current_setting(name) = 'off'
            UNION ALL SELECT 'its table is unlogged' FROM pg_class WHERE oid = to_regclass('entries') AND relpersistence <> 'p'""";

    private PostgresJournal(Pools pools) {
        super(pools, SELECT);
    }

    static PostgresJournal open(String url, boolean create) {
        PGSimpleDataSource source = sourceFor(url);
        Database writer = Database.remote("PostgreSQL", source, BEGIN, 1);
        try {
            writer.read(sql -> prepare(sql, create));
            return new PostgresJournal(new Pools(writer, Database.remote("PostgreSQL", source, BEGIN, READERS)));
        } catch (StoreFailure e) {
            writer.close();
            throw e;
        }
    }

    private static PGSimpleDataSource sourceFor(String url) {
        URL_PARSER.setLevel(Level.OFF);
        Properties given = Driver.parseURL(url, null);
        if (given == null || PGProperty.PG_HOST.getOrDefault(given).contains("@")) {
            throw new StoreFailure(
                    "a PostgreSQL store is jdbc:postgresql://HOST:PORT/DATABASE?user=NAME&password=WORD");
        } else if (!given.getProperty(PGProperty.TARGET_SERVER_TYPE.getName(), "primary")
                .equals("primary")) {
            throw new StoreFailure("targetServerType must be primary, since a standby may be behind");
        }
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setConnectTimeout(CONNECT_SECONDS);
        source.setSocketTimeout(ANSWER_SECONDS);
        source.setApplicationName("trackledger");
        source.setTargetServerType("primary");
        source.setURL(url);
        return source;
    }

    private static boolean prepare(Sql sql, boolean create) throws SQLException {
        if (create) {
            refuseWeakSettings(sql);
            // Nodes that start together take turns. If anything fails, closing the connection rolls it back.
            sql.execute("BEGIN; SELECT pg_advisory_xact_lock(hashtext('trackledger'))");
            if (!has(sql, "trackledger") && !has(sql, "entries")) {
                sql.execute("CREATE TABLE entries (position BIGINT PRIMARY KEY, bytes BYTEA NOT NULL)");
                sql.execute(FACTS);
                sql.execute("INSERT INTO trackledger VALUES ('format', '" + SCHEMA + "')");
            }
            sql.execute("COMMIT");
        }
        if (!has(sql, "trackledger")) {
            throw new StoreFailure("the PostgreSQL database has no Trackledger journal"
                    + (has(sql, "entries") ? ", and has another table named entries" : ""));
        }
        Stores.requireKnownFormat(
                "the PostgreSQL journal",
                sql.number("SELECT value::bigint FROM trackledger WHERE name = 'format'"),
                SCHEMA);
        return true;
    }

    private static boolean has(Sql sql, String table) throws SQLException {
        return sql.number("SELECT count(*) FROM pg_tables WHERE schemaname = current_schema() AND tablename = ?", table)
                > 0;
    }

    /** A server's settings can be changed under an open connection, so every append looks. */
    @Override
    void requireDurability(Sql sql) throws SQLException {
        refuseWeakSettings(sql);
    }

    private static void refuseWeakSettings(Sql sql) throws SQLException {
        List<String> weaknesses = sql.query(WEAKNESSES, row -> row.getString(1));
        if (!weaknesses.isEmpty()) {
            throw new StoreFailure("PostgreSQL could lose an entry that it has confirmed, because "
                    + String.join(", and ", weaknesses));
        }
    }
}
