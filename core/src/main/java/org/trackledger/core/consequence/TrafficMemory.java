package org.trackledger.core.consequence;

import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityEvent;
import org.trackledger.core.authority.AuthorityEvent.Assured;
import org.trackledger.core.authority.AuthorityEvent.EntryPermitted;
import org.trackledger.core.authority.AuthorityEvent.Issued;
import org.trackledger.core.authority.AuthorityEvent.TrafficEntered;
import org.trackledger.core.authority.AuthorityEvent.TrafficLeft;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.LastTraffic.LastTrain;
import org.trackledger.core.authority.Whereabouts;
import org.trackledger.core.decision.Event;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Place;
import org.trackledger.core.occupancy.OwnTrack;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.occupancy.TrafficPicture;
import org.trackledger.core.traffic.TrainEvent.TrainCleared;
import org.trackledger.core.traffic.TrainEvent.TrainNamed;
import org.trackledger.core.traffic.TrainEvent.TrainReported;
import org.trackledger.core.traffic.TrainId;
import org.trackledger.core.traffic.TrainState;

/** Keeps what has been said of trains from being forgotten: who has come and gone, and where a panel has put one. */
final class TrafficMemory {
    /** Positions are not exact, so a train may seem to slip back by this much. */
    private static final Distance SLACK = Distance.metres(50);

    private TrafficMemory() {}

    static void follow(Event cause, Consequences entry) {
        Railway railway = entry.railway();
        if (cause instanceof Assured assured
                && assured.lastTraffic() instanceof LastTrain last
                && last.location() instanceof Whereabouts.OnTrack at) {
            named(last.train(), new Place(at.track(), at.km()), entry.authority(assured.authority()), entry);

        } else if (cause instanceof Issued || cause instanceof EntryPermitted) {
            AuthorityState authority = entry.authority(((AuthorityEvent) cause).authority());
            authority.traffic().forEach(train -> ownTrain(train, authority, entry));
        } else if (cause instanceof TrainCleared cleared) {
            TrainId train = cleared.train();
            Stream.concat(
                            railway.occupancy()
                                    .carrying(train)
                                    .filter(own -> own.movements().expected().contains(train)),
                            railway.occupancy().dealingWith(train).filter(other -> remembers(other, train)))
                    .map(AuthorityState::id)
                    .distinct()
                    .forEach(id -> entry.add(new TrafficLeft(id, train)));
        } else if (cause instanceof TrainReported report) {
            railway.occupancy().carrying(report.train()).forEach(own -> ownTrain(report.train(), own, entry));
            railway.occupancy()
                    .dealingWith(report.train())
                    .filter(other -> other.kind().keepsTrafficOut()
                            && !other.traffic().contains(report.train())
                            && remembers(other, report.train()))
                    .filter(other ->
                            !report.cover().overlaps(railway.bearingsOf(other).protectedArea())
                                    || hasComeBack(report, other, entry))
                    .forEach(other -> entry.add(new TrafficLeft(other.id(), report.train())));
        }
    }

    static boolean remembers(AuthorityState authority, TrainId train) {
        return authority.movements().present().contains(train)
                || authority.movements().inside().contains(train);
    }

    /** A report that already has the train in the protected area says more than the panel does. */
    private static void named(TrainId train, Place place, AuthorityState authority, Consequences entry) {
        Extent area = entry.railway().bearingsOf(authority).protectedArea();
        TrainReported report = entry.railway().traffic().train(train).report();
        boolean placed = report != null
                && (report.cover().overlaps(area) || report.cover().extent().contains(place));
        if (area.contains(place) && !placed && !authority.assurances().hasSighted(train)) {
            entry.add(new TrainNamed(train, entry.now(), entry.happenedAt(), place));
        }
    }

    private static void ownTrain(TrainId train, AuthorityState authority, Consequences entry) {
        TrainReported report = entry.railway().traffic().train(train).report();
        if (report == null) {
            return;
        }
        Place front = report.front().place();
        boolean inLimits = report.cover().overlaps(authority.limits());
        boolean entered = authority.movements().inside().contains(train);
        if (!entered && inLimits && authority.limits().contains(front)) {
            entry.add(new TrafficEntered(authority.id(), train));
        } else if (entered && !inLimits) {
            OwnTrack own = new OwnTrack(train, entry.railway());
            if (own.wayOutOf(authority).contains(front)
                    || Few.any(
                            own.authorities(),
                            next -> !next.id().equals(authority.id())
                                    && next.limits().contains(front))) {
                entry.add(new TrafficLeft(authority.id(), train));
            }
        }
    }

    /** A train that was excused for having passed is not, once it is coming backward, or is where it could not run on to. */
    private static boolean hasComeBack(TrainReported now, AuthorityState authority, Consequences entry) {
        TrainState before = entry.before().traffic().train(now.train());
        TrainReported was = before.report();
        if (was != null
                && was.state().isUnderWay()
                && before.presumedBeyond().isEmpty()
                && !new TrafficPicture(authority, entry.before())
                        .approachOf(before)
                        .overlaps(now.cover().extent())) {
            return true;
        }
        Heading front = now.front();
        return was != null
                && was.state().isUnderWay()
                && was.front().track().equals(front.track())
                && was.front().direction() == front.direction()
                && was.front().km().isBeyond(front.km().moved(front.direction(), SLACK), front.direction());
    }
}
