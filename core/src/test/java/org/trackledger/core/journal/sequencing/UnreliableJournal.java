package org.trackledger.core.journal.sequencing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.journal.format.Recorded;
import org.trackledger.core.journal.format.Tip;
import org.trackledger.core.journal.store.Journal;
import org.trackledger.core.journal.store.MemoryJournal;
import org.trackledger.core.journal.store.StoreFailure;

/** One journal behind a network that loses, delays and repeats the past, as a seed dictates. */
final class UnreliableJournal implements Journal {
    /** A breach of the port's contract, to show that the simulation notices. */
    enum Planted {
        NOTHING,
        APPENDS_WITHOUT_ITS_CONDITION,
        CONFIRMS_BEFORE_IT_IS_DURABLE,
        CALLS_A_TIMEOUT_A_SUCCESS,
        APPENDS_BY_POSITION_ALONE
    }

    MemoryJournal truth = new MemoryJournal();

    /** Other nodes' doings, between a node's deciding and its append's arriving. */
    Runnable meanwhile = () -> {};

    boolean calm;

    private final List<Runnable> inFlight = new ArrayList<>();
    private final Random random;
    private final Planted planted;
    private final Map<String, Integer> tally;

    UnreliableJournal(Random random, Planted planted, Map<String, Integer> tally) {
        this.random = random;
        this.planted = planted;
        this.tally = tally;
    }

    boolean suffers(String fault, int oneIn) {
        boolean now = !calm && random.nextInt(oneIn) == 0;
        if (now) {
            tally.merge(fault, 1, Integer::sum);
        }
        return now;
    }

    /** As a failover to a standby that was behind does. */
    void loseAllAfter(long position) {
        MemoryJournal standby = new MemoryJournal();
        standby.append(0, truth.read(0, (int) position));
        truth = standby;
    }

    List<Entry> entries() {
        return truth.read(0, (int) truth.head()).stream()
                .map(bytes -> Recorded.read(Recorded.positionOf(bytes), bytes).entry())
                .toList();
    }

    /** An append that timed out may still arrive. */
    void deliverLate() {
        if (!inFlight.isEmpty()) {
            inFlight.remove(random.nextInt(inFlight.size())).run();
        }
    }

    @Override
    public long head() {
        if (suffers("unreachable", 25)) {
            throw new StoreFailure("unreachable");
        }
        return visible();
    }

    @Override
    public Tip tip() {
        long head = head();
        return head == 0 ? Tip.NONE : Tip.of(head, truth.read(head - 1, 1).get(0));
    }

    private long visible() {
        return Math.max(0, truth.head() - (suffers("stale read", 10) ? 1 + random.nextInt(4) : 0));
    }

    @Override
    public boolean append(long expectedHead, List<byte[]> entries) {
        throw new AssertionError("A node must say which entry it follows");
    }

    @Override
    public boolean append(Tip expected, List<byte[]> entries) {
        meanwhile.run();
        if (suffers("timeout", 12)) {
            inFlight.add(() -> truth.append(expected, entries));
            if (planted == Planted.CALLS_A_TIMEOUT_A_SUCCESS) {
                return true;
            }
            throw new StoreFailure("timed out");
        } else if (planted == Planted.CONFIRMS_BEFORE_IT_IS_DURABLE && suffers("lost write", 20)) {
            return expected.equals(truth.tip());
        }
        boolean appended = switch (planted) {
            case APPENDS_WITHOUT_ITS_CONDITION -> truth.append(truth.head(), entries);
            case APPENDS_BY_POSITION_ALONE -> truth.append(expected.position(), entries);
            default -> truth.append(expected, entries);
        };
        if (suffers("lost acknowledgement", 12)) {
            throw new StoreFailure("the connection was lost");
        }
        return appended;
    }

    @Override
    public List<byte[]> read(long after, int limit) {
        return truth.read(after, (int) Math.max(
                0, Math.min(1 + random.nextInt(Math.min(limit, 30)), visible() - after)));
    }

    @Override
    public void close() {}
}
