package org.trackledger.core.journal;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.LongStream;
import org.axonframework.eventhandling.TrackedEventMessage;
import org.axonframework.messaging.StreamableMessageSource;
import org.trackledger.core.authority.AuthorityEvent;
import org.trackledger.core.authority.AuthorityEvent.Requested;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.SecurityCodes;
import org.trackledger.core.decision.RefusalCode;
import org.trackledger.core.journal.axon.AxonCommandSide;
import org.trackledger.core.journal.axon.JournalSource;
import org.trackledger.core.journal.format.Recorded;
import org.trackledger.core.journal.format.Tip;
import org.trackledger.core.journal.sequencing.Continuity;
import org.trackledger.core.journal.sequencing.EntryDrafter;
import org.trackledger.core.journal.sequencing.EntryIndex;
import org.trackledger.core.journal.sequencing.Replica;
import org.trackledger.core.journal.sequencing.Sequencer;
import org.trackledger.core.journal.snapshot.Snapshots;
import org.trackledger.core.journal.store.Journal;
import org.trackledger.core.journal.store.Meter;
import org.trackledger.core.journal.store.Witness;

/** One node of a ledger: the way in for commands, and the source of everything that is read. */
public final class Ledger implements AutoCloseable {
    /** How often an idle node looks for what other processes have appended. */
    public static final Duration FOLLOW_INTERVAL = Duration.ofMillis(50);

    private static final Duration PATIENCE = Duration.ofSeconds(30);

    /** The most entries that are replayed to start up, or to read any moment of the past. */
    public static final int SNAPSHOT_EVERY = 5000;

    private final Journal journal;
    private final Snapshots snapshots;
    private final Rewind rewind;
    private final InstantSource clock;
    private final EntryIndex index;
    private final Feed feed;

    private final Witness witness;
    private final Continuity continuity;

    /** A long replay need not copy what the witness would only drop again. */
    private final long witnessAfter;

    private final Replica replica;
    private final Sequencer sequencer;
    private final Deque<Runnable> files = new ArrayDeque<>();

    /**
     * Replays the journal and starts deciding. The caller still owns the journal, and closes it afterwards.
     *
     * @param folder for the node's own index and snapshots
     */
    public Ledger(Journal journal, Path folder, SecurityCodes codes, InstantSource clock) {
        this(journal, folder, codes, clock, SNAPSHOT_EVERY, Meter.SILENT);
    }

    public Ledger(
            Journal journal, Path folder, SecurityCodes codes, InstantSource clock, int snapshotEvery, Meter meter) {
        this(journal, folder, folder, codes, clock, snapshotEvery, meter);
    }

    /** @param lasting for what the node has seen, which unlike its index and snapshots cannot be made again */
    public Ledger(
            Journal journal,
            Path folder,
            Path lasting,
            SecurityCodes codes,
            InstantSource clock,
            int snapshotEvery,
            Meter meter) {
        this.journal = journal;
        this.clock = clock;
        feed = new Feed(journal);

        try {
            witness = new Witness(lasting);
            files.push(witness::close);
            Tip seen = witness.tip();
            long openedAt = journal.head();
            continuity = new Continuity(witness::stopForGood, openedAt);
            witness.verdict().ifPresent(continuity::halt);
            continuity.requireRunning();
            continuity.requireWithin(journal, seen);
            witnessAfter = openedAt - Witness.KEPT;
            index = new EntryIndex(folder.resolve("index.db"), journal, feed);
            files.push(index::close);
            snapshots = new Snapshots(folder.resolve("snapshots.db"), journal, feed, snapshotEvery);
            files.push(snapshots::close);
            Committed start = snapshots.load(snapshots.latestPositionUpTo(index.openedAt()), Map.of());
            replica = new Replica(
                    journal,
                    start,
                    index,
                    this::keep,
                    feed,
                    new EntryDrafter(new AxonCommandSide(), codes, clock),
                    continuity);
            // A folder from before there were witnesses lacks the two entries that its snapshot rests on.
            witness.keep(LongStream.of(start.networkPosition(), start.position())
                    .filter(position -> position > seen.position())
                    .mapToObj(feed::get)
                    .toList());
            replica.catchUp(meter);
            // A long replay leaves it as far behind as the replay took, and the store may have failed over meanwhile.
            continuity.requireWithin(journal, seen);
            replica.catchUp(meter);
        } catch (RuntimeException e) {
            files.forEach(Runnable::run);
            throw e;
        }
        rewind = new Rewind(feed, snapshots, replica::committed);
        sequencer = new Sequencer(replica);
        sequencer.start();
    }

