package org.trackledger.core.journal;

import java.time.InstantSource;
import org.trackledger.core.authority.SecurityCodes;
import org.trackledger.core.journal.axon.AxonCommandSide;
import org.trackledger.core.journal.sequencing.Draft;
import org.trackledger.core.journal.sequencing.EntryDrafter;
import org.trackledger.core.occupancy.Railway;

/** Decides exactly as a ledger would, on the caller's thread, and keeps nothing. It is one draft, never committed. */
public final class Rehearsal {
    private final Draft draft = new Draft(Committed.NOTHING, Past.NONE);
    private final EntryDrafter drafter;

    public Rehearsal(SecurityCodes codes, InstantSource clock) {

        drafter = new EntryDrafter(new AxonCommandSide(), codes, clock);
    }

    public Outcome decide(Submission submission) {
        return drafter.take(submission, draft);
    }

    public Railway railway() {
        return draft.state().railway();
    }

    /** Passes over the number that a request would have had, so that later ones are numbered as if it had been accepted. */
    public void skipANumber() {
        draft.skipANumber();
    }
}
