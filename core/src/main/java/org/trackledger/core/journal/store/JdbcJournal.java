package org.trackledger.core.journal.store;

import static java.util.Objects.requireNonNullElse;

import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.trackledger.core.journal.format.UnreadableEntry;

/** A journal as one row for each entry. An append takes the write lock, looks at the head, and only then inserts. */
abstract sealed class JdbcJournal implements Store permits SqliteJournal, PostgresJournal {
    static final int ENOUGH_BYTES = 1 << 20;

    static final String FACTS = "CREATE TABLE IF NOT EXISTS trackledger (name TEXT PRIMARY KEY, value TEXT NOT NULL)";
    static final String INSERT = "INSERT INTO entries (position, bytes) VALUES (?, ?)";
    static final String HEAD = "SELECT coalesce(max(position), 0) FROM entries";

    /** Apart, so that no number of readers can keep a command waiting for a connection. */
    record Pools(Database writer, Database readers) {}

    private final Pools pools;
    private final String select;

    /** @param select the position and bytes of the entries after one parameter, as many as another */
    JdbcJournal(Pools pools, String select) {
        this.pools = pools;
        this.select = select;
    }

    /** Runs within the append's transaction. */
    abstract void requireDurability(Sql sql) throws SQLException;

    @Override
    public long head() {
        return pools.readers().read(sql -> sql.number(HEAD));
    }

    @Override
    public boolean append(long expectedHead, List<byte[]> entries) {
        return pools.writer().transaction(sql -> {
            if (sql.number(HEAD) != expectedHead) {
                return false;
            }
            requireDurability(sql);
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
        return read(pools.readers(), select, after, limit, true);
    }

    static List<byte[]> read(Database database, String select, long after, int limit, boolean gapless) {
        AtomicLong expected = new AtomicLong(after);
        AtomicLong size = new AtomicLong();
        return database.read(sql -> sql.queryUntil(
                bytes -> size.addAndGet(bytes.length) >= ENOUGH_BYTES,
                select,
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
    public String agreeOnSecret(String fingerprint) {
        return pools.writer().transaction(sql -> {
            sql.execute("INSERT INTO trackledger VALUES ('secret', ?) ON CONFLICT DO NOTHING", fingerprint);
            return sql.query("SELECT value FROM trackledger WHERE name = 'secret'", row -> row.getString(1))
                    .get(0);
        });
    }

    @Override
    public void replaceSecret(String fingerprint) {
        pools.writer()
                .change(sql -> sql.execute(
                        "INSERT INTO trackledger VALUES ('secret', ?) ON CONFLICT (name) DO UPDATE SET value = excluded.value",
                        fingerprint));
    }

    @Override
    public void close() {
        pools.readers().close();
        pools.writer().close();
    }
}
