package org.trackledger.core.journal.sequencing;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import org.trackledger.core.journal.sequencing.Batch.Pending;

/**
 * Decides one batch while the one before is being written. The later one is kept only if the earlier is committed just
 * as it was drafted, so the journal is what it would have been had they gone one at a time.
 *
 * @param worthASync how many waiting commands a batch takes even though the writer is idle
 */
record Pipeline(Replica replica, Executor writer, int worthASync) {
    private static final int LARGEST_BATCH = 512;

    /** Returns when these commands, and any that joined the queue meanwhile, have all been answered. */
    void run(List<Pending> first, Queue<Pending> waiting) {
        Batch batch = fill(replica.decide(first), waiting, () -> false);
        while (!waiting.isEmpty()) {
            batch = overlap(batch, waiting);
        }
        // With nothing to decide meanwhile, handing it over would only make a lone caller wait longer.
        replica.settle(batch);
    }

    /** Settles one batch, and returns the next, decided on what is then committed. */
    private Batch overlap(Batch ahead, Queue<Pending> waiting) {
        Batch next = ahead.next();
        CompletableFuture<Replica.Fate> written = CompletableFuture.supplyAsync(() -> replica.offer(ahead), writer);
        Replica.Fate fate;
        try {
            fill(next, waiting, () -> !written.isDone());
        } finally {
            // Come what may, the replica has one thread at a time.
            fate = written.join();
        }
        if (fate == Replica.Fate.OVERTAKEN) {
            replica.settle(replica.decide(ahead.commands()));
        }
        return fate == Replica.Fate.COMMITTED ? next : replica.decide(next.commands());
    }

    private Batch fill(Batch batch, Queue<Pending> waiting, BooleanSupplier writerIsBusy) {
        while (!waiting.isEmpty()
                && batch.commands().size() < (writerIsBusy.getAsBoolean() ? LARGEST_BATCH : worthASync)) {
            batch.decide(waiting.remove());
        }
        return batch;
    }
}
