package org.trackledger.core.journal.sequencing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import org.trackledger.core.journal.Feed;
import org.trackledger.core.journal.format.Recorded;

/** Reads the store up to a head, a run at a time. Parsing is most of a long replay, so other threads parse the runs to come. */
final class ReadAhead {
    private static final int ENTRIES_AT_ONCE = 1000;
    private static final int RUNS_AHEAD = 3;

    private final Feed feed;
    private final long head;
    private final Deque<CompletableFuture<List<Recorded>>> coming = new ArrayDeque<>();
    private long fetched;

    ReadAhead(Feed feed, long after, long head) {
        this.feed = feed;
        this.head = head;
        fetched = after;
    }

    List<Recorded> next() {
        while (fetched < head && coming.size() <= RUNS_AHEAD) {
            coming.add(fetch());
        }
        try {
            return coming.remove().join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private CompletableFuture<List<Recorded>> fetch() {
        long after = fetched;
        try {
            Feed.Unparsed run = feed.fetch(after, (int) Math.min(ENTRIES_AT_ONCE, head - after));
            fetched = run.last();
            Executor parser = fetched >= head ? Runnable::run : task -> new Thread(task, "read-ahead").start();
            return CompletableFuture.supplyAsync(run::parse, parser);
        } catch (RuntimeException e) {
            // It waits its turn, so that the first damage is what is reported.
            fetched = head;
            return CompletableFuture.failedFuture(e);
        }
    }
}
