package org.trackledger.core.journal.store;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;

/** The checkpoints that a node has signed, in a SQLite file. Unlike its derived files, they cannot be made again. */
public final class CheckpointLog implements AutoCloseable {
    /** @param fingerprints eight bytes of each of its last leaves, by which a changed entry can be named */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Kept(long size, String note, String key, byte[] fingerprints) {
        public boolean contradicts(long position, long fingerprint) {
            long offset = fingerprints.length - (size - position + 1) * Long.BYTES;
            return offset >= 0 && ByteBuffer.wrap(fingerprints).getLong((int) offset) != fingerprint;
        }
    }

    private static final String SELECT = "SELECT size, note, key, fingerprints FROM checkpoints ";

    private final @Nullable Database database;

    private CheckpointLog(@Nullable Database database) {
        this.database = database;
    }

    public static CheckpointLog open(Path file) {
        Database database = Database.sqlite(file, SQLiteConfig.SynchronousMode.FULL, 2);
        database.change(
                sql -> sql.execute(
                        "CREATE TABLE IF NOT EXISTS checkpoints (size INTEGER PRIMARY KEY, note TEXT NOT NULL, key TEXT NOT NULL, fingerprints BLOB NOT NULL)"));
        return new CheckpointLog(database);
    }

    /** Changes nothing. A file that is not there, or has no checkpoints, is an empty log. */
    public static CheckpointLog readOnly(Path file) {
        if (!Files.exists(file)) {
            return new CheckpointLog(null);
        }
        Database database = Database.readOnly(file);
        if (database.read(sql -> sql.number("SELECT count(*) FROM sqlite_schema WHERE name = 'checkpoints'")) == 0) {
            database.close();
            return new CheckpointLog(null);
        }
        return new CheckpointLog(database);
    }

    public Optional<Kept> latest() {
        return first(SELECT + "ORDER BY size DESC LIMIT 1");
    }

    public Optional<Kept> firstAfter(long size) {
        return first(SELECT + "WHERE size > ? ORDER BY size LIMIT 1", size);
    }

    public boolean hasOneBy(String key) {
        return first(SELECT + "WHERE key = ? LIMIT 1", key).isPresent();
    }

    public void keep(List<Kept> checkpoints) {
        requireNonNull(database)
                .change(sql -> sql.executeEach(
                        "INSERT OR IGNORE INTO checkpoints VALUES (?, ?, ?, ?)",
                        checkpoints.stream()
                                .map(kept -> List.of(kept.size(), kept.note(), kept.key(), kept.fingerprints()))
                                .toList()));
    }

    /** Copies those that cover no more than {@code size} entries. */
    public void copyTo(CheckpointLog other, long size) {
        List<Kept> batch = new ArrayList<>();
        for (Optional<Kept> next = firstAfter(0);
                next.isPresent() && next.get().size() <= size;
                next = firstAfter(next.get().size())) {
            batch.add(next.get());
            if (batch.size() == 200) {
                other.keep(batch);
                batch.clear();
            }
        }
        other.keep(batch);
    }

    private Optional<Kept> first(String query, Object... values) {
        return database == null
                ? Optional.empty()
                : database
                        .read(sql -> sql.query(
                                query,
                                row -> new Kept(row.getLong(1), row.getString(2), row.getString(3), row.getBytes(4)),
                                values))
                        .stream()
                        .findFirst();
    }

    @Override
    public void close() {
        if (database != null) {
            database.close();
        }
    }
}
