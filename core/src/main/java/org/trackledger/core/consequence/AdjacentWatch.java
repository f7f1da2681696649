package org.trackledger.core.consequence;

import org.trackledger.core.authority.AuthorityEvent;
import org.trackledger.core.authority.AuthorityEvent.AdjacentOpened;
import org.trackledger.core.authority.AuthorityEvent.AdjacentProtected;
import org.trackledger.core.authority.AuthorityEvent.Cancelled;
import org.trackledger.core.authority.AuthorityEvent.Fulfilled;
import org.trackledger.core.authority.AuthorityEvent.WorkStopped;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.network.Few;

/** Stops work that relied on another authority for an adjacent line, once that one no longer keeps trains off it. */
final class AdjacentWatch {
    private AdjacentWatch() {}

    static void follow(Consequences entry) {
        // Work that stops here may be what a third authority relied on, so the events grow as they are read.
        for (int index = 0; index < entry.events().size(); index++) {
            if (entry.events().get(index) instanceof AuthorityEvent event
                    && (event instanceof Fulfilled || event instanceof Cancelled || event instanceof WorkStopped)) {
                AuthorityState other = entry.authority(event.authority());
                entry.railway().occupancy().relyingOn(other).toList().forEach(answer -> review(answer, other, entry));
            }
        }
    }

    private static void review(AdjacentProtected answer, AuthorityState other, Consequences entry) {
        boolean stands = Few.any(
                entry.railway().bearingsOf(entry.authority(answer.authority())).adjacentLines(),
                line -> line.track().equals(answer.track()) && line.isHeldBy(other));
        if (!stands && !other.id().equals(answer.authority())) {
            entry.add(new AdjacentOpened(answer.authority(), answer.track(), other.id()));
            entry.interrupt(
                    answer.authority(),
                    other.id() + " no longer keeps trains off " + answer.track() + ", beside the work");
        }
    }
}
