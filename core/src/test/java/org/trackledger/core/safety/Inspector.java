package org.trackledger.core.safety;

import static org.trackledger.core.authority.AuthorityKind.SPA;
import static org.trackledger.core.authority.AuthorityKind.TOA;
import static org.trackledger.core.authority.AuthorityKind.TWA;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.trackledger.core.authority.Status;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Requirement;
import org.trackledger.core.network.Signal;
import org.trackledger.core.network.Track;
import org.trackledger.core.network.Zone;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.safety.Grid.OverPoints;
import org.trackledger.core.safety.Grid.Passage;
import org.trackledger.core.safety.Grid.Travel;
import org.trackledger.core.traffic.TrainId;

/** Looks at a world as it really is, and throws a {@link Finding} if the ledger has let it become unsafe. */
record Inspector(World world) {
    void afterEntry(Entry entry) {
        if (!world.irregular) {
            entry.eventsOf(AlarmRaised.class).forEach(alarm -> found(Finding.Kind.FALSE_ALARM, alarm.message()));
        }
    }

    void afterAnyMove() {
        for (Runner train : world.trains) {
            // Until a rogue is reported, the ledger cannot know.
            if (train.at != null && !(train.rogue && train.isUnreported())) {
                noGangIsInReachOf(train);
                noPointsTurnItAway(train);
                world.trains.forEach(other -> keepApart(train, other));
            }
        }
    }

    private void noPointsTurnItAway(Runner train) {
        Party owner = world.ownerOf(train)
                .filter(party -> party.is(SPA) && party.limits.holds(train.at))
                .orElse(null);
        if (owner != null
                && world.grid.layout.controlAreas().get(0).requires().contains(Requirement.FACING_POINTS)
                && world.grid.outOf(train.at).size() == 2
                && new Road(world, train)
                        .routesFrom(train.at).stream().anyMatch(passage -> !owner.limits.holds(passage.to()))) {
            found(Finding.Kind.TURNED_OFF_ITS_LIMITS, train.id + " faces points that nothing holds, under " + owner.id);
        }
    }

    private void noGangIsInReachOf(Runner train) {
        Road road = new Road(world, train);
        for (Party party : world.parties) {
            if (party.isWorking()
                    && !party.owns(train)
                    && road.getsTo(party.worksites, road.isRunning() ? road.flood() : List.of())) {
                found(
                        Finding.Kind.GANG_IN_REACH,
                        "nothing stops " + train.id + " short of the gang working under " + party.id);
            }
        }
    }

    /** Vehicles under TOAs that have conferred keep clear of each other on sight, as their holders have arranged. */
    private void keepApart(Runner train, Runner other) {
        Party ours = world.ownerOf(train)
                .filter(owner -> owner.limits.holds(train.at))
                .orElse(null);
        Party theirs = world.ownerOf(other).orElse(null);
        if (ours == null || other.at == null || ours.owns(other) || world.irregular) {
            return;
        }
        boolean onSight = ours.is(TOA)
                && (theirs == null || !theirs.limits.holds(other.at) || (theirs.is(TOA) && ours.hasAgreedWith(theirs)));
        boolean inAYard =
                theirs == null && world.grid.chart().zoneOf(other.at.cell()).attended();
        boolean noseToNose = theirs != null
                && theirs.limits.holds(other.at)
                && world.grid.outOf(train.at).stream()
                        .anyMatch(passage -> passage.meetings().isEmpty()
                                && new Travel(
                                                other.at.cell(),
                                                other.at.direction().opposite())
                                        .equals(passage.to())
                                && world.grid.isWithRunning(train.at)
                                && world.grid.isWithRunning(other.at));
        if (!onSight && !inAYard && (noseToNose || train.at.cell().equals(other.at.cell()))) {
            found(Finding.Kind.TRAINS_MEET, train.id + ", under " + ours.id + ", meets " + other.id);
        }
    }

    void afterGrant(Party granted) {
        for (Party other : world.parties) {
            if (other.isLive()
                    && !other.id.equals(granted.id)
                    && (opens(granted, other) || opens(other, granted))
                    && (!granted.hasAgreedWith(other) || (granted.is(SPA) && other.is(SPA)))) {
                found(
                        Finding.Kind.SHARED_UNAGREED,
                        granted.id + " and " + other.id + " can open each other's protection");
            }
        }
        world.trains.forEach(train -> followsOnlyWhatIsAhead(granted, train));
        for (Runner train : world.trains) {
            Road road = new Road(world, train);
            if (!granted.is(TWA)
                    && road.isRunning()
                    && world.ownerOf(train).isEmpty()
                    && !granted.limits.holds(train.at)) {
                road.flood().stream()
                        .filter(passage -> turnsIntoADeadEnd(granted, passage)
                                && world.grid.chart().ahead(train.at, 90).anyMatch(passage::equals))
                        .forEach(passage -> found(
                                Finding.Kind.TURNED_INTO_A_DEAD_END,
                                train.id + " is running at the points that protect " + granted.id));
            }
        }
    }

    /** A vehicle keeps clear of a train on sight only if that train is ahead of it, and not coming in from the side. */
    private void followsOnlyWhatIsAhead(Party granted, Runner train) {
        Road road = new Road(world, train);
        if (!granted.is(TOA)
                || granted.terms.journey() == null
                || !road.isRunning()
                || world.parties.stream().anyMatch(party -> party.owns(train))) {
            return;
        }
        Set<Travel> way = new HashSet<>();
        Deque<Travel> pending = new ArrayDeque<>(List.of(Travel.from(granted.terms.journey())));
        while (!pending.isEmpty()) {
            Travel at = pending.remove();
            if (granted.limits.holds(at) && way.add(at)) {
                world.grid.outOf(at).stream()
                        .map(Passage::to)
                        .filter(Objects::nonNull)
                        .forEach(pending::add);
            }
        }
        Ground ground = new Ground(way.stream().map(Travel::cell).collect(Collectors.toSet()), Set.of());
        if (!way.contains(train.at) && road.getsTo(ground, road.flood())) {
            found(Finding.Kind.CUTS_ACROSS_A_JOURNEY, train.id + " can come in on the journey of " + granted.id);
        }
    }

