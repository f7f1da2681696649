package org.trackledger.core.consequence;

import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AuthorityEvent;
import org.trackledger.core.authority.AuthorityEvent.AdjacentOpened;
import org.trackledger.core.authority.AuthorityEvent.AdjacentProtected;
import org.trackledger.core.authority.AuthorityEvent.Cancelled;
import org.trackledger.core.authority.AuthorityEvent.Fulfilled;
import org.trackledger.core.authority.AuthorityEvent.ProtectionPlaced;
import org.trackledger.core.authority.AuthorityEvent.ProtectionRemoved;
import org.trackledger.core.authority.AuthorityEvent.TransitBegun;
import org.trackledger.core.authority.AuthorityEvent.WorkStopped;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.decision.Event;
import org.trackledger.core.fieldwork.Flanks;
import org.trackledger.core.network.Extent;
import org.trackledger.core.notice.AlarmKind;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.traffic.TrainId;

/** Stops work that relied on another authority for an adjacent line, once that one no longer keeps trains off it. */
final class AdjacentWatch {
    private AdjacentWatch() {}

    static void follow(Consequences entry) {
        // Work that stops here may be what a third authority relied on, so the events grow as they are read.
        for (int index = 0; index < entry.events().size(); index++) {
            AuthorityId weakened = weakenedBy(entry.events().get(index));
            if (weakened != null) {
                entry.railway()
                        .occupancy()
                        .relyingOn(entry.authority(weakened))
                        .toList()
                        .forEach(answer -> review(answer, weakened, entry));
            }
        }
    }

    /** For a train whose reach may have changed. */
    static void follow(TrainId train, Extent reach, Consequences entry) {
        for (AdjacentProtected answer :
                entry.railway().occupancy().answeringFor(reach).toList()) {
            Flanks flanks = new Flanks(entry.authority(answer.authority()), entry.railway());
            flanks.reliedOnBy(answer)
                    .filter(line -> flanks.comesAlong(line, train, reach))
                    .ifPresent(line -> stop(answer, "Train " + train + " can reach", entry));
        }
    }

    private static @Nullable AuthorityId weakenedBy(Event event) {
        if (event instanceof AlarmRaised alarm) {
            return alarm.kind() == AlarmKind.INCURSION ? alarm.authority() : null;
        }
        return event instanceof Fulfilled
                        || event instanceof Cancelled
                        || event instanceof WorkStopped
                        || event instanceof ProtectionPlaced
                        || event instanceof ProtectionRemoved
                        || event instanceof TransitBegun
                ? ((AuthorityEvent) event).authority()
                : null;
    }

    private static void review(AdjacentProtected answer, AuthorityId under, Consequences entry) {
        Flanks flanks = new Flanks(entry.authority(answer.authority()), entry.railway());
        flanks.reliedOnBy(answer).flatMap(line -> flanks.gapIn(line, under)).ifPresent(gap -> {
            if (entry.railway().occupancy().findLive(under).isEmpty()) {
                entry.add(new AdjacentOpened(answer.authority(), answer.track(), under));
            }
            stop(answer, gap, entry);
        });
    }

    private static void stop(AdjacentProtected answer, String gap, Consequences entry) {
        entry.interrupt(answer.authority(), gap + " " + answer.track() + ", beside the work");
    }
}
