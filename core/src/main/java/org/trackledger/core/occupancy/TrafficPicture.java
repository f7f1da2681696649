package org.trackledger.core.occupancy;

import static org.trackledger.core.authority.AuthorityKind.SPA;
import static org.trackledger.core.authority.AuthorityKind.TOA;
import static org.trackledger.core.authority.AuthorityKind.TWA;
import static org.trackledger.core.authority.Status.ISSUED;
import static org.trackledger.core.network.ToaProcedure.NPR_701;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.Range;
import org.trackledger.core.network.Run;
import org.trackledger.core.network.Track;
import org.trackledger.core.network.Walk;
import org.trackledger.core.network.Zone;
import org.trackledger.core.protection.Ground;
import org.trackledger.core.traffic.Movement;
import org.trackledger.core.traffic.TrainEvent.TrainReported;
import org.trackledger.core.traffic.TrainId;

/** The trains that matter to one authority, and what accounts for each. */
public record TrafficPicture(AuthorityState authority, Railway railway) {
    public enum Account {
        ASSOCIATED,
        PASSED,
        DISABLED,
        STABLED,
        IN_ATTENDED_YARD,
        UNACCOUNTED
    }

    /** Those in the limits, or heading for them within the protected area. */
    public Stream<TrainReported> trains() {
        return inProtectedArea().filter(train -> isInLimits(train) || isApproaching(train));
    }

    public Stream<TrainReported> trains(Account account) {
        return trains().filter(train -> accountOf(train) == account);
    }

    public Stream<TrainReported> inProtectedArea() {
        return railway.traffic().on(authority.footprint().protectedArea());
    }

    public boolean isInLimits(TrainReported train) {
        return train.cover().overlaps(authority.limits());
    }

    /** Those that could be on or near a worksite. */
    public Stream<TrainReported> aroundTheWork() {
        Network network = railway.network();
        Stream<Range> near = Walk.from(network.exitsFrom(worksites()), Ground.FURTHEST, step -> false).runs().stream()
                .map(Run::range);
        Extent area = authority.footprint().protectedArea();
        return railway.traffic()
                .on(new Extent(Stream.concat(area.ranges().stream(), near).toList(), area.points()));
    }

    public boolean isOnAWorksite(TrainReported train) {
        return train.cover().overlaps(worksites());
    }

    /** Whether a train is where an issued authority does not allow it. */
    public boolean isIncursion(TrainReported train) {
        return authority.kind() == TWA
                ? isOnAWorksite(train)
                        && !train.train().equals(authority.fieldwork().transit())
                : isInLimits(train) && accountOf(train) == Account.UNACCOUNTED;
    }

    public Account accountOf(TrainReported train) {
        if (isAssociated(train.train())) {
            return Account.ASSOCIATED;
        }
        if (authority.kind() == SPA) {
            return isInAttendedYard(train) ? Account.IN_ATTENDED_YARD : Account.UNACCOUNTED;
        }
        boolean accounted = switch (train.state()) {
            case MOVING -> hasPassed(train);
            case DISABLED -> authority.kind() == TOA;
            case STABLED ->
                authority.footprint().isOnlyUnder(NPR_701)
                        && isInSiding(train)
                        && authority.terms().stabledTraffic().contains(train.train());
        };
        boolean newcomer =
                authority.status() == ISSUED && !authority.movements().present().contains(train.train());
        if (!accounted || newcomer) {
            return Account.UNACCOUNTED;
        }
        return switch (train.state()) {
            case MOVING -> Account.PASSED;
            case DISABLED -> Account.DISABLED;
            case STABLED -> Account.STABLED;
        };
    }

    /** Associated with this authority, or with a live one that has conferred with it. A TWA has no such traffic. */
    public boolean isAssociated(TrainId train) {
        return authority.kind() != TWA
                && (authority.terms().associatedTraffic().contains(train)
                        || railway.occupancy().liveAt(Stream.of(train)).anyMatch(authority::hasConferredWith));
    }

    public boolean isInSiding(TrainReported train) {
        return train.cover().runs().stream().allMatch(run -> railway.network().isKind(run.track(), Track.Kind.SIDING));
    }

    /** A stabled train inside the blocks has no way out but through the limits, whichever way it was left facing. */
    private boolean isApproaching(TrainReported train) {
        return (train.state() == Movement.STABLED && authority.kind() != TWA)
                || authority.footprint().approaches().stream()
                        .anyMatch(approach -> train.cover().runs().stream().anyMatch(approach::runsWith));
    }

    private boolean isInAttendedYard(TrainReported train) {
        return train.cover().runs().stream()
                .allMatch(
                        run -> railway.network().zonesOver(run.range()).stream().allMatch(Zone::isAttendedYard));
    }

    /** No work is under it or ahead of it. Under NPR 701, neither is a reference signal. */
    private boolean hasPassed(TrainReported train) {
        Network network = railway.network();
        if (!network.has(train.front().place())) {
            return false;
        }
        Extent area = authority.footprint().protectedArea();
        Extent work = worksites();
        Optional<Place> journeyStart =
                Optional.ofNullable(authority.terms().journey()).map(Heading::place);
        Walk onward = Walk.from(
                List.of(network.standAt(train.front())),
                Walk.ANY_DISTANCE,
                step -> step.run().isPresent() && !step.overlaps(area));
        Extent under = train.cover().extent();
        boolean workAhead = onward.steps().stream()
                .anyMatch(step -> step.overlaps(work)
                        || journeyStart.flatMap(step::distanceTo).isPresent());
        boolean workUnder =
                under.overlaps(work) || journeyStart.filter(under::contains).isPresent();
        boolean signalNotCleared = authority.footprint().isUnder(NPR_701)
                && authority.terms().between().stream()
                        .map(signal -> network.signal(signal).orElseThrow().place())
                        .anyMatch(place -> under.contains(place) || Walk.reaches(place, train.front(), network));
        return !workAhead && !workUnder && !signalNotCleared;
    }

    private Extent worksites() {
        return railway.network().extent(authority.footprint().worksites());
    }
}
