package org.trackledger.api.cli;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.trackledger.api.security.BearerTokens;
import org.trackledger.core.journal.store.Store;
import org.trackledger.core.journal.store.StoreFailure;

/** Finds out whether any node is serving a store. Nodes share nothing else, so the question and the answer go through it. */
final class RollCall implements AutoCloseable {
    private static final String CALLED = "roll-call";
    private static final String ANSWERED = "present";
    private static final Duration LISTENS_EVERY = Duration.ofMillis(500);
    private static final int CHANCES = 6;

    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "roll-call"));
    private final Store store;
    private Optional<String> heard;

    /** Answers until it is closed. */
    RollCall(Store store) {
        this.store = store;
        heard = store.fact(CALLED);
        Future<?> unused =
                timer.scheduleWithFixedDelay(this::listen, 0, LISTENS_EVERY.toMillis(), TimeUnit.MILLISECONDS);
    }

    static boolean isAnswered(Store store) throws InterruptedException {
        String call = BearerTokens.randomText();
        store.setFact(CALLED, call);
        for (int chance = 0; chance < CHANCES; chance++) {
            Thread.sleep(LISTENS_EVERY.toMillis());
            if (store.fact(ANSWERED).equals(Optional.of(call))) {
                return true;
            }
        }
        return false;
    }

    private void listen() {
        try {
            Optional<String> call = store.fact(CALLED);
            if (!call.equals(heard)) {
                call.ifPresent(asked -> store.setFact(ANSWERED, asked));
                heard = call;
            }
        } catch (StoreFailure reportedByTheLedger) {
            // A node that misses a call still stops when it meets the change of key.
        }
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }
}
