package org.trackledger.core.consequence;

import static org.trackledger.core.authority.Status.ISSUED;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.trackledger.core.admin.AdminEvent.NetworkPublished;
import org.trackledger.core.authority.AuthorityEvent;
import org.trackledger.core.authority.AuthorityEvent.Authorised;
import org.trackledger.core.authority.AuthorityEvent.BlockLifted;
import org.trackledger.core.authority.AuthorityEvent.Blocked;
import org.trackledger.core.authority.AuthorityEvent.Cancelled;
import org.trackledger.core.authority.AuthorityEvent.Conferred;
import org.trackledger.core.authority.AuthorityEvent.EntryPermitted;
import org.trackledger.core.authority.AuthorityEvent.Fulfilled;
import org.trackledger.core.authority.AuthorityEvent.Issued;
import org.trackledger.core.authority.AuthorityEvent.ProtectionPlaced;
import org.trackledger.core.authority.AuthorityEvent.ProtectionRemoved;
import org.trackledger.core.authority.AuthorityEvent.TransitBegun;
import org.trackledger.core.authority.AuthorityEvent.TransitEnded;
import org.trackledger.core.authority.AuthorityEvent.Unblocked;
import org.trackledger.core.authority.AuthorityEvent.WorkBegun;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.decision.Event;
import org.trackledger.core.network.Id;
import org.trackledger.core.notice.NoticeEvent;
import org.trackledger.core.traffic.TrainEvent;
import org.trackledger.core.traffic.TrainEvent.ReportCameLate;
import org.trackledger.core.traffic.TrainEvent.TrainAdvised;
import org.trackledger.core.traffic.TrainEvent.TrainReported;
import org.trackledger.core.traffic.TrainEvent.WordCameLate;
import org.trackledger.core.traffic.TrainId;

/** Finds every train whose reach an entry may have changed, and has each looked at again. */
final class TrafficWatch {
    private static final Set<Class<?>> ALTERS_REACH = Set.of(
            Authorised.class,
            Issued.class,
            Conferred.class,
            Blocked.class,
            Unblocked.class,
            BlockLifted.class,
            ProtectionPlaced.class,
            ProtectionRemoved.class,
            TransitBegun.class,
            TransitEnded.class,
            WorkBegun.class,
            EntryPermitted.class,
            Fulfilled.class,
            Cancelled.class);

    private TrafficWatch() {}

    static void follow(List<Event> causes, Consequences entry) {
        Set<TrainId> trains = new TreeSet<>(Id.ORDER);
        Set<TrainId> reported = new HashSet<>();
        Set<TrainId> advised = new LinkedHashSet<>();
        for (Event cause : causes) {
            if (cause instanceof TrainAdvised advice) {
                advised.add(advice.train());
            } else if (cause instanceof ReportCameLate late) {
                RunThroughs.shownLateBy(late.report(), entry.railway())
                        .toList()
                        .forEach(new Alarms(late.report(), "a late report", false, entry)::announce);
            } else if (cause instanceof TrainEvent word && !(cause instanceof WordCameLate)) {
                trains.add(word.train());
                if (cause instanceof TrainReported) {
                    reported.add(word.train());
                }
            } else if (cause instanceof AuthorityEvent step && ALTERS_REACH.contains(step.getClass())) {
                AuthorityState authority = entry.before()
                        .occupancy()
                        .find(step.authority())
                        .orElseGet(() -> entry.authority(step.authority()));
                trains.addAll(entry.before().trainsNear(authority));
                Optional.ofNullable(
                                step instanceof BlockLifted lift
                                        ? lift.train()
                                        : step instanceof TransitBegun transit ? transit.train() : null)
                        .ifPresent(trains::add);
                entry.railway()
                        .notices()
                        .activeAlarms()
                        .filter(alarm -> step.authority().equals(alarm.authority()))
                        .flatMap(alarm -> Stream.ofNullable(alarm.train()))
                        .forEach(trains::add);
            } else if (cause instanceof NoticeEvent notice) {
                RestrictionWatch.trainsConcernedBy(notice, entry).forEach(trains::add);
            } else if (cause instanceof NetworkPublished) {
                entry.railway()
                        .occupancy()
                        .current()
                        .filter(any -> any.status() == ISSUED)
                        .forEach(any -> trains.addAll(entry.railway().trainsNear(any)));
            }
        }
        trains.forEach(train -> new TrainWatch(train, reported.contains(train), entry).look());
        advised.forEach(train -> AdviceWatch.follow(train, entry));
    }
}
