package org.trackledger.core.journal.sequencing;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.admin.AdminCommand.ChangeKey;
import org.trackledger.core.journal.format.Recorded;
import org.trackledger.core.journal.format.Tip;
import org.trackledger.core.journal.store.Journal;
import org.trackledger.core.journal.store.StoreFailure;

/** Whether the store still has the past that this node has seen. A store that has grown a different one ends the node. */
public final class Continuity {
    private static final String ADVICE =
            ", so entries have been lost, replaced or altered. Run `trackledger reconcile` on this node's folder, then start it with a new one";

    private final Consumer<String> remember;
    private final long openedAt;
    private volatile @Nullable String loss;
    private volatile @Nullable String halt;

    /**
     * @param remember told why the node has stopped, so that a restart does not clear it
     * @param openedAt the journal's head when the node's secret was checked
     */
    public Continuity(Consumer<String> remember, long openedAt) {
        this.openedAt = openedAt;
        this.remember = remember;
    }

    /** How the store's past is not this node's, if it is not. */
    public Optional<String> loss() {
        return Optional.ofNullable(loss);
    }

    /** Why the node must answer nothing, if so. */
    public Optional<String> objection() {
        return Optional.ofNullable(halt).or(this::loss);
    }

    public void halt(String reason) {
        halt = reason;
    }

    public void requireRunning() {
        String reason = halt;
        if (reason != null) {
            throw new StoreFailure(reason);
        }
    }

    /** A store that is only shorter may yet be given the same entries back, so that is not final. */
    void compare(Tip ours, Tip stores) {
        if (stores.position() < ours.position()) {
            throw lost("the journal ends at entry " + stores.position() + ", and this node has seen " + ours.position()
                    + ADVICE);
        } else if (stores.position() == ours.position() && !stores.equals(ours)) {
            throw forked(ours);
        }
    }

    public void requireWithin(Journal journal, Tip ours) {
        compare(ours, journal.tip());
        if (!Tip.NONE.equals(ours)
                && !Tip.of(
                                ours.position(),
                                journal.readKnown(ours.position() - 1, 1).get(0))
                        .equals(ours)) {
            throw forked(ours);
        }
    }

    void requireSequel(Tip ours, List<Recorded> entries) {
        Tip previous = ours;
        for (Recorded next : entries) {
            if (!Recorded.follows(previous, next.bytes())) {
                throw forked(previous);
            } else if (next.position() > openedAt && next.entry().command() instanceof ChangeKey) {
                halt("the ledger's secret has been changed: restart this node with the new one");
            }
            previous = next.tip();
        }
    }

    void agreed() {
        loss = null;
    }

    private StoreFailure forked(Tip ours) {
        String reason = "this node has stopped for good: the journal has a different past from the " + ours.position()
                + " entries that it had seen" + ADVICE;
        halt = reason;
        StoreFailure failure = lost(reason);
        remember.accept(reason);
        return failure;
    }

    private StoreFailure lost(String reason) {
        loss = reason;
        return new StoreFailure(reason);
    }
}
