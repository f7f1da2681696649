package org.trackledger.core.journal.sequencing;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.journal.Feed;
import org.trackledger.core.journal.format.Recorded;

/** Reads the store up to a head. Parsing is most of a long replay, so another thread keeps one run ahead. */
final class ReadAhead implements AutoCloseable {
    private static final int ENTRIES_AT_ONCE = 1000;

    private final Feed feed;
    private final long head;
    private @Nullable CompletableFuture<List<Recorded>> coming;

    ReadAhead(Feed feed, long head) {
        this.feed = feed;
        this.head = head;
    }

    /** @param position where the last run ended */
    List<Recorded> after(long position) {
        List<Recorded> run = coming == null ? read(position) : await(coming);
        long last = run.get(run.size() - 1).position();
        coming = head - last > ENTRIES_AT_ONCE
                ? CompletableFuture.supplyAsync(() -> read(last), task -> new Thread(task, "read-ahead").start())
                : null;
        return run;
    }

    private List<Recorded> read(long after) {
        return feed.fromStore(after, (int) Math.min(ENTRIES_AT_ONCE, head - after));
    }

    private static List<Recorded> await(CompletableFuture<List<Recorded>> run) {
        try {
            return run.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** So that the journal is not closed under a read that nobody wants any more. */
    @Override
    public void close() {
        if (coming != null) {
            coming.exceptionally(unwanted -> List.of()).join();
        }
    }
}
