package org.trackledger.core.journal.sequencing;

import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.trackledger.core.journal.Ledger;
import org.trackledger.core.journal.Outcome;
import org.trackledger.core.journal.Submission;
import org.trackledger.core.journal.Unavailable;
import org.trackledger.core.journal.sequencing.Batch.Pending;

/** The one thread that decides, with its bounded queue, and the thread that writes for it when it is busy. */
public final class Sequencer implements AutoCloseable {
    static final int QUEUE_CAPACITY = 8192;

    private static final Logger LOG = LoggerFactory.getLogger(Sequencer.class);

    /** Smaller batches spend the second core on syncs. With larger ones, 64 callers leave nothing to decide meanwhile. */
    static final int WORTH_A_SYNC = 20;

    private final ExecutorService writer = Executors.newSingleThreadExecutor(task -> daemon(task, "writer"));
    private final Replica replica;
    private final Pipeline pipeline;
    private final BlockingQueue<Pending> queue = new ArrayBlockingQueue<>(QUEUE_CAPACITY);
    private final Thread thread = daemon(this::run, "sequencer");

    private volatile boolean closing;

    public Sequencer(Replica replica) {
        this.replica = replica;
        pipeline = new Pipeline(replica, writer, WORTH_A_SYNC);
    }

    private static Thread daemon(Runnable task, String name) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        return thread;
    }

    public void start() {
        thread.start();
    }

    public int waiting() {
        return queue.size();
    }

    public CompletableFuture<Outcome> submit(Submission submission) {
        return enqueue(replica.prepare(submission));
    }

    private synchronized CompletableFuture<Outcome> enqueue(Pending pending) {
        if (closing || !queue.offer(pending)) {
            pending.answer()
                    .completeExceptionally(
                            new Unavailable(closing ? "The ledger is shutting down" : "Too many commands are waiting"));
        }
        return pending.answer();
    }

    private void run() {
        while (!closing || !queue.isEmpty()) {
            try {
                pipeline.run(awaitOne(), queue);
            } catch (RuntimeException | Error e) {
                // Such as a full heap. The callers in hand give up waiting, and the journal is still followed.
                LOG.error("Some commands were left unanswered", e);
            }
        }
        writer.shutdown();
    }

    /** None, if it is time to look at the journal anyway. */
    private List<Pending> awaitOne() {
        try {
            return Stream.ofNullable(queue.poll(Ledger.FOLLOW_INTERVAL.toMillis(), TimeUnit.MILLISECONDS))
                    .toList();
        } catch (InterruptedException ignored) {
            // Only closing ends the thread, so that no command is left unanswered.
            return List.of();
        }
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
