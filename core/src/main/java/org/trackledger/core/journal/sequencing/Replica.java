package org.trackledger.core.journal.sequencing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.trackledger.core.decision.RefusalCode;
import org.trackledger.core.journal.Catchup;
import org.trackledger.core.journal.Committed;
import org.trackledger.core.journal.Feed;
import org.trackledger.core.journal.Past;
import org.trackledger.core.journal.Submission;
import org.trackledger.core.journal.Unavailable;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.journal.format.Recorded;
import org.trackledger.core.journal.format.Tip;
import org.trackledger.core.journal.store.Journal;
import org.trackledger.core.journal.store.Meter;
import org.trackledger.core.journal.store.StoreFailure;

/**
 * One node's state, kept in step with the journal. A batch is appended with one sync, and only then answered. If another
 * node got there first, this one catches up and decides again. One thread at a time may offer or settle.
 */
public final class Replica {
    private static final Logger LOG = LoggerFactory.getLogger(Replica.class);

    /** Only another write can show that writing works again, and a node marked unhealthy may be sent none. */
    private static final Duration WRITE_FAILURE_LINGERS = Duration.ofSeconds(30);

    enum Fate {
        COMMITTED,
        /** Another node had appended. Nothing was written or answered, and this node has now caught up. */
        OVERTAKEN,
        /** Its callers have been told that the outcome is unknown. */
        FAILED
    }

    /** Told of entries as they are committed, with the states before and after them. */
    public interface Keeper {
        void keep(List<Recorded> entries, Committed before, Committed after);
    }

    private final Journal journal;
    private final Past past;
    private final Keeper keeper;
    private final Feed feed;
    private final EntryDrafter drafter;
    private final Continuity continuity;
    private final Map<RefusalCode, Long> refusals = new ConcurrentHashMap<>();
    private final Freshness freshness = new Freshness();
    private final AtomicLong lostRaces = new AtomicLong();

    private volatile Committed committed;
    private volatile Tip tip;
    private volatile @Nullable String trouble;
    private volatile OptionalLong writeFailedAtNanos = OptionalLong.empty();

    public Replica(
            Journal journal,
            Committed from,
            Past past,
            Keeper keeper,
            Feed feed,
            EntryDrafter drafter,
            Continuity continuity) {
        this.continuity = continuity;
        this.journal = journal;
        this.past = past;
        this.keeper = keeper;
        this.feed = feed;
        this.drafter = drafter;
        committed = from;
        tip = from.position() == 0
                ? Tip.NONE
                : feed.fromStore(from.position() - 1, 1).get(0).tip();
        feed.resumeAt(from.position());
    }

    public Committed committed() {
        return committed;
    }

    public Tip tip() {
        return tip;
    }

    public long refusals(RefusalCode code) {
        return refusals.getOrDefault(code, 0L);
    }

    public Optional<String> trouble() {
        return continuity.objection().or(() -> Optional.ofNullable(trouble)).or(freshness::trouble);
    }

    public void requireCurrent() {
        if (trouble().isPresent() || !freshness.await()) {
            throw new Unavailable("This node cannot reach its journal, so it cannot say what is current");
        }
    }

    public boolean isFailingToWrite() {
        return writeFailedAtNanos.stream()
                .anyMatch(failed -> System.nanoTime() - failed < WRITE_FAILURE_LINGERS.toNanos());
    }

    public long lostRaces() {
        return lostRaces.get();
    }

    /** On the caller's thread. */
    Batch.Pending prepare(Submission submission) {
        return new Batch.Pending(drafter.prepare(submission, committed), new CompletableFuture<>());
    }

    /** Decides commands against what is committed, and answers none yet. */
    Batch decide(List<Batch.Pending> commands) {
        Batch batch = new Batch(new Draft(committed, past), drafter);
        commands.forEach(batch::decide);
        return batch;
    }

    /** Answers every command of the batch, one way or another. With none, it only follows the journal. */
    void settle(Batch first) {
        Batch batch = first;
        for (boolean again = false; offer(batch, again) == Fate.OVERTAKEN; again = true) {
            batch = decide(batch.commands());
        }
    }

    /** One attempt. */
    Fate offer(Batch batch) {
        return offer(batch, false);
    }

    /** @param caughtUp whether the journal has been read since all its commands arrived */
    private Fate offer(Batch batch, boolean caughtUp) {
        try {
            if (!confirm(batch, caughtUp)) {
                return Fate.OVERTAKEN;
            }
            if (trouble != null) {
                LOG.warn("The journal can be reached again");
                trouble = null;
            }
            batch.answer();
            return Fate.COMMITTED;
        } catch (RuntimeException | Error e) {
            // Whatever went wrong, the journal is the truth, and the next attempt catches up with it.
            report(e);
            batch.answerUnknown();
            return Fate.FAILED;
        }
    }

    /** Once for an outage, and once more if it turns out to be worse than one. */
    private void report(Throwable failure) {
        String cause = String.valueOf(failure.getMessage());
        if (trouble == null || (continuity.objection().isPresent() && !cause.equals(trouble))) {
            LOG.error("The journal cannot be used: {}", cause, failure instanceof StoreFailure ? null : failure);
        }
        trouble = cause;
    }

    /** Whether all that its answers rest on is now durable, and the latest in the journal. */
    private boolean confirm(Batch batch, boolean caughtUp) {
        continuity.requireRunning();
        Draft draft = batch.draft();
        if (draft.entries().isEmpty()) {
            // No append will show that these answers are current, so look, but only once: another node may never pause.
            return caughtUp || !catchUp(Meter.SILENT);
        } else if (append(draft)) {
            return true;
        } else if (catchUp(Meter.SILENT)) {
            lostRaces.incrementAndGet();
            return false;
        }
        throw new StoreFailure("The journal no longer ends at entry " + draft.base() + ", and has nothing after it");
    }

    private boolean append(Draft draft) {
        List<Recorded> entries = new ArrayList<>();
        for (Entry entry : draft.entries()) {
            entries.add(Recorded.after(
                    entries.isEmpty() ? tip : entries.get(entries.size() - 1).tip(), entry));
        }
        long asked = System.nanoTime();
        boolean appended;
        try {
            appended = journal.append(tip, entries.stream().map(Recorded::bytes).toList());
        } catch (StoreFailure e) {
            writeFailedAtNanos = OptionalLong.of(System.nanoTime());
            throw e;
        }
        writeFailedAtNanos = OptionalLong.empty();
        if (appended) {
            commit(entries, draft.state());
            continuity.agreed();
            freshness.shownAt(asked);
            draft.entries()
                    .forEach(entry ->
                            entry.refusals().forEach(refusal -> refusals.merge(refusal.code(), 1L, Long::sum)));
        }
        return appended;
    }

    /** Whether there was anything new. */
    public boolean catchUp(Meter meter) {
        long before = committed.position();
        long asked = System.nanoTime();
        Tip end = journal.tip();
        continuity.compare(tip, end);
        long head = end.position();
        ReadAhead store = new ReadAhead(feed, before, head);
        while (committed.position() < head) {
            List<Recorded> entries = store.next();
            if (!journal.isExtract()) {
                continuity.requireSequel(tip, entries);
            }
            Committed state = Catchup.over(entries, committed);
            commit(entries, state);
            meter.show("Replaying entries", state.position(), head);
        }
        continuity.agreed();
        freshness.shownAt(asked);
        return committed.position() > before;
    }

    private void commit(List<Recorded> entries, Committed state) {
        keeper.keep(entries, committed, state);
        feed.publish(entries);
        tip = entries.get(entries.size() - 1).tip();
        committed = state;
    }
}
