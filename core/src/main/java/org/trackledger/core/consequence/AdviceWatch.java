package org.trackledger.core.consequence;

import static org.trackledger.core.authority.Status.ISSUED;
import static org.trackledger.core.notice.AlarmKind.INCURSION;
import static org.trackledger.core.notice.AlarmKind.LIMIT_EXCEEDED;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Few;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.occupancy.Reach;
import org.trackledger.core.occupancy.TrafficPicture;
import org.trackledger.core.traffic.TrainEvent.TrainReported;
import org.trackledger.core.traffic.TrainId;
import org.trackledger.core.traffic.TrainState;

/** Raises the alarm that a train's advisory reports would call for, were they true. It never ends one, and changes nothing else. */
final class AdviceWatch {
    /** A feed repeats where a train last was, long after it has gone. That may stop a grant, and is no news. */
    private static final Duration NEWS_FOR = Duration.ofMinutes(10);

    private AdviceWatch() {}

    static void follow(TrainId train, Consequences entry) {
        List<TrainReported> places = entry.railway().advice().of(train);
        if (places.isEmpty() || places.get(0).seenAt().plus(NEWS_FOR).isBefore(entry.now())) {
            return;
        }
        List<TrainReported> earlier = entry.before().advice().of(train);
        // Two places that are both past the protection are one danger.
        List<Danger> raised = new ArrayList<>();
        for (TrainReported report : places) {
            for (Danger danger : dangersOf(report, places, entry)) {
                if (!Few.any(raised, danger::isTheSameAs)) {
                    raised.add(danger);
                    new Alarms(report, "an advisory report", earlier.stream().allMatch(report::hasMovedFrom), entry)
                            .raise(danger);
                }
            }
        }
    }

    /** Until a desk says where a train is, what was raised on advice stands. A warning to its driver still ends that alarm. */
    static void keepItsAlarms(TrainId train, Alarms alarms, Railway railway) {
        if (!railway.advice().of(train).isEmpty()) {
            alarms.active()
                    .filter(alarm -> alarm.authority() != null
                            && railway.occupancy().findLive(alarm.authority()).isPresent())
                    .forEach(alarms::hold);
        }
    }

    private static List<Danger> dangersOf(TrainReported report, List<TrainReported> places, Consequences entry) {
        TrainId id = report.train();
        Railway asIf = entry.railway().asIf(report);
        TrainState train = asIf.traffic().train(id);
        Extent reach = Reach.of(id, asIf);
        List<Danger> dangers = new ArrayList<>();
        asIf.occupancy()
                .liveAt(Stream.concat(Stream.of(id), reach.sites()))
                .filter(authority -> authority.status() == ISSUED)
                .forEach(authority -> {
                    if (authority.traffic().contains(id)) {
                        // On double line one of its places is always the other track, so it has left only if all of
                        // them say so.
                        if (places.stream().allMatch(place -> TrainWatch.isBeyondItsLimits(authority, place, asIf))) {
                            dangers.add(
                                    new Danger(LIMIT_EXCEEDED, authority, "is beyond the limits of " + authority.id()));
                        }
                    } else if (isPastItsProtection(authority, train, reach, asIf)) {
                        dangers.add(new Danger(INCURSION, authority, "is past the protection of " + authority.id()));
                    }
                });
        RestrictionWatch.nearing(id, asIf, entry.now()).forEach(dangers::add);
        return dangers;
    }

    private static boolean isPastItsProtection(AuthorityState authority, TrainState train, Extent reach, Railway asIf) {
        TrafficPicture traffic = new TrafficPicture(authority, asIf);
        return traffic.isIntruding(train)
                || (authority.fieldwork().working()
                        && !authority.fieldwork().transits().contains(train.id())
                        && traffic.endangersTheWork(train, reach)
                        && traffic.headsForTheWork(train));
    }
}
