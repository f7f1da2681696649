package org.trackledger.core.consequence;

import static org.trackledger.core.notice.AlarmKind.TRAIN_NOT_WARNED;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityEvent.Issued;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.decision.Event;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Network;
import org.trackledger.core.notice.NoticeEvent;
import org.trackledger.core.notice.NoticeEvent.RestrictionImposed;
import org.trackledger.core.notice.NoticeEvent.RestrictionLifted;
import org.trackledger.core.notice.NoticeEvent.TrainWarned;
import org.trackledger.core.occupancy.Leap;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.occupancy.WarningsOwed;
import org.trackledger.core.traffic.TrainEvent.TrainReported;
import org.trackledger.core.traffic.TrainId;
import org.trackledger.core.traffic.TrainState;

/** Sees that each driver is told of each restriction, and raises an alarm for one who is not. */
final class RestrictionWatch {
    private RestrictionWatch() {}

    /** A SPA is issued with the restrictions on its way, and that is its driver's warning. */
    static void follow(Event cause, Consequences entry) {
        if (cause instanceof Issued issued && issued.authority().kind().movesATrain()) {
            AuthorityState spa = entry.authority(issued.authority());
            entry.railway()
                    .notices()
                    .restrictionsOn(spa.limits())
                    .forEach(imposed -> spa.traffic()
                            .forEach(train -> entry.add(new TrainWarned(
                                    imposed.id(),
                                    spa.id(),
                                    train,
                                    imposed.restriction().range(),
                                    entry.now(),
                                    imposed.restriction()
                                            .wording(entry.railway().network())))));
        }
    }

    /** A fulfilment's restrictions arise after the trains have been looked at. */
    static void followNewRestrictions(Consequences entry) {
        TrafficWatch.follow(
                Lists.without(
                        entry.events(),
                        event -> !(event instanceof RestrictionImposed imposed && imposed.authority() != null)),
                entry);
    }

    /** The trains whose alarms a notice may raise or end. */
    static Stream<TrainId> trainsConcernedBy(NoticeEvent notice, Consequences entry) {
        if (notice instanceof RestrictionImposed imposed) {
            return owed(entry).toWarnOf(imposed).stream();
        } else if (notice instanceof RestrictionLifted) {
            return entry.railway()
                    .notices()
                    .activeAlarms()
                    .filter(alarm -> notice.id().equals(alarm.restriction()))
                    .flatMap(alarm -> Stream.ofNullable(alarm.train()));
        }
        return notice instanceof TrainWarned told ? Stream.of(told.train()) : Stream.empty();
    }

    static Stream<Danger> nearing(TrainId train, Railway railway, Instant now) {
        return new WarningsOwed(railway, now)
                .overdueTo(train).stream().map(imposed -> danger(imposed, "has not been warned of", railway.network()));
    }

    /** Those that it went right over between two reports, neither of which raised an alarm. */
    static Stream<Danger> passed(TrainState was, TrainState now, Consequences entry) {
        TrainReported from = was.report();
        TrainReported to = now.report();
        if (from == null || to == null || entry.railway().warned().given().isEmpty()) {
            return Stream.empty();
        }
        Leap leap = new Leap(from, to, entry.railway().network());
        return owed(entry)
                .owedTo(now.id())
                // A report that was still current when it was imposed counts, since the desk was told to warn that
                // train.
                .filter(imposed -> from.seenAt().plus(WarningWatch.STALE_AFTER).isAfter(imposed.at())
                        && !to.seenAt().isBefore(imposed.at())
                        && leap.ranThrough(
                                new Extent(List.of(imposed.restriction().range()), List.of())))
                .filter(imposed -> entry.before()
                        .notices()
                        .activeAlarms()
                        .noneMatch(alarm ->
                                now.id().equals(alarm.train()) && imposed.id().equals(alarm.restriction())))
                .filter(imposed -> new WarningsOwed(entry.before(), from.seenAt())
                        .owedTo(now.id())
                        .anyMatch(imposed::equals))
                .map(imposed -> danger(
                        imposed,
                        "has run through, with no warning,",
                        entry.railway().network()));
    }

    private static Danger danger(RestrictionImposed imposed, String what, Network network) {
        return new Danger(
                TRAIN_NOT_WARNED,
                null,
                what + " " + imposed.id() + ". " + imposed.restriction().wording(network),
                imposed);
    }

    private static WarningsOwed owed(Consequences entry) {
        return new WarningsOwed(entry.railway(), entry.now());
    }
}
