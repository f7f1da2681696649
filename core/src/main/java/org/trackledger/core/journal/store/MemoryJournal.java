package org.trackledger.core.journal.store;

import java.util.ArrayList;
import java.util.List;

/** A journal that lasts as long as the process, for rehearsals that must leave no trace. */
public final class MemoryJournal implements Journal {
    private final List<byte[]> entries = new ArrayList<>();

    @Override
    public synchronized long head() {
        return entries.size();
    }

    @Override
    public synchronized boolean append(long expectedHead, List<byte[]> batch) {
        if (expectedHead != entries.size()) {
            return false;
        }
        entries.addAll(batch);
        return true;
    }

    @Override
    public synchronized List<byte[]> read(long after, int limit) {
        int from = (int) Math.min(after, entries.size());
        return List.copyOf(entries.subList(from, Math.min(entries.size(), from + limit)));
    }

    @Override
    public void close() {}
}
