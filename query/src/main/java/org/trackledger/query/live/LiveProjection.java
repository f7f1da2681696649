package org.trackledger.query.live;

import java.util.function.Supplier;
import org.axonframework.eventhandling.EventHandler;
import org.trackledger.core.journal.Committed;
import org.trackledger.core.journal.EntryClosed;
import org.trackledger.core.journal.Watermark;
import org.trackledger.core.journal.format.Entry;

/** The readers' own railway. It moves an entry at a time, so nobody sees half of one. */
public final class LiveProjection {
    private final Supplier<Committed> decided;
    private final Watermark progress;
    private volatile Committed state;

    public LiveProjection(Committed start) {
        this(() -> start);
    }

    /** @param decided the ledger's own railway, which is taken over whenever it is far enough on, to save working it out again */
    public LiveProjection(Supplier<Committed> decided) {
        this.decided = decided;
        Committed start = decided.get();
        state = start;
        progress = new Watermark(start.position());
    }

    public Committed state() {
        return state;
    }

    public Watermark progress() {
        return progress;
    }

    @EventHandler
    void on(EntryClosed closed) {
        Entry entry = closed.recorded().entry();
        // After a failure the processor delivers its last batch again.
        if (entry.position() > progress.position()) {
            Committed latest = decided.get();
            Committed next = latest.position() >= entry.position() ? latest : state().after(entry);
            state = next;
            progress.raiseTo(next.position());
        }
    }
}
