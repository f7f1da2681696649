package org.trackledger.core.journal;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.axonframework.eventhandling.TrackedEventMessage;
import org.axonframework.messaging.StreamableMessageSource;
import org.trackledger.core.authority.SecurityCodes;
import org.trackledger.core.journal.format.Recorded;
import org.trackledger.core.journal.store.Journal;
import org.trackledger.core.journal.store.Meter;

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
    private final Index index;
    private final Feed feed;
    private final JournalEventStore eventStore;
    private final Replica replica;
    private final Sequencer sequencer;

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
        this.journal = journal;
        this.clock = clock;
        feed = new Feed(journal);
        index = new Index(folder.resolve("index.db"), journal, feed);
        JournalStorageEngine engine = new JournalStorageEngine(feed);
        eventStore = new JournalEventStore(engine, feed);
        try {
            snapshots = new Snapshots(folder.resolve("snapshots.db"), journal, feed, snapshotEvery);
        } catch (RuntimeException e) {
            index.close();
            throw e;
        }
        try {
            replica = new Replica(
                    journal,
                    snapshots.load(snapshots.latestPositionUpTo(index.openedAt()), Map.of()),
                    index,
                    this::keep,
                    feed,
                    new Clerk(new Decider(eventStore, engine), codes, clock));
            replica.catchUp(meter);
            // A long replay leaves it as far behind as the replay took.
            replica.catchUp(meter);
        } catch (RuntimeException e) {
            snapshots.close();
            index.close();
            throw e;
        }
        rewind = new Rewind(feed, snapshots, replica::committed);
        sequencer = new Sequencer(replica);
        sequencer.start();
    }

    private void keep(List<Recorded> entries, Committed before, Committed after) {
        entries.forEach(index::add);
        snapshots.consider(before.position(), after, entries.get(entries.size() - 1));
    }

    /** Completes once the outcome is durable, or with {@link BadInput}, {@link NotFound}, {@link KeyReused} or {@link Unavailable}. */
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

    /** Committed events for Axon's processors. Each entry's are followed by its {@link EntryClosed}. */
    public StreamableMessageSource<TrackedEventMessage<?>> events() {
        return eventStore;
    }

    /** Why this node cannot show that it is current, if it cannot. */
    public Optional<String> trouble() {
        return replica.trouble();
    }

    /** Returns once this node has all that any node had answered half a second ago, or throws {@link Unavailable}. */
    public void requireCurrent() {
        replica.requireCurrent();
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
        snapshots.close();
        index.close();
    }
}