    private void keep(List<Recorded> entries, Committed before, Committed after) {
        witness.keep(entries.stream()
                .filter(recorded ->
                        recorded.position() > witnessAfter || recorded.entry().publishesANetwork())
                .toList());
        entries.forEach(index::add);
        snapshots.consider(before.position(), after, entries);
    }

    /** Completes once the outcome is durable, or with {@link BadInput}, {@link NotFound}, {@link KeyReused}, {@link Outdated} or {@link Unavailable}. */
    public CompletableFuture<Outcome> submit(Submission submission) {
        return sequencer.submit(submission);
    }

    /** Submits, and waits. */
    public Outcome decide(Submission submission) {
        try {
            return submit(submission).get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } catch (TimeoutException e) {
            throw new Unavailable("The outcome is not yet known");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Unavailable("The outcome is not yet known");
        }
    }

    public Committed committed() {
        return replica.committed();
    }

    /** The ledger's time: the clock's, unless the journal is already past it. */
    public Instant now() {
        return committed().timeOr(clock);
    }

    public Feed feed() {
        return feed;
    }

    public Rewind rewind() {
        return rewind;
    }

    public Journal journal() {
        return journal;
    }

    /**
     * Durable events for Axon's processors, as domain event messages. Each entry's are followed by its {@link EntryClosed}.
     * Their metadata has the entry's {@code position}, {@code client} and {@code command}. Where it has them, it also has
     * {@code actor}, {@code actorName}, {@code desk} and {@code occurredAt}.
     */
    public StreamableMessageSource<TrackedEventMessage<?>> events() {
        return new JournalSource(
                feed,
                rewind,
                clock,
                (id, upTo) -> index.entriesOf(id, upTo)
                        .flatMap(entry -> entry.eventsOf(id))
                        .count());
    }

    /** For a node's own projections, which find trains' events in each {@link EntryClosed}, and need no sequence numbers. */
    public StreamableMessageSource<TrackedEventMessage<?>> bareEvents() {
        return new JournalSource(feed, rewind, clock, null);
    }

    /** As the entries up to a position leave it, whether or not it has ended. An extract may lack its request. */
    public Optional<AuthorityState> authority(AuthorityId id, long upTo) {
        List<AuthorityEvent> events =
                index.entriesOf(id, upTo).flatMap(entry -> entry.eventsOf(id)).toList();
        return events.isEmpty() || !(events.get(0) instanceof Requested)
                ? Optional.empty()
                : AuthorityState.replay(events);
    }

    /** Why this node cannot show that it is current, if it cannot. */
    public Optional<String> trouble() {
        return replica.trouble();
    }

    /** Returns once this node has all that any node had answered half a second ago, or throws {@link Unavailable}. */
    public void requireCurrent() {
        replica.requireCurrent();
    }

    /** How the store's past is not the one that this node has seen, if it is not. */
    public Optional<String> loss() {
        return continuity.loss();
    }

    /** Why this node must answer nothing and sign nothing, if so. Unlike other trouble, waiting will not mend it. */
    public Optional<String> objection() {
        return continuity.objection();
    }

    /** Asks the store now, and throws {@link Unavailable} unless it still has all that this node has seen. */
    public void requireOnePast() {
        if (objection().isPresent() || !journal.holds(replica.tip())) {
            throw new Unavailable("This node will not sign, because "
                    + objection().orElse("the journal no longer has all that it has seen"));
        }
    }

    /** How many times this node has recorded that refusal, since it started. */
    public long refusals(RefusalCode code) {
        return replica.refusals(code);
    }

    public int waiting() {
        return sequencer.waiting();
    }

    public long lostRaces() {
        return replica.lostRaces();
    }

    /** Whether its last append failed, lately. Reads may still be current. */
    public boolean isFailingToWrite() {
        return replica.isFailingToWrite();
    }

    @Override
    public void close() {
        sequencer.close();
        files.forEach(Runnable::run);
    }
}
