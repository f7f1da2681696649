package org.trackledger.core.journal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.trackledger.core.journal.format.Recorded;
import org.trackledger.core.journal.store.Journal;
import org.trackledger.core.journal.store.Meter;
import org.trackledger.core.journal.store.StoreFailure;

/**
 * The one thread that decides. It drains the queue, decides each command against all before it, appends the batch
 * with one sync, and only then answers. If another node got there first, it catches up and decides again.
 */
final class Sequencer implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Sequencer.class);
    private static final int QUEUE_CAPACITY = 8192;
    private static final int LARGEST_BATCH = 512;
    private static final int CATCH_UP_ENTRIES = 1000;

    /** Only another write can show that writing works again, and a node marked unhealthy may be sent none. */
    private static final Duration WRITE_FAILURE_LINGERS = Duration.ofSeconds(30);

    private record Pending(Submission submission, CompletableFuture<Outcome> answer) {}

    private final Journal journal;
    private final Index index;
    private final Snapshots snapshots;
    private final Feed feed;
    private final Clerk clerk;
    private final BlockingQueue<Pending> queue = new ArrayBlockingQueue<>(QUEUE_CAPACITY);
    private final Thread thread = new Thread(this::run, "sequencer");
    private volatile Committed committed = Committed.NOTHING;
    private volatile @Nullable String trouble;
    private volatile OptionalLong writeFailedAtNanos = OptionalLong.empty();
    private volatile boolean closing;

    Sequencer(Journal journal, Index index, Snapshots snapshots, Feed feed, Clerk clerk) {
        this.snapshots = snapshots;
        this.journal = journal;
        this.index = index;
        this.feed = feed;
        this.clerk = clerk;
    }

    void start(Meter meter) {
        committed = snapshots.load(snapshots.latestPositionUpTo(index.openedAt()), Map.of());
        feed.resumeAt(committed.position());
        catchUp(meter);
        thread.setDaemon(true);
        thread.start();
    }

    Committed committed() {
        return committed;
    }

    Optional<String> trouble() {
        return Optional.ofNullable(trouble);
    }

    boolean isFailingToWrite() {
        return writeFailedAtNanos.stream()
                .anyMatch(failed -> System.nanoTime() - failed < WRITE_FAILURE_LINGERS.toNanos());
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
            List<Pending> batch = new ArrayList<>();
            try {
                Pending first = queue.poll(Ledger.FOLLOW_INTERVAL.toMillis(), TimeUnit.MILLISECONDS);
                if (first != null) {
                    batch.add(first);
                    queue.drainTo(batch, LARGEST_BATCH - 1);
                }
                List<Runnable> answers = settle(batch);
                trouble = null;
                answers.forEach(Runnable::run);
            } catch (InterruptedException | RuntimeException | Error e) {
                // Whatever went wrong, the journal is the truth, and the next turn catches up with it.
                fail(batch, e);
            }
        }
    }

    /** Returns the answers, to be given now that what they rest on is durable. */
    private List<Runnable> settle(List<Pending> batch) {
        while (true) {
            Draft draft = new Draft(committed, index);
            List<Runnable> answers =
                    batch.stream().map(pending -> decide(pending, draft)).toList();
            if (draft.entries().isEmpty()) {
                // No append will show that these answers are current, so look.
                if (!catchUp()) {
                    return answers;
                }
            } else if (append(draft)) {
                commit(draft.entries(), draft.state());
                return answers;
            } else if (!catchUp()) {
                throw new StoreFailure(
                        "The journal no longer ends at entry " + draft.base() + ", and has nothing after it");
            }
        }
    }

    private boolean append(Draft draft) {
        try {
            boolean appended = journal.append(
                    draft.base(), draft.entries().stream().map(Recorded::bytes).toList());
            writeFailedAtNanos = OptionalLong.empty();
            return appended;
        } catch (StoreFailure e) {
            writeFailedAtNanos = OptionalLong.of(System.nanoTime());
            throw e;
        }
    }

    private Runnable decide(Pending pending, Draft draft) {
        try {
            Outcome outcome = clerk.take(pending.submission(), draft);
            return () -> pending.answer().complete(outcome);
        } catch (RuntimeException e) {
            return () -> pending.answer().completeExceptionally(e);
        }
    }

    /** Whether there was anything new. */
    private boolean catchUp() {
        return catchUp(Meter.SILENT);
    }

    private boolean catchUp(Meter meter) {
        long before = committed.position();
        long head = journal.head();
        while (committed.position() < head) {
            List<Recorded> entries = feed.fromStore(committed.position(), CATCH_UP_ENTRIES);
            Committed state = committed;
            for (Recorded recorded : entries) {
                state = state.after(recorded.entry());
            }
            commit(entries, state);
            meter.show("Replaying entries", state.position(), head);
        }
        return committed.position() > before;
    }

    private void commit(List<Recorded> entries, Committed state) {
        entries.forEach(index::add);
        feed.publish(entries);
        long before = committed.position();
        committed = state;
        snapshots.consider(before, state, entries.get(entries.size() - 1));
    }

    private void fail(List<Pending> batch, Throwable cause) {
        if (trouble == null) {
            LOG.error("The journal cannot be used", cause);
        }
        trouble = String.valueOf(cause.getMessage());
        batch.forEach(pending -> pending.answer()
                .completeExceptionally(
                        new Unavailable("The journal did not confirm the command, so its outcome is not yet known")));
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
