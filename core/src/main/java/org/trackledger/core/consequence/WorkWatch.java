package org.trackledger.core.consequence;

import static org.trackledger.core.authority.DutyKind.PLACE_PROTECTION;

import java.util.Optional;
import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityEvent;
import org.trackledger.core.authority.AuthorityEvent.Authorised;
import org.trackledger.core.authority.AuthorityEvent.Cancelled;
import org.trackledger.core.authority.AuthorityEvent.Fulfilled;
import org.trackledger.core.authority.AuthorityEvent.ProtectionPlaced;
import org.trackledger.core.authority.AuthorityEvent.ProtectionRemoved;
import org.trackledger.core.authority.AuthorityEvent.StaffReturned;
import org.trackledger.core.authority.AuthorityEvent.StaffTaken;
import org.trackledger.core.authority.AuthorityEvent.WorkStopped;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.Duties.Duty;
import org.trackledger.core.decision.Event;
import org.trackledger.core.fieldwork.FieldCheck;
import org.trackledger.core.network.Extent;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.protection.Ground;
import org.trackledger.core.protection.Shortfall;
import org.trackledger.core.traffic.TrainEvent.TrainReported;

/** Stops work whose protection is no longer enough, whether by its holder's act or by a neighbour's. */
final class WorkWatch {
    private WorkWatch() {}

    static void follow(Event cause, Consequences entry) {
        if (cause instanceof TrainReported report) {
            entry.railway()
                    .liveAt(
                            report.cover().extent(),
                            other -> other.terms().stabledTraffic().contains(report.train()))
                    .forEach(authority -> review(authority, true, entry));
        }
        if (cause instanceof AlarmRaised lost && lost.inDoubt() != null) {
            Extent inDoubt = lost.inDoubt();
            entry.railway()
                    .liveAt(inDoubt, other -> other.footprint().limits().overlaps(inDoubt))
                    .forEach(authority -> entry.interrupt(authority.id(), lost.message()));
        }
        if (!(cause instanceof AuthorityEvent event)) {
            return;
        }
        boolean changesItsOwn =
                event instanceof ProtectionPlaced || event instanceof StaffTaken || event instanceof StaffReturned;
        boolean changesItsNeighbours = event instanceof Authorised
                || event instanceof Fulfilled
                || event instanceof Cancelled
                || event instanceof ProtectionPlaced
                || event instanceof ProtectionRemoved;
        AuthorityState authority = entry.authority(event.authority());
        if (changesItsOwn) {
            review(authority, false, entry);
        }
        if (changesItsNeighbours && authority.progress().authorised() != null) {
            Railway railway = entry.railway();
            Stream.of(
                            railway.occupancy().sharingZonesWith(authority, railway.network()),
                            railway.occupancy().sharingTrackWith(authority),
                            railway.workingWithin(Ground.FURTHEST, authority))
                    .flatMap(neighbours -> neighbours)
                    .distinct()
                    .forEach(neighbour -> review(neighbour, true, entry));
        }
    }

    /** @param untold whether the holder cannot know of the change, and so is owed word of it as a duty */
    private static void review(AuthorityState authority, boolean untold, Consequences entry) {
        boolean working = authority.fieldwork().working();
        if (!working && !authority.duties().owed().contains(new Duty(PLACE_PROTECTION, null))) {
            return;
        }
        Optional<Shortfall> shortfall =
                new FieldCheck(authority, entry.railway()).shortfalls().findFirst();
        if (shortfall.isEmpty()) {
            entry.discharge(authority.id(), PLACE_PROTECTION, duty -> true);
        } else if (working) {
            entry.add(new WorkStopped(authority.id(), shortfall.get().message()));
            if (untold) {
                entry.owe(authority.id(), PLACE_PROTECTION, null);
            }
        }
    }
}
