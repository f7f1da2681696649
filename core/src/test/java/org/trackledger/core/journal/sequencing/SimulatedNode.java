package org.trackledger.core.journal.sequencing;

import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.journal.Committed;
import org.trackledger.core.journal.Feed;
import org.trackledger.core.journal.Outcome;
import org.trackledger.core.journal.Past;
import org.trackledger.core.journal.Submission;
import org.trackledger.core.journal.Unavailable;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.journal.sequencing.Batch.Pending;
import org.trackledger.core.journal.store.Journal;

/** A real {@link Pipeline} that takes a turn when it is told to, with small batches and its index in memory. */
final class SimulatedNode implements Past {
    final Replica replica;
    String verdict;
    final Continuity continuity = new Continuity(reason -> verdict = reason, 0);
    final List<Entry> seen = new ArrayList<>();

    private final Queue<Pending> queue = new ArrayDeque<>();
    private final List<Pending> unanswered = new ArrayList<>();
    private boolean busy;

    SimulatedNode(Journal journal, InstantSource clock) {
        replica = new Replica(
                journal,
                Committed.NOTHING,
                this,
                (entries, before, after) -> entries.forEach(recorded -> seen.add(recorded.entry())),
                new Feed(journal),
                Rehearsals.drafter(Scene.TEST_CODES, clock),
                continuity);
    }

    CompletableFuture<Outcome> submit(Submission submission) {
        Pending pending = replica.prepare(submission);
        queue.add(pending);
        unanswered.add(pending);
        return pending.answer();
    }

    void turn() {
        if (!busy) {
            busy = true;
            new Pipeline(replica, Runnable::run, 1).run(List.of(), queue);
            busy = false;
        }
    }

    /** Its clients hear nothing more, though an append that it has sent may still land. */
    void crash() {
        unanswered.forEach(pending -> pending.answer().completeExceptionally(new Unavailable("crashed")));
    }

    @Override
    public Optional<Entry> entryWith(Key key, long upTo) {
        return seen.stream()
                .limit(upTo)
                .filter(entry -> Key.of(entry).equals(Optional.of(key)))
                .findFirst();
    }

    @Override
    public Stream<Entry> entriesOf(AuthorityId authority, long upTo) {
        return seen.stream()
                .limit(upTo)
                .filter(entry -> entry.eventsOf(authority).findAny().isPresent());
    }
}
