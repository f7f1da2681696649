package org.trackledger.core.consequence;

import static org.trackledger.core.authority.AuthorityKind.TWA;
import static org.trackledger.core.authority.Status.ISSUED;
import static org.trackledger.core.notice.AlarmKind.INCURSION;
import static org.trackledger.core.notice.AlarmKind.LIMIT_EXCEEDED;
import static org.trackledger.core.notice.AlarmKind.RESTRAINT_BROKEN;
import static org.trackledger.core.notice.AlarmKind.YARD_ENTERED;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AuthorityEvent.Issued;
import org.trackledger.core.authority.AuthorityEvent.TrafficEntered;
import org.trackledger.core.authority.AuthorityEvent.TrafficLeft;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.decision.Event;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.Id;
import org.trackledger.core.network.Network;
import org.trackledger.core.notice.AlarmKind;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.notice.NoticeId;
import org.trackledger.core.notice.Notices;
import org.trackledger.core.occupancy.TrafficPicture;
import org.trackledger.core.traffic.TrainEvent;
import org.trackledger.core.traffic.TrainEvent.RestraintBroken;
import org.trackledger.core.traffic.TrainEvent.TrainCleared;
import org.trackledger.core.traffic.TrainEvent.TrainReported;
import org.trackledger.core.traffic.TrainId;
import org.trackledger.core.traffic.TrainState;

/** A report of fact is never refused. If it shows danger, it raises an alarm. */
final class TrafficWatch {
    private final TrainId train;
    private final Consequences entry;

    private TrafficWatch(TrainId train, Consequences entry) {
        this.train = train;
        this.entry = entry;
    }

    static void follow(Event cause, Consequences entry) {
        if (cause instanceof TrainReported || cause instanceof TrainCleared) {
            new TrafficWatch(((TrainEvent) cause).train(), entry).moved();
        } else if (cause instanceof Issued issued) {
            AuthorityState authority = entry.authority(issued.authority());
            entry.railway()
                    .traffic()
                    .on(authority.limits())
                    .filter(report -> authority.terms().associatedTraffic().contains(report.train()))
                    .forEach(report -> entry.add(new TrafficEntered(authority.id(), report.train())));
        }
    }

    private void moved() {
        TrainState was = entry.before().traffic().train(train);
        TrainReported now = entry.railway().traffic().train(train).report();
        if (was.restraint() != null && was.report() != null && (now == null || now.hasMovedFrom(was.report()))) {
            restraintBroken(now == null ? was.report() : now, now != null);
        }
        Stream<Id> sites = Stream.concat(
                Stream.of(train),
                Stream.of(was.report(), now)
                        .filter(Objects::nonNull)
                        .flatMap(report -> report.cover().extent().sites()));
        entry.railway()
                .occupancy()
                .liveAt(sites)
                .filter(authority -> authority.status() == ISSUED)
                .forEach(authority -> {
                    if (now != null) {
                        watch(authority, now);
                    }
                    boolean remembered = authority.movements().present().contains(train)
                            || authority.movements().inside().contains(train);
                    if (remembered
                            && (now == null
                                    || !now.cover()
                                            .overlaps(authority.footprint().protectedArea()))) {
                        entry.add(new TrafficLeft(authority.id(), train));
                    }
                });
    }

    private void watch(AuthorityState authority, TrainReported report) {
        TrafficPicture traffic = new TrafficPicture(authority, entry.railway());
        if (traffic.isIncursion(report)) {
            raise(
                    INCURSION,
                    authority,
                    report,
                    authority.kind() == TWA
                            ? "is on a worksite of " + authority.id() + " with no transit"
                            : "is within the limits of " + authority.id() + ", and nothing accounts for it");
        }
        if (!authority.terms().associatedTraffic().contains(train)) {
            return;
        }
        if (!authority.movements().inside().contains(train)) {
            if (traffic.isInLimits(report)) {
                entry.add(new TrafficEntered(authority.id(), train));
            }
        } else if (!authority
                        .footprint()
                        .protectedArea()
                        .contains(report.front().place())
                && !isUnderAnotherAuthority(report)) {
            raise(LIMIT_EXCEEDED, authority, report, "is beyond the limits of " + authority.id());
        }
        Network network = entry.railway().network();
        authority
                .yardsAwaitingEntry(network)
                .filter(yard -> report.cover().runs().stream()
                        .anyMatch(run -> network.zonesOver(run.range()).contains(yard)))
                .forEach(yard -> raise(
                        YARD_ENTERED,
                        authority,
                        report,
                        "is in " + yard.name() + " yard without its Signaller's permission"));
    }

    private boolean isUnderAnotherAuthority(TrainReported report) {
        return entry.railway()
                .occupancy()
                .liveAt(Stream.of(train))
                .anyMatch(other -> other.status() == ISSUED
                        && other.limits().contains(report.front().place()));
    }

    private void restraintBroken(TrainReported where, boolean stillOnTheNetwork) {
        if (stillOnTheNetwork) {
            entry.add(new RestraintBroken(train));
        }
        List<AuthorityState> relying =
                entry.before().relyingOnRestraintOf(train).toList();
        relying.forEach(authority -> raise(
                RESTRAINT_BROKEN,
                authority,
                where,
                "has moved, though " + authority.id() + " relies on its restraint"));
        if (relying.isEmpty()) {
            raise(RESTRAINT_BROKEN, null, where, "has moved while restrained");
        }
    }

    /** One alarm stands for a train's danger until it is acknowledged. If the danger lasts, the next report raises another. */
    private void raise(AlarmKind kind, @Nullable AuthorityState authority, TrainReported report, String what) {
        AuthorityId id = authority == null ? null : authority.id();
        Notices notices = entry.railway().notices();
        if (notices.all(AlarmRaised.class)
                .noneMatch(open ->
                        open.kind() == kind && open.train().equals(train) && Objects.equals(open.authority(), id))) {
            List<DeskId> desks = authority != null
                    ? authority.footprint().desks()
                    : report.cover().runs().stream()
                            .flatMap(run -> entry.railway().network().desksOver(run.range()).stream())
                            .distinct()
                            .toList();
            entry.add(new AlarmRaised(
                    NoticeId.alarm(notices.lastNumber() + 1),
                    kind,
                    id,
                    train,
                    report.front().place(),
                    entry.now(),
                    "Train " + train + ", at " + report.front().place() + ", " + what,
                    desks));
        }
    }
}
