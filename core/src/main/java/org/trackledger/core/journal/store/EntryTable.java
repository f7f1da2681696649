package org.trackledger.core.journal.store;

import static java.util.Objects.requireNonNullElse;

import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.trackledger.core.journal.format.Tip;
import org.trackledger.core.journal.format.UnreadableEntry;

/** Entries as one row each, in a SQLite file. */
final class EntryTable {
    /** A read stops once it has this much. */
    static final int ENOUGH_BYTES = 1 << 20;

    static final String CREATE =
            "CREATE TABLE IF NOT EXISTS entries (position INTEGER PRIMARY KEY, bytes BLOB NOT NULL)";
    static final String INSERT = "INSERT INTO entries (position, bytes) VALUES (?, ?)";
    static final String HEAD = "SELECT coalesce(max(position), 0) FROM entries";

    private EntryTable() {}

    static Tip tip(Sql sql) throws SQLException {
        return sql
                .query(
                        "SELECT position, lower(hex(substr(bytes, 1, ?))) FROM entries ORDER BY position DESC LIMIT 1",
                        row -> new Tip(row.getLong(1), row.getString(2)),
                        Tip.OPENING_BYTES)
                .stream()
                .findFirst()
                .orElse(Tip.NONE);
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
}
