package org.trackledger.core.protection;

import static org.trackledger.core.protection.ItemKind.INNER_HANDSIGNALLER;
import static org.trackledger.core.protection.ItemKind.OUTER_HANDSIGNALLER;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Zone;
import org.trackledger.core.protection.TrafficWay.Sighted;

/** The TWA procedure's five ways to place Handsignallers. Each path that traffic comes by needs one of them. */
enum Arrangement {
    /** The inner stands at the last signal over 500 m and under 1,000 m out. */
    AT_A_SIGNAL {
        @Override
        boolean holds(TrafficWay way, List<TrafficWay> side) {
            return way.signalInTheWindow()
                    .filter(signal -> way.isManned(signal, INNER_HANDSIGNALLER))
                    .isPresent();
        }
    },

    /** Two controlled signals within 500 m are held at STOP, and the inner stands at the first that traffic meets. */
    TWO_CONTROLLED_SIGNALS {
        @Override
        boolean holds(TrafficWay way, List<TrafficWay> side) {
            return way.firstOfTwoWithin500()
                    .filter(signal -> way.isManned(signal, INNER_HANDSIGNALLER))
                    .isPresent();
        }
    },

    /** At a crossing location, one inner serves adjacent signals on converging tracks, with track signals at each. */
    CROSSING_LOCATION {
        @Override
        boolean holds(TrafficWay way, List<TrafficWay> side) {
            return protectingInAYard(way)
                    .anyMatch(ours -> side.stream()
                            .anyMatch(other -> protectingInAYard(other)
                                    .anyMatch(theirs -> !theirs.signal()
                                                    .track()
                                                    .equals(ours.signal().track())
                                            && way.way()
                                                    .distanceTo(theirs.signal().place())
                                                    .isEmpty()
                                            && isAdjacent(ours.out(), theirs.out())
                                            && Stream.concat(
                                                            way.posts(INNER_HANDSIGNALLER, 0),
                                                            other.posts(INNER_HANDSIGNALLER, 0))
                                                    .anyMatch(inner -> isAdjacent(inner, ours.out())))));
        }
    },

    /** The inner is 500 m to 1,000 m out, and the outer is at least 2,500 m beyond, with two track signals. */
    HANDSIGNALLERS_ONLY {
        @Override
        boolean holds(TrafficWay way, List<TrafficWay> side) {
            return innersInTheWindow(way)
                    .anyMatch(inner -> way.posts(OUTER_HANDSIGNALLER, CAUTION_SIGNALS)
                                    .anyMatch(outer -> !outer.minus(inner).isLessThan(TrafficWay.WARNING_DISTANCE))
                            || way.meetsFurtherOut(item -> way.isPost(item, OUTER_HANDSIGNALLER, CAUTION_SIGNALS)));
        }
    },

    /** The inner is 500 m to 1,000 m out, and the outer stands at the last signal within 2,500 m of the inner. */
    OUTER_AT_A_SIGNAL {
        @Override
        boolean holds(TrafficWay way, List<TrafficWay> side) {
            return warningDistance(way).isPresent();
        }
    };

    /** Two railway track signals mean caution. */
    static final int CAUTION_SIGNALS = 2;

    /** How near each other two signals and a Handsignaller must be, for one person to watch both lines. */
    private static final Distance ADJACENT = Distance.metres(100);

    /** @param side all the ways that leave the worksite where this one does */
    abstract boolean holds(TrafficWay way, List<TrafficWay> side);

    static boolean anyHolds(TrafficWay way, List<TrafficWay> side) {
        return Stream.of(values()).anyMatch(arrangement -> arrangement.holds(way, side));
    }

    /** From the inner to an outer who stands at a signal. */
    static Optional<Distance> warningDistance(TrafficWay way) {
        return innersInTheWindow(way)
                .flatMap(inner -> way
                        .signalForTheOuter(inner)
                        .filter(signal -> way.isManned(signal, OUTER_HANDSIGNALLER))
                        .map(signal -> signal.out().minus(inner))
                        .stream())
                .max(Comparator.naturalOrder());
    }

    static boolean isAdjacent(Distance first, Distance second) {
        return Math.abs(first.minus(second).metres()) <= ADJACENT.metres();
    }

    private static Stream<Distance> innersInTheWindow(TrafficWay way) {
        return way.posts(INNER_HANDSIGNALLER, Item.STOP_SIGNALS).filter(Ground::isInTheWindow);
    }

    /** Sharing a Handsignaller does not let a signal be any nearer the work than it could be alone. */
    private static Stream<Sighted> protectingInAYard(TrafficWay way) {
        return Stream.concat(
                        way.signals().stream().filter(TrafficWay::isInsideTheWindow),
                        way.firstOfTwoWithin500().stream())
                .filter(sighted -> way.isGuarded(sighted)
                        && way.ground().network().zonesAt(sighted.signal().place()).stream()
                                .anyMatch(zone -> zone.kind() == Zone.Kind.YARD));
    }
}
