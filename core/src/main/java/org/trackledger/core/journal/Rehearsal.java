package org.trackledger.core.journal;

import java.time.InstantSource;
import org.trackledger.core.authority.SecurityCodes;
import org.trackledger.core.journal.store.MemoryJournal;
import org.trackledger.core.occupancy.Railway;

/** Decides exactly as a ledger would, on the caller's thread, and keeps nothing. It is one draft, never committed. */
public final class Rehearsal {
    private final Draft draft = new Draft(Committed.NOTHING, Past.NONE);
    private final Clerk clerk;

    public Rehearsal(SecurityCodes codes, InstantSource clock) {
        Feed nothing = new Feed(new MemoryJournal());
        JournalStorageEngine engine = new JournalStorageEngine(nothing);
        clerk = new Clerk(new Decider(new JournalEventStore(engine, nothing), engine), codes, clock);
    }

    public Outcome decide(Submission submission) {
        return clerk.take(submission, draft);
    }

    public Railway railway() {
        return draft.state().railway();
    }

    /** Passes over the number that a request would have had, so that later ones are numbered as if it had been accepted. */
    public void skipANumber() {
        draft.skipANumber();
    }
}
