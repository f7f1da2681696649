package org.trackledger.core.journal;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.trackledger.core.journal.format.Recorded;
import org.trackledger.core.journal.store.Journal;
import org.trackledger.core.journal.store.Meter;
import org.trackledger.core.journal.store.StoreFailure;

/**
 * One node's state, kept in step with the journal. A turn decides each command against all before it, appends the
 * batch with one sync, and only then answers. If another node got there first, it catches up and decides again.
 */
final class Replica {
    private static final Logger LOG = LoggerFactory.getLogger(Replica.class);
    private static final int CATCH_UP_ENTRIES = 1000;

    /** Only another write can show that writing works again, and a node marked unhealthy may be sent none. */
    private static final Duration WRITE_FAILURE_LINGERS = Duration.ofSeconds(30);

    record Pending(Submission submission, CompletableFuture<Outcome> answer) {}

    /** Told of entries as they are committed, with the states before and after them. */
    interface Keeper {
        void keep(List<Recorded> entries, Committed before, Committed after);
    }

    private final Journal journal;
    private final Past past;
    private final Keeper keeper;
    private final Feed feed;
    private final Clerk clerk;
    private final Currency currency = new Currency();
    private final AtomicLong lostRaces = new AtomicLong();

    private volatile Committed committed;
    private volatile @Nullable String trouble;
    private volatile OptionalLong writeFailedAtNanos = OptionalLong.empty();

    Replica(Journal journal, Committed from, Past past, Keeper keeper, Feed feed, Clerk clerk) {
        this.journal = journal;
        this.past = past;
        this.keeper = keeper;
        this.feed = feed;
        this.clerk = clerk;
        committed = from;
        feed.resumeAt(from.position());
    }

    Committed committed() {
        return committed;
    }

    Optional<String> trouble() {
        return Optional.ofNullable(trouble).or(currency::trouble);
    }

    void requireCurrent() {
        if (trouble().isPresent() || !currency.await()) {
            throw new Unavailable("This node cannot reach its journal, so it cannot say what is current");
        }
    }

    boolean isFailingToWrite() {
        return writeFailedAtNanos.stream()
                .anyMatch(failed -> System.nanoTime() - failed < WRITE_FAILURE_LINGERS.toNanos());
    }

    long lostRaces() {
        return lostRaces.get();
    }

    /** Answers every command of the batch, one way or another. With none, it only follows the journal. */
    void turn(List<Pending> batch) {
        try {
            List<Runnable> answers = settle(batch);
            if (trouble != null) {
                LOG.warn("The journal can be reached again");
                trouble = null;
            }
            answers.forEach(Runnable::run);
        } catch (RuntimeException | Error e) {
            // Whatever went wrong, the journal is the truth, and the next turn catches up with it.
            fail(batch, e);
        }
    }

    /** Returns the answers, to be given now that what they rest on is durable. */
    private List<Runnable> settle(List<Pending> batch) {
        while (true) {
            Draft draft = new Draft(committed, past);
            List<Runnable> answers =
                    batch.stream().map(pending -> decide(pending, draft)).toList();
            if (draft.entries().isEmpty()) {
                // No append will show that these answers are current, so look.
                if (!catchUp(Meter.SILENT) || batch.isEmpty()) {
                    return answers;
                }
            } else if (append(draft)) {
                return answers;
            } else if (catchUp(Meter.SILENT)) {
                lostRaces.incrementAndGet();
            } else {
                throw new StoreFailure(
                        "The journal no longer ends at entry " + draft.base() + ", and has nothing after it");
            }
        }
    }

    private boolean append(Draft draft) {
        long asked = System.nanoTime();
        boolean appended;
        try {
            appended = journal.append(
                    draft.base(), draft.entries().stream().map(Recorded::bytes).toList());
        } catch (StoreFailure e) {
            writeFailedAtNanos = OptionalLong.of(System.nanoTime());
            throw e;
        }
        writeFailedAtNanos = OptionalLong.empty();
        if (appended) {
            commit(draft.entries(), draft.state());
            currency.shownAt(asked);
        }
        return appended;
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
    boolean catchUp(Meter meter) {
        long before = committed.position();
        long asked = System.nanoTime();
        long head = journal.head();
        if (head < before) {
            throw new StoreFailure("The journal ends at entry " + head + ", and this node has seen " + before);
        }
        while (committed.position() < head) {
            List<Recorded> entries = feed.fromStore(committed.position(), CATCH_UP_ENTRIES);
            Committed state = committed;
            for (Recorded recorded : entries) {
                state = state.after(recorded.entry());
            }
            commit(entries, state);
            meter.show("Replaying entries", state.position(), head);
        }
        currency.shownAt(asked);
        return committed.position() > before;
    }

    private void commit(List<Recorded> entries, Committed state) {
        keeper.keep(entries, committed, state);
        feed.publish(entries);
        committed = state;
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
}
