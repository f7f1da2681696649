package org.trackledger.core.protection;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Met;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.Signal;
import org.trackledger.core.network.Step;
import org.trackledger.core.network.Walk;
import org.trackledger.core.network.Way;

/** One path by which traffic comes to a TWA's worksite, with the signals that it meets, nearest first. */
record TrafficWay(Ground ground, Extent worksite, Way way, List<Sighted> signals) {
    /** From the inner Handsignaller to the outer. */
    static final Distance WARNING_DISTANCE = Distance.metres(2500);

    static final Distance REACH = Ground.FURTHEST.plus(WARNING_DISTANCE);

    record Sighted(Signal signal, Distance out) {}

    static TrafficWay of(Ground ground, Extent worksite, Way way) {
        return new TrafficWay(
                ground,
                worksite,
                way,
                way.steps().stream()
                        .flatMap(step ->
                                step.signalFacingBack().map(signal -> new Sighted(signal, step.distance())).stream())
                        .toList());
    }

    /** The last signal that traffic meets over 500 m and under 1,000 m out. */
    Optional<Sighted> signalInTheWindow() {
        return signals.stream().filter(TrafficWay::isInsideTheWindow).findFirst();
    }

    static boolean isInsideTheWindow(Sighted signal) {
        return signal.out().isMoreThan(Ground.NEAREST) && signal.out().isLessThan(Ground.FURTHEST);
    }

    List<Sighted> controlledWithin500() {
        return signals.stream()
                .filter(near -> near.signal().kind() == Signal.Kind.CONTROLLED
                        && !near.out().isMoreThan(Ground.NEAREST))
                .toList();
    }

    /** The first that traffic meets of two or more nominated ones. */
    Optional<Sighted> firstOfTwoWithin500() {
        List<Sighted> held =
                controlledWithin500().stream().filter(this::isNominated).toList();
        return held.size() < 2 ? Optional.empty() : Optional.of(held.get(held.size() - 1));
    }

    /** With none in the window, the last signal that traffic meets beyond it, if that is close enough to the inner. */
    Optional<Sighted> signalForTheOuter(Distance inner) {
        return signals.stream()
                .filter(far -> signalInTheWindow().isEmpty()
                        && far.out().isMoreThan(Ground.FURTHEST)
                        && far.out().isLessThan(REACH))
                .findFirst()
                .filter(far -> !far.out().minus(inner).isMoreThan(WARNING_DISTANCE));
    }

    /** Whether an inner this far out stands at the signal, or beside one that can serve with no outer. */
    boolean shelters(Sighted signal, Distance inner) {
        boolean needsNoOuter = isInsideTheWindow(signal)
                || firstOfTwoWithin500().filter(signal::equals).isPresent();
        return signal.out().equals(inner) || (needsNoOuter && Arrangement.isAdjacent(signal.out(), inner));
    }

    boolean isNominated(Sighted sighted) {
        return ground.protection().signals().contains(sighted.signal().id());
    }

    /** Whether the signal is nominated, and has this Handsignaller and three track signals at it. */
    boolean isManned(Sighted sighted, ItemKind by) {
        return isGuarded(sighted)
                && ground.placed().stream()
                        .anyMatch(item ->
                                item.kind() == by && item.isAt(sighted.signal().place()));
    }

    boolean isGuarded(Sighted sighted) {
        return isNominated(sighted) && trackSignalsAt(sighted.signal().place()) >= Item.STOP_SIGNALS;
    }

    Stream<Distance> posts(ItemKind kind, int trackSignals) {
        return Ground.distancesOn(way, ground.placed(), item -> isPost(item, kind, trackSignals));
    }

    boolean isPost(Item item, ItemKind kind, int trackSignals) {
        return item.kind() == kind && trackSignalsAt(item.place().orElseThrow()) >= trackSignals;
    }

    /** Whether no traffic comes from beyond a step, so that there is nobody further out to warn. */
    boolean endsTrafficAt(Step step) {
        return step.met() == Met.End.BUFFER_STOP
                || ground.isShutOff(step)
                || WaysIn.isAgainstTraffic(step, ground.network());
    }

    /** Whether every path beyond this way's reach meets one of these items, or has no traffic. */
    boolean meetsFurtherOut(Predicate<Item> wanted) {
        Step end = way.last();
        if (end.met() != Met.End.OUT_OF_REACH) {
            return endsTrafficAt(end);
        }
        Predicate<Step> settled = step -> ground.hasOn(step, wanted) || endsTrafficAt(step);
        List<Step> stops = Walk.from(List.of(end), WaysIn.REACH, settled).stops();
        // Track that only ends far out still has trains on it, so some path must have the item.
        return stops.stream().allMatch(settled) && stops.stream().anyMatch(step -> ground.hasOn(step, wanted));
    }

    private int trackSignalsAt(Place place) {
        return ground.placed().stream()
                .filter(item -> item.isAt(place))
                .mapToInt(Item::signalCount)
                .max()
                .orElse(0);
    }
}
