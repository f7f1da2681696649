package org.trackledger.core.journal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import org.sqlite.SQLiteConfig;
import org.trackledger.core.journal.format.Recorded;
import org.trackledger.core.journal.format.Tip;

/**
 * A node's own copy of the latest entries that it has taken in, written before any is answered. It is how the node knows,
 * after a restart, that its store has lost them, and it is then the only record of what they said.
 */
public final class Witness implements AutoCloseable {
    /** Enough to reach back past the node's last snapshot and its index. */
    public static final int KEPT = 20_000;

    private static final int PRUNE_EVERY = 500;

    private final Path folder;
    private final Database database;

    public Witness(Path folder) {
        this.folder = folder;
        // Not synced, or every answer would wait for a second disk. Only a power cut can take the last few.
        database = Database.sqlite(fileIn(folder), SQLiteConfig.SynchronousMode.NORMAL, 1);
        database.change(
                sql -> sql.execute(
                        "CREATE TABLE IF NOT EXISTS entries (position INTEGER PRIMARY KEY, bytes BLOB NOT NULL, network INTEGER NOT NULL)"));
    }

    public static Path fileIn(Path folder) {
        return folder.resolve("seen.db");
    }

    public Tip tip() {
        return database.read(EntryTable::tip);
    }

    /** The network that the oldest of them rest on is kept too, however old it is. */
    public void keep(List<Recorded> entries) {
        if (entries.isEmpty()) {
            return;
        }
        long last = entries.get(entries.size() - 1).position();
        database.change(sql -> {
            // Another process on this folder, such as `token create`, may have written the same rows.
            sql.executeEach(
                    "INSERT OR IGNORE INTO entries VALUES (?, ?, ?)",
                    entries.stream()
                            .map(recorded -> List.of(
                                    recorded.position(),
                                    recorded.bytes(),
                                    recorded.entry().publishesANetwork()))
                            .toList());
            if (last % PRUNE_EVERY < entries.size()) {
                sql.execute(
                        "DELETE FROM entries WHERE position <= ?1 AND position IS NOT (SELECT max(position) FROM entries WHERE position <= ?1 AND network)",
                        last - KEPT);
            }
        });
    }

    /** The position after which it has every entry, up to its tip. */
    public long wholeAfter() {
        return database.read(
                sql -> sql.number(
                        "SELECT coalesce(max(position) - 1, 0) FROM entries AS later WHERE NOT EXISTS (SELECT 1 FROM entries WHERE position = later.position - 1)"));
    }

    /** The journal as the node last saw it: its own copies, and the store's entries before those. */
    public Journal over(Journal store) {
        long wholeAfter = wholeAfter();
        return new Journal() {
            @Override
            public long head() {
                return Witness.this.tip().position();
            }

            @Override
            public List<byte[]> read(long after, int limit) {
                if (after >= wholeAfter) {
                    return EntryTable.read(database, after, limit, true);
                }
                List<byte[]> own = database.read(sql ->
                        sql.query("SELECT bytes FROM entries WHERE position = ?", row -> row.getBytes(1), after + 1));
                return own.isEmpty() ? store.read(after, (int) Math.min(limit, wholeAfter - after)) : own;
            }

            @Override
            public boolean append(long expectedHead, List<byte[]> entries) {
                throw new StoreFailure("What a node has seen cannot be added to");
            }

            @Override
            public void close() {}
        };
    }

    /** Why the node has stopped for good, if it has. */
    public Optional<String> verdict() {
        return verdictIn(folder);
    }

    /** Throws unless the store has all that a folder's node has seen. It changes nothing, since the store may be a slip. */
    public static void requireAllSeenIsIn(Journal store, Path folder) {
        verdictIn(folder).ifPresent(reason -> {
            throw new StoreFailure(reason);
        });
        if (!Files.exists(fileIn(folder))) {
            return;
        }
        try (Database seen = Database.readOnly(fileIn(folder))) {
            Tip tip = seen.read(EntryTable::tip);
            if (!store.holds(tip)) {
                throw new StoreFailure(
                        "the journal does not have the entry " + tip.position() + " that the node of " + folder
                                + " saw. If the store is the right one, entries have been lost, replaced or altered: run `trackledger reconcile`");
            }
        }
    }

    private static Path verdictFileIn(Path folder) {
        return folder.resolve("stopped");
    }

    private static Optional<String> verdictIn(Path folder) {
        Path verdict = verdictFileIn(folder);
        try {
            return Files.exists(verdict) ? Optional.of(Files.readString(verdict).strip()) : Optional.empty();
        } catch (IOException e) {
            throw new StoreFailure("cannot read " + verdict, e);
        }
    }

    public void stopForGood(String reason) {
        Path verdict = verdictFileIn(folder);
        try {
            Files.writeString(
                    verdict,
                    reason + "\n",
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.SYNC);
        } catch (IOException e) {
            throw new StoreFailure(reason + ". That could not be written to " + verdict, e);
        }
    }

    @Override
    public void close() {
        database.close();
    }
}
