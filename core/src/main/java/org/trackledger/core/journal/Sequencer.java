package org.trackledger.core.journal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.trackledger.core.journal.Replica.Pending;

/** The one thread that decides. It drains a bounded queue into the turns of a {@link Replica}. */
final class Sequencer implements AutoCloseable {
    static final int QUEUE_CAPACITY = 8192;

    private static final int LARGEST_BATCH = 512;

    private final Replica replica;
    private final BlockingQueue<Pending> queue = new ArrayBlockingQueue<>(QUEUE_CAPACITY);
    private final Thread thread = new Thread(this::run, "sequencer");

    private volatile boolean closing;

    Sequencer(Replica replica) {
        this.replica = replica;
    }

    void start() {
        thread.setDaemon(true);
        thread.start();
    }

    int waiting() {
        return queue.size();
    }

    synchronized CompletableFuture<Outcome> submit(Submission submission) {
        Pending pending = new Pending(submission, new CompletableFuture<>());
        if (closing || !queue.offer(pending)) {
            pending.answer()
                    .completeExceptionally(
                            new Unavailable(closing ? "The ledger is shutting down" : "Too many commands are waiting"));
        }
        return pending.answer();
    }

    private void run() {
        while (!closing || !queue.isEmpty()) {
            replica.turn(nextBatch());
        }
    }

    private List<Pending> nextBatch() {
        List<Pending> batch = new ArrayList<>();
        try {
            Pending first = queue.poll(Ledger.FOLLOW_INTERVAL.toMillis(), TimeUnit.MILLISECONDS);
            if (first != null) {
                batch.add(first);
                queue.drainTo(batch, LARGEST_BATCH - 1);
            }
        } catch (InterruptedException ignored) {
            // Only closing ends the thread, so that no command is left unanswered.
        }
        return batch;
    }

    /** Takes no more commands, and answers those that are waiting. */
    @Override
    public void close() {
        synchronized (this) {
            closing = true;
        }
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
