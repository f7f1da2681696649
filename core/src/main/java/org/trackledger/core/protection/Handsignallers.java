package org.trackledger.core.protection;

import static java.util.Comparator.comparing;
import static org.trackledger.core.protection.ItemKind.CLEARANCE_HANDSIGNALLER;
import static org.trackledger.core.protection.ItemKind.INNER_HANDSIGNALLER;
import static org.trackledger.core.protection.ItemKind.OUTER_HANDSIGNALLER;
import static org.trackledger.core.protection.ItemKind.SIGNAL_HANDSIGNALLER;
import static org.trackledger.core.protection.ItemKind.TRACK_SIGNALS;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Met;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.Step;
import org.trackledger.core.network.Walk;
import org.trackledger.core.network.Way;

/** Whether a TWA's Handsignallers stand where the procedure puts them, on each side that traffic comes from. */
public final class Handsignallers {
    private final Ground ground;

    public Handsignallers(Ground ground) {
        this.ground = ground;
    }

    /** @param journey to look only at the side that it comes from */
    public Stream<Shortfall> shortfalls(@Nullable Heading journey) {
        return ground.worksites().stream()
                .flatMap(worksite -> ground.sidesOpenTo(worksite, journey).stream()
                        .flatMap(exit -> {
                            List<TrafficWay> side = waysFrom(exit, worksite);
                            return side.isEmpty()
                                    ? Stream.of(Shortfall.tooManyWays(exit))
                                    : side.stream()
                                            .filter(way -> needsProtecting(way) && !Arrangement.anyHolds(way, side))
                                            .map(Handsignallers::missing);
                        }));
    }

    /** The distances, short of the usual one, at which an outer at a signal stands from the inner. */
    public List<Distance> reducedDistances() {
        return ways().flatMap(way -> Arrangement.warningDistance(way).stream())
                .filter(gap -> gap.isLessThan(TrafficWay.WARNING_DISTANCE))
                .distinct()
                .toList();
    }

    /** Whether an inner placed here would face traffic that nothing has yet warned or held. */
    public boolean wouldBeUnwarned(Place inner) {
        return ways().anyMatch(way -> way.way()
                .distanceTo(inner)
                .filter(out -> !out.isMoreThan(Ground.FURTHEST))
                .filter(out -> needsProtecting(way)
                        && way.signals().stream()
                                .noneMatch(signal -> way.isNominated(signal)
                                        && (way.shelters(signal, out) || way.isManned(signal, INNER_HANDSIGNALLER)))
                        && way.posts(OUTER_HANDSIGNALLER, 0).noneMatch(out::isLessThan)
                        && !way.meetsFurtherOut(item -> item.kind() == OUTER_HANDSIGNALLER))
                .isPresent());
    }

    /** Whether a train's front heads for a worksite, and is already past whatever would stop it. */
    public boolean isInsideTheInner(Heading front) {
        return ground.worksites().stream()
                .anyMatch(worksite -> ground.sidesOf(worksite, null).stream()
                        .flatMap(exit -> Way.allFrom(
                                exit, TrafficWay.REACH, step -> ground.isShutOff(step) || isOtherWork(step, worksite))
                                .stream())
                        .anyMatch(way -> way.distanceToOncoming(front)
                                .filter(out -> out.isLessThan(guardedFrom(way, worksite)))
                                .isPresent()));
    }

    /**
     * The Handsignallers whom a train passes, in order. If its side is not known, those of each side in turn.
     *
     * @param front where it was last reported
     */
    public List<Item> inPassingOrder(@Nullable Heading front) {
        List<TrafficWay> ways = ground.worksites().stream()
                .flatMap(worksite ->
                        ground.sidesOf(worksite, front).stream().flatMap(exit -> waysFrom(exit, worksite).stream()))
                .filter(this::needsProtecting)
                .toList();
        Stream<Item> approaching = (ways.isEmpty() ? ways() : ways.stream()).flatMap(way -> {
            Walk beyond = Walk.from(
                    way.way().last(), way.way().last().met() == Met.End.OUT_OF_REACH ? WaysIn.REACH : Distance.ZERO);
            return ground.placed().stream()
                    .filter(item -> Set.of(OUTER_HANDSIGNALLER, INNER_HANDSIGNALLER, SIGNAL_HANDSIGNALLER)
                            .contains(item.kind()))
                    .flatMap(item -> item
                            .place()
                            .flatMap(place -> way.way()
                                    .distanceTo(place)
                                    .or(() -> beyond.steps().stream()
                                            .filter(step -> item.kind() != INNER_HANDSIGNALLER)
                                            .flatMap(step -> step.distanceTo(place).stream())
                                            .findFirst()))
                            .map(out -> Map.entry(item, out))
                            .stream())
                    .sorted(Map.Entry.<Item, Distance>comparingByValue().reversed())
                    .map(Map.Entry::getKey);
        });
        Stream<Item> onward = ground.placed().stream()
                .filter(item -> item.kind() == SIGNAL_HANDSIGNALLER || item.kind() == CLEARANCE_HANDSIGNALLER)
                .sorted(comparing(Item::kind));
        return Stream.concat(approaching, onward).distinct().toList();
    }

    private Stream<TrafficWay> ways() {
        return ground.worksites().stream()
                .flatMap(worksite ->
                        ground.sidesOf(worksite, null).stream().flatMap(exit -> waysFrom(exit, worksite).stream()));
    }

    private List<TrafficWay> waysFrom(Step exit, Extent worksite) {
        return Way.allFrom(
                        exit,
                        TrafficWay.REACH,
                        step -> ground.isShutOff(step)
                                || WaysIn.isAgainstTraffic(step, ground.network())
                                || isOtherWork(step, worksite))
                .stream()
                .map(way -> TrafficWay.of(ground, worksite, way))
                .toList();
    }

    private boolean isOtherWork(Step step, Extent worksite) {
        return ground.worksites().stream().anyMatch(other -> !other.equals(worksite) && step.overlaps(other));
    }

    /** Traffic from another of the TWA's worksites is already in a transit, which stops the work at all of them. */
    private boolean needsProtecting(TrafficWay way) {
        Step last = way.way().last();

        return !ground.isClosedSooner(way.way())
                && !WaysIn.isAgainstTraffic(last, ground.network())
                && !isOtherWork(last, way.worksite());
    }

    /** The furthest stop within the inner's range counts, so that a spare one nearer the work hides no train. */
    private Distance guardedFrom(Way way, Extent worksite) {
        return Ground.distancesOn(
                        way,
                        ground.placed(),
                        item -> item.kind() == INNER_HANDSIGNALLER
                                || (item.kind() == TRACK_SIGNALS && item.signalCount() >= Item.STOP_SIGNALS))
                .filter(out -> !out.isMoreThan(Ground.FURTHEST))
                .max(Comparator.naturalOrder())
                .orElse(isOtherWork(way.last(), worksite) ? way.last().distance() : Ground.FURTHEST);
    }

    private static Shortfall missing(TrafficWay way) {
        return HandsignallerPlanner.bestFor(
                way,
                "No arrangement of Handsignallers protects " + Ground.describe(way.way())
                        + ". The inner, with three track signals, stands at a nominated signal or 500 m to 1,000 m out behind an outer");
    }
}
