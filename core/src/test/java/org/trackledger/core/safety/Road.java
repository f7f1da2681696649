package org.trackledger.core.safety;

import static org.trackledger.core.authority.AuthorityKind.SPA;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Zone;
import org.trackledger.core.safety.Grid.AtSignal;
import org.trackledger.core.safety.Grid.OverPoints;
import org.trackledger.core.safety.Grid.Passage;
import org.trackledger.core.safety.Grid.Travel;

/** Where one train can go, as its driver sees it: signals, points, people on the track, and the form in the cab. */
final class Road {
    private final World world;
    private final Grid grid;
    private final Runner train;
    private final Party owner;

    Road(World world, Runner train) {
        this.world = world;
        this.grid = world.grid;
        this.train = train;
        owner = world.ownerOf(train).orElse(null);
    }

    /** Whether its driver has any reason to move. An authority's train waits for that authority. */
    boolean isRunning() {
        return train.at != null
                && !train.failed
                && (owner != null || train.released || world.parties.stream().noneMatch(party -> party.owns(train)));
    }

    /** The passages out of a cell that the train can be sent over, if nothing holds it. */
    List<Passage> routesFrom(Travel travel) {
        return grid.outOf(travel).stream()
                .filter(passage -> passage.to() != null && !isSetAgainst(passage) && isRoutedOver(passage))
                .toList();
    }

    boolean isHeldAt(Passage passage) {
        return !holders(passage).isEmpty()
                || isTheEndOfItsLimits(passage)
                || isKeptInTheYard(passage)
                || entersABarredYard(passage);
    }

    boolean entersABarredYard(Passage passage) {
        Zone next = grid.chart().zoneOf(passage.to().cell());
        return owner != null
                && owner.barredFrom.contains(next.id())
                && !next.equals(grid.chart().zoneOf(passage.from().cell()));
    }

    /** The authorities whose blocks or posts stand in the train's way. */
    List<Party> holders(Passage passage) {
        List<Party> holders = new ArrayList<>();
        for (Party party : world.parties) {
            if (party.state != null && (blocks(party, passage) || guards(party, passage))) {
                holders.add(party);
            }
        }
        return holders;
    }

    boolean leavesItsLimits(Passage passage) {
        return owner != null && owner.limits.holds(passage.from()) && !owner.limits.holds(passage.to());
    }

    /** Whether a Signaller has let it into the yard beyond. */
    boolean isLetOutAt(Passage passage) {
        return owner.yards.contains(grid.chart().zoneOf(passage.to().cell()).id());
    }

    /** Every passage that it could make from here, with no further word from anyone. */
    List<Passage> flood() {
        return flood(this::isHeldAt);
    }

    List<Passage> flood(Predicate<Passage> held) {
        List<Passage> made = new ArrayList<>();
        Set<Travel> seen = new HashSet<>();
        Deque<Travel> pending = new ArrayDeque<>(List.of(train.at));
        while (!pending.isEmpty()) {
            for (Passage passage : routesFrom(pending.remove())) {
                if (!held.test(passage)) {
                    made.add(passage);
                    if (seen.add(passage.to())) {
                        pending.add(passage.to());
                    }
                }
            }
        }
        return made;
    }

    boolean getsTo(Ground ground, List<Passage> flood) {
        return ground.holds(train.at) || flood.stream().anyMatch(passage -> ground.holds(passage.to()));
    }

    /** A SPA leaves other trains in an attended yard to its Signaller, who keeps them there. */
    boolean isKeptInTheYard(Passage passage) {
        return owner == null
                && grid.chart().zoneOf(passage.from().cell()).attended()
                && !grid.chart().zoneOf(passage.to().cell()).attended()
                && world.parties.stream().anyMatch(party -> party.is(SPA) && party.isLive());
    }

    /** A driver who is told to pass the signal at the end of the limits does so. */
    private boolean isTheEndOfItsLimits(Passage passage) {
        return leavesItsLimits(passage)
                && !isLetOutAt(passage)
                && passage.meetings().stream()
                        .noneMatch(meeting -> meeting instanceof AtSignal at
                                && at.facing()
                                && mayPass(at.signal().id()));
    }

    /** Only its own limits let a train run against the traffic, and one on its way to them goes nowhere else. */
    private boolean isRoutedOver(Passage passage) {
        if (owner != null && owner.limits.holds(passage.to())) {
            return true;
        }
        return grid.chart().leadsOn(passage.to())
                && (owner == null
                        || train.rogue
                        || owner.limits.holds(train.at)
                        || grid.chart().isWithin(passage.to(), owner.limits, 100));
    }

    private boolean isSetAgainst(Passage passage) {
        return !passage.meetings().isEmpty()
                && world.parties.stream()
                        .anyMatch(party -> passage.meetings().stream()
                                .anyMatch(meeting -> meeting instanceof OverPoints over
                                        && (over.facing() || over.legIsSiding())
                                        && isBlocked(party, over.points().id())
                                        && party.nominated().points().stream()
                                                .anyMatch(set -> set.id()
                                                                .equals(over.points()
                                                                        .id())
                                                        && set.lie() != over.leg())));
    }

    private boolean blocks(Party party, Passage passage) {
        return passage.meetings().stream()
                .anyMatch(meeting -> meeting instanceof AtSignal at
                        && at.facing()
                        && isBlocked(party, at.signal().id())
                        && !mayPass(at.signal().id()));
    }

    private boolean isBlocked(Party party, DeviceId device) {
        return party.state != null
                && party.state.blocks().held().contains(device)
                && !train.id.equals(world.lifted.get(device));
    }

    private boolean mayPass(DeviceId signal) {
        return owner != null && owner.terms.passSignals().contains(signal);
    }

    /** There is one person at a spot, however many authorities have recorded them. */
    private boolean guards(Party party, Passage passage) {
        return party.posts.getOrDefault(passage, List.of()).stream()
                .anyMatch(spot -> world.parties.stream()
                        .noneMatch(any -> any.transits.contains(train.id)
                                && any.posts.values().stream().anyMatch(spots -> spots.contains(spot))));
    }
}
