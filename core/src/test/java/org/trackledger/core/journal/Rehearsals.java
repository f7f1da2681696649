package org.trackledger.core.journal;

import java.time.InstantSource;
import java.util.function.Function;
import org.trackledger.core.authority.SecurityCodes;
import org.trackledger.core.journal.store.MemoryJournal;

/** Like {@link Rehearsal}, but each thread wires Axon once, because that takes longer than most tests do. */
public final class Rehearsals {
    private static final ThreadLocal<Decider> DECIDER = ThreadLocal.withInitial(() -> {
        Feed nothing = new Feed(new MemoryJournal());
        JournalStorageEngine engine = new JournalStorageEngine(nothing);
        return new Decider(new JournalEventStore(engine, nothing), engine);
    });

    private Rehearsals() {}

    public static Function<Submission, Outcome> begin(SecurityCodes codes, InstantSource clock) {
        Draft draft = new Draft(Committed.NOTHING, Past.NONE);
        return submission -> clerk(codes, clock).take(submission, draft);
    }

    static Clerk clerk(SecurityCodes codes, InstantSource clock) {
        return new Clerk(DECIDER.get(), codes, clock);
    }
}
