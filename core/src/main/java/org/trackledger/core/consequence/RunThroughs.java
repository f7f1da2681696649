package org.trackledger.core.consequence;

import static java.util.Objects.requireNonNull;
import static org.trackledger.core.authority.Status.ISSUED;
import static org.trackledger.core.notice.AlarmKind.INCURSION;

import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Zone;
import org.trackledger.core.occupancy.Leap;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.occupancy.TrafficPicture;
import org.trackledger.core.traffic.TrainEvent.TrainReported;
import org.trackledger.core.traffic.TrainState;

/** Finds the authorities that a train must have run through, between two reports that each show it clear. */
final class RunThroughs {
    private RunThroughs() {}

    /** @param railway as it stood before the second report */
    static Stream<Danger> of(TrainState before, TrainState after, Railway railway) {
        TrainReported was = before.report();
        TrainReported now = after.report();
        if (was == null || now == null || !now.hasMovedFrom(was)) {
            return Stream.empty();
        }
        Leap leap = new Leap(was, now, railway.network());
        return railway.liveAt(
                        leap.path(),
                        other -> leap.path().overlaps(other.footprint().limits()))
                .filter(authority ->
                        authority.status() == ISSUED && !authority.traffic().contains(now.train()))
                .filter(authority -> groundBarredTo(was, now, authority, railway)
                        .filter(leap::ranThrough)
                        .isPresent())
                .map(authority -> new Danger(
                        INCURSION,
                        authority,
                        "was last reported at " + was.front().place() + ", so it has run through " + authority.id()));
    }

    /** A report that is too late to move a train may still be the first word that it has been among people at work. */
    static Stream<Danger> shownLateBy(TrainReported late, Railway railway) {
        TrainReported since =
                Objects.requireNonNullElse(railway.traffic().train(late.train()).report(), late);
        Leap leap = new Leap(late, since, railway.network());
        return Stream.of(late.cover().extent(), leap.path())
                .flatMap(ground -> railway.liveAt(ground, other -> ground.overlaps(other.worksites())))
                .distinct()
                .filter(authority -> !authority.traffic().contains(late.train()) && wasWorkingAt(late, authority))
                .filter(authority -> {
                    Extent worksites = railway.bearingsOf(authority).worksites();
                    return late.cover().overlaps(worksites) || leap.ranThrough(worksites);
                })
                .map(authority -> new Danger(
                        INCURSION,
                        authority,
                        "has run through a worksite of " + authority.id() + " since its work started"));
    }

    private static boolean wasWorkingAt(TrainReported report, AuthorityState authority) {
        Instant started = authority.fieldwork().startedAt();
        return authority.fieldwork().working()
                && started != null
                && report.seenAt().isAfter(started);
    }

    /** What the train has had no business on at any time since its earlier report. */
    private static Optional<Extent> groundBarredTo(
            TrainReported was, TrainReported now, AuthorityState authority, Railway railway) {
        TrafficPicture traffic = new TrafficPicture(authority, railway);
        Extent worksites = railway.bearingsOf(authority).worksites();
        if (authority.kind().letsTrainsThrough() || traffic.isAssociated(now.train())) {
            return Optional.of(worksites).filter(any -> wasWorkingAt(was, authority));
        } else if (traffic.isInLimits(was)) {
            return Optional.of(worksites);
        }
        Instant issued = requireNonNull(authority.progress().issued()).at();
        // An earlier report counts if it was still current at the issue, and nobody said that any train had gone
        // through.
        boolean current = was.seenAt().plus(WarningWatch.STALE_AFTER).isAfter(issued)
                && !authority.assurances().mayHaveSeenPass(now.train(), was.seenAt());
        boolean signalled = authority.kind().movesATrain() && leavesOnlyAnAttendedYard(was, now, authority, railway);
        return Optional.of(authority.limits())
                .filter(any -> !signalled
                        && !now.seenAt().isBefore(issued)
                        && (current || was.seenAt().isAfter(issued)));
    }

    /** Within a SPA's limits, an attended yard's Signaller may move other trains. */
    private static boolean leavesOnlyAnAttendedYard(
            TrainReported was, TrainReported now, AuthorityState spa, Railway railway) {
        return new Leap(was, now, railway.network())
                .path().sharedWith(spa.limits()).ranges().stream()
                        .allMatch(range ->
                                railway.network().zonesOver(range).stream().allMatch(Zone::isAttendedYard));
    }
}
