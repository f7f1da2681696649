package org.trackledger.core.journal.sequencing;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.trackledger.core.authority.AuthorityEvent;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.journal.Feed;
import org.trackledger.core.journal.Past;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.journal.format.Recorded;
import org.trackledger.core.journal.store.DerivedStore;
import org.trackledger.core.journal.store.Journal;
import org.trackledger.core.journal.store.StoreFailure;

/**
 * Finds an authority's entries, and the entry that used an idempotency key. New entries wait in memory and are written in
 * bulk, since the journal can always supply them again.
 */
public final class EntryIndex implements Past, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(EntryIndex.class);
    private static final int VERSION = 1;
    private static final int WRITE_EVERY = 2000;
    private static final List<String> SCHEMA = List.of(
            "CREATE TABLE streams (number INTEGER, position INTEGER, PRIMARY KEY (number, position)) WITHOUT ROWID",
            "CREATE TABLE keys (client TEXT, key TEXT, position INTEGER NOT NULL, PRIMARY KEY (client, key)) WITHOUT ROWID");

    private final Feed feed;

    private final DerivedStore store;
    private final Map<Integer, SortedSet<Long>> streams = new HashMap<>();
    private final Map<Key, Long> keys = new HashMap<>();
    private final long openedAt;
    private @Nullable Recorded lastUnwritten;

    public EntryIndex(Path file, Journal journal, Feed feed) {
        this.feed = feed;
        store = new DerivedStore(file, VERSION, SCHEMA, journal);
        openedAt = store.position();
    }

    /** How far it had got when it was opened. Replay must start no later. */
    public long openedAt() {
        return openedAt;
    }

    public synchronized void add(Recorded recorded) {
        Entry entry = recorded.entry();
        if (entry.position() <= openedAt) {
            return;
        }
        Key.of(entry).ifPresent(key -> keys.put(key, entry.position()));
        entry.eventsOf(AuthorityEvent.class)
                .forEach(event -> streams.computeIfAbsent(event.authority().number(), number -> new TreeSet<>())
                        .add(entry.position()));
        lastUnwritten = recorded;
        if (entry.position() % WRITE_EVERY == 0) {
            write();
        }
    }

    @Override
    public synchronized Optional<Entry> entryWith(Key key, long upTo) {
        return Optional.ofNullable(keys.get(key))
                .or(() -> store
                        .read(sql -> sql.query(
                                "SELECT position FROM keys WHERE client = ? AND key = ?",
                                row -> row.getLong(1),
                                key.client().value(),
                                key.key()))
                        .stream()
                        .findFirst())
                .filter(position -> position <= upTo)
                .map(position -> feed.get(position).entry());
    }

    @Override
    public synchronized Stream<Entry> entriesOf(AuthorityId authority, long upTo) {
        SortedSet<Long> positions =
                new TreeSet<>(streams.getOrDefault(authority.number(), Collections.emptySortedSet()));
        positions.addAll(store.read(sql ->
                sql.query("SELECT position FROM streams WHERE number = ?", row -> row.getLong(1), authority.number())));
        return positions.headSet(upTo + 1).stream()
                .map(position -> feed.get(position).entry());
    }

    private void write() {
        if (lastUnwritten == null) {
            return;
        }
        try {
            // Another process on this folder, such as `token create`, may have written the same rows.
            store.advance(lastUnwritten, sql -> {
                sql.executeEach(
                        "INSERT OR IGNORE INTO streams VALUES (?, ?)",
                        streams.entrySet().stream()
                                .flatMap(stream ->
                                        stream.getValue().stream().map(position -> List.of(stream.getKey(), position)))
                                .toList());
                sql.executeEach(
                        "INSERT OR IGNORE INTO keys VALUES (?, ?, ?)",
                        keys.entrySet().stream()
                                .map(used -> List.of(
                                        used.getKey().client().value(),
                                        used.getKey().key(),
                                        used.getValue()))
                                .toList());
            });
            streams.clear();
            keys.clear();
            lastUnwritten = null;
        } catch (StoreFailure e) {
            LOG.warn("The index stays in memory until it can be written: {}", e.getMessage());
        }
    }

    @Override
    public synchronized void close() {
        write();
        store.close();
    }
}
