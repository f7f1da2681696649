package org.trackledger.core.journal.sequencing;

import java.time.InstantSource;
import java.util.function.Function;
import org.trackledger.core.authority.SecurityCodes;
import org.trackledger.core.journal.Committed;
import org.trackledger.core.journal.Outcome;
import org.trackledger.core.journal.Past;
import org.trackledger.core.journal.Submission;
import org.trackledger.core.journal.axon.AxonCommandSide;

/** Like {@link Rehearsal}, but each thread wires Axon once, because that takes longer than most tests do. */
public final class Rehearsals {
    private static final ThreadLocal<AxonCommandSide> DECIDER = ThreadLocal.withInitial(AxonCommandSide::new);

    private Rehearsals() {}

    public static Function<Submission, Outcome> begin(SecurityCodes codes, InstantSource clock) {
        Draft draft = new Draft(Committed.NOTHING, Past.NONE);
        return submission -> drafter(codes, clock).take(submission, draft);
    }

    static EntryDrafter drafter(SecurityCodes codes, InstantSource clock) {
        return new EntryDrafter(DECIDER.get(), codes, clock);
    }
}
