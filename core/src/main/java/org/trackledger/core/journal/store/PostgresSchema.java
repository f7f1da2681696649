package org.trackledger.core.journal.store;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes and recognises the journal's two tables, and refuses a server that could lose what it confirms. */
final class PostgresSchema {
    /** Null, or what is wrong. Settings can change under an open connection, so every append looks. */
    static final String WEAKNESS = """
            (SELECT string_agg(cause, ', and ') FROM (
              SELECT name || ' is off' FROM unnest(ARRAY['fsync', 'full_page_writes']) AS name WHERE current_setting(name) = 'off'
              UNION ALL
              SELECT 'its table is unlogged' FROM pg_class WHERE oid = to_regclass('entries') AND relpersistence <> 'p'
            ) AS causes (cause))""";

    private static final Logger LOG = LoggerFactory.getLogger(PostgresSchema.class);
    private static final int FORMAT = 1;

    /** Nodes that start together take turns. */
    private static final String CREATE = """
            SELECT pg_advisory_xact_lock(hashtext('trackledger'));
            CREATE TABLE IF NOT EXISTS entries (position BIGINT PRIMARY KEY, bytes BYTEA NOT NULL);
            CREATE TABLE IF NOT EXISTS trackledger (name TEXT PRIMARY KEY, value TEXT NOT NULL);
            INSERT INTO trackledger VALUES ('format', '%s') ON CONFLICT DO NOTHING""".formatted(FORMAT);

    private PostgresSchema() {}

    static void prepare(PostgresServer server, PostgresUrl url) {
        refuseIf(
                one(
                        server,
                        "SELECT coalesce(" + WEAKNESS
                                + ", (SELECT name || ' is off' FROM pg_settings WHERE name = 'synchronous_commit' AND reset_val = 'off'), '')"));
        if (url.namesSeveralHosts()
                && one(server, "SHOW synchronous_standby_names").isEmpty()) {
            LOG.warn("PostgreSQL has no synchronous standby, so a failover can lose entries that were answered");
        }
        if (tables(server).isEmpty()) {
            server.run(CREATE);
        }
    }

    static void identify(PostgresServer server) {
        List<String> tables = tables(server);
        if (!tables.contains("trackledger")) {
            throw new StoreFailure("the PostgreSQL database has no Trackledger journal"
                    + (tables.isEmpty() ? "" : ", and has another table named entries"));
        }
        Stores.requireKnownFormat(
                "the PostgreSQL journal",
                Long.parseLong(one(server, "SELECT value::bigint FROM trackledger WHERE name = 'format'")),
                FORMAT);
    }

    static void refuseIf(@Nullable String weakness) {
        if (weakness != null && !weakness.isEmpty()) {
            throw new StoreFailure("PostgreSQL could lose an entry that it has confirmed, because " + weakness);
        }
    }

    private static List<String> tables(PostgresServer server) {
        return server.query(
                "SELECT tablename FROM pg_tables WHERE schemaname = current_schema() AND tablename IN ('entries', 'trackledger')",
                row -> row.getString(1));
    }

    private static String one(PostgresServer server, String query) {
        return server.query(query, row -> row.getString(1)).get(0);
    }
}
