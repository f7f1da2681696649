package org.trackledger.query.evidence;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.axonframework.eventhandling.EventHandler;
import org.axonframework.messaging.unitofwork.UnitOfWork;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.journal.EntryClosed;
import org.trackledger.core.journal.Watermark;
import org.trackledger.core.journal.format.Recorded;
import org.trackledger.core.journal.proof.Frontier;
import org.trackledger.core.journal.proof.Hash;
import org.trackledger.core.journal.proof.MerkleTree;
import org.trackledger.core.journal.store.DerivedStore;
import org.trackledger.core.journal.store.Journal;
import org.trackledger.query.reading.Processors;

/** Keeps the Merkle tree. Only subtrees of sixteen leaves and more are stored: smaller ones are quick to hash again. */
final class TreeProjection implements MerkleTree.Subtrees, AutoCloseable {
    private static final int VERSION = 1;
    private static final int LOWEST_STORED = 4;
    private static final int MOST_CACHED = 8192;
    private static final List<String> SCHEMA = List.of(
            "CREATE TABLE subtrees (level INTEGER, place INTEGER, hash BLOB NOT NULL, PRIMARY KEY (level, place)) WITHOUT ROWID");

    private record Node(int level, long index) {}

    private final Journal journal;
    private final DerivedStore store;
    private final Frontier frontier;
    private final Watermark progress;
    private final Map<Node, Hash> cache = new ConcurrentHashMap<>();
    private final List<List<Object>> unwritten = new ArrayList<>();
    private @Nullable Recorded last;

    TreeProjection(Path file, Journal journal) {
        this.journal = journal;
        store = new DerivedStore(file, VERSION, SCHEMA, journal);
        frontier = new Frontier(this, store.position());
        progress = new Watermark(frontier.size());
    }

    Watermark progress() {
        return progress;
    }

    @EventHandler
    void on(EntryClosed closed, UnitOfWork<?> batch) {
        // After a failure the processor delivers its last batch again.
        if (closed.recorded().position() > frontier.size()) {
            last = closed.recorded();
            frontier.add(Hash.ofLeaf(last.bytes()), (level, index, hash) -> {
                if (level >= LOWEST_STORED) {
                    unwritten.add(List.of(level, index, hash.bytes()));
                }
            });
        }
        Processors.atTheEndOf(batch, this::write);
    }

    @Override
    public Hash at(int level, long index) {
        Node node = new Node(level, index);
        Hash hash = cache.get(node);
        if (hash == null) {
            hash = level == 0
                    ? Hash.ofLeaf(journal.readKnown(index, 1).get(0))
                    : level < LOWEST_STORED
                            ? Hash.ofPair(at(level - 1, 2 * index), at(level - 1, 2 * index + 1))
                            : store.read(sql -> sql.query(
                                            "SELECT hash FROM subtrees WHERE level = ? AND place = ?",
                                            row -> Hash.of(row.getBytes(1)),
                                            level,
                                            index))
                                    .get(0);
            if (cache.size() >= MOST_CACHED) {
                cache.clear();
            }
            cache.put(node, hash);
        }
        return hash;
    }

    private void write() {
        if (!unwritten.isEmpty()) {
            store.advance(
                    requireNonNull(last),
                    sql -> sql.executeEach("INSERT OR IGNORE INTO subtrees VALUES (?, ?, ?)", unwritten));
            unwritten.clear();
        }
        progress.raiseTo(frontier.size());
    }

    @Override
    public void close() {
        store.close();
    }
}