    private static boolean opens(Party moving, Party other) {
        List<DeviceId> theirs = other.state.blocks().held();
        return !moving.terms.associatedTraffic().isEmpty()
                && !(Collections.disjoint(theirs, moving.state.blocks().held())
                        && Collections.disjoint(theirs, moving.terms.passSignals()));
    }

    /** Only the plainest kind: a siding with a buffer stop and no points, taken in place of the road to the limits. */
    private boolean turnsIntoADeadEnd(Party party, Passage passage) {
        return world.grid.chart().isAPlainDeadEnd(passage.to())
                && world.grid.outOf(passage.from()).size() == 2
                && world.grid.trackOf(passage.from().cell()).kind() != Track.Kind.SIDING
                && world.grid.outOf(passage.from()).stream()
                        .anyMatch(other -> party.limits.holds(other.to())
                                || (other.to() != null && world.grid.chart().isWithin(other.to(), party.limits, 3)))
                && passage.meetings().stream()
                        .anyMatch(meeting -> meeting instanceof OverPoints over
                                && party.state
                                        .blocks()
                                        .held()
                                        .contains(over.points().id()));
    }

    /** Called with the train's earlier report still noted. */
    void afterReport(Runner train) {
        world.ownerOf(train)
                .filter(owner -> !owner.is(SPA)
                        || owner.limits.cells().stream()
                                .noneMatch(
                                        cell -> world.grid.chart().zoneOf(cell).kind() == Zone.Kind.YARD))
                .filter(owner -> train.reportedInItsLimits && !owner.limits.holds(train.at) && !hasAlarm(owner, train))
                .ifPresent(owner ->
                        found(Finding.Kind.LIMITS_LEFT_UNANNOUNCED, train.id + " is beyond the limits of " + owner.id));
        for (Party party : world.parties) {
            if (party.is(Status.ISSUED)
                    && train.breached.contains(party.id)
                    && !party.owns(train)
                    && (isInsideTheProtection(train, party) || hasRunThrough(train, party))
                    && (party.isWorking() || !hasAlarm(party, train))) {
                found(Finding.Kind.DANGER_UNANNOUNCED, train.id + " has run past the protection of " + party.id);
            }
        }
    }

    private boolean isInsideTheProtection(Runner train, Party party) {
        Road road = new Road(world, train);
        if (party.is(TWA) || world.ownerOf(train).isPresent()) {
            // Its own limits, if it has any, will not stop a train that has not stopped for this.
            return party.isWorking()
                    && road.getsTo(
                            party.worksites,
                            road.flood(passage -> !road.holders(passage).isEmpty()))
                    && (world.ownerOf(train).isEmpty() || train.ranAPostOf.contains(party.id));
        }
        return !party.limits.holds(train.reported)
                && !(party.is(SPA) && world.grid.chart().zoneOf(train.at.cell()).attended())
                && road.getsTo(
                        party.limits,
                        road.flood(passage -> road.holders(passage).contains(party)));
    }

    private boolean hasRunThrough(Runner train, Party party) {
        return (party.is(TOA)
                        || (party.is(SPA)
                                && party.limits.cells().stream()
                                        .noneMatch(cell ->
                                                world.grid.chart().zoneOf(cell).attended())))
                && world.parties.stream().noneMatch(any -> any.is(Status.ISSUED) && any.owns(train))
                && train.reported != null
                && !party.limits.holds(train.reported)
                && !party.limits.holds(train.at)
                && !world.grid.chart().areJoinedAvoiding(train.reported.cell(), train.at.cell(), party.limits);
    }

    void afterLift(Signal signal, TrainId meant) {
        Predicate<Runner> waits =
                train -> Chart.signalsOn(world.grid.chart().ahead(train.at, 1)).contains(signal);
        Predicate<Runner> waitsAtItAlone = train -> waits.test(train)
                && world.grid.outOf(train.at).stream()
                        .allMatch(passage -> passage.meetings().size() == 1);
        boolean known = world.trains.stream().allMatch(train -> train.at == null || world.isPlacedRightly(train));
        if (known
                && world.trains.stream()
                        .noneMatch(train -> train.id.equals(meant) && (train.at == null || waits.test(train)))) {
            world.trains.stream()
                    .filter(train -> waitsAtItAlone.test(train)
                            && !train.failed
                            && world.parties.stream().noneMatch(party -> party.owns(train)))
                    .forEach(train -> found(
                            Finding.Kind.WRONG_TRAIN_LET_IN,
                            signal.id() + " was cleared for " + meant + ", with " + train.id + " standing at it"));
        }
    }

    void afterFulfilment(Party party) {
        world.trains.stream()
                .filter(train -> party.owns(train) && !train.failed && party.limits.holds(train.at))
                .forEach(train ->
                        found(Finding.Kind.TRAIN_FORGOTTEN, party.id + " ended with " + train.id + " in its limits"));
    }

    private boolean hasAlarm(Party party, Runner train) {
        return world.ledger
                .railway()
                .notices()
                .all(AlarmRaised.class)
                .anyMatch(alarm ->
                        party.id.equals(alarm.authority()) && alarm.train().equals(train.id));
    }

    void found(Finding.Kind kind, String what) {
        if (world.sought.contains(kind)) {
            throw new Finding(kind, world, what);
        }
    }
}
