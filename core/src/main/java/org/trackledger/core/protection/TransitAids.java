package org.trackledger.core.protection;

import static org.trackledger.core.protection.ItemKind.CLEARANCE_HANDSIGNALLER;
import static org.trackledger.core.protection.ItemKind.CLEARANCE_SIGN;
import static org.trackledger.core.protection.ItemKind.INNER_HANDSIGNALLER;
import static org.trackledger.core.protection.ItemKind.OUTER_HANDSIGNALLER;
import static org.trackledger.core.protection.ItemKind.SIGNAL_HANDSIGNALLER;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.Signal;
import org.trackledger.core.network.Step;
import org.trackledger.core.network.Walk;
import org.trackledger.core.network.Way;

/** The rest of a TWA's protection: for affected signals, for traffic leaving the worksite, and for wrong-direction movements. */
public final class TransitAids {
    private static final Distance CLEAR_OF_THE_WORK = Distance.metres(50);

    private final Ground ground;

    public TransitAids(Ground ground) {
        this.ground = ground;
    }

    /** A Handsignaller at each and, where it also protects the work and so cannot be cleared, one to see trains clear. */
    public Stream<Shortfall> forAffected(Signal affected) {
        boolean manned = ground.placed().stream()
                .anyMatch(item -> item.isAt(affected.place())
                        && Set.of(SIGNAL_HANDSIGNALLER, INNER_HANDSIGNALLER, OUTER_HANDSIGNALLER)
                                .contains(item.kind()));
        Stream<Shortfall> atTheSignal = manned
                ? Stream.empty()
                : Stream.of(Shortfall.placing(
                        "The affected signal " + affected.inWords() + " has no Handsignaller",
                        affected.id(),
                        Stream.of(Item.at(affected.place(), SIGNAL_HANDSIGNALLER, null))));
        return ground.protection().signals().contains(affected.id())
                ? Stream.concat(atTheSignal, clearanceFor(affected))
                : atTheSignal;
    }

    /** A sign is optional, but one in the wrong place tells a driver to speed up beside the workers. */
    public Stream<Shortfall> clearanceSigns() {
        return ground.placed().stream()
                .filter(item -> item.kind() == CLEARANCE_SIGN)
                .flatMap(item -> item.place().stream())
                .filter(sign -> !isBeyondTheWork(sign))
                .map(sign -> Shortfall.placing(
                        "The clearance sign at " + sign + " must be at least " + CLEAR_OF_THE_WORK
                                + " beyond the worksite",
                        sign.track(),
                        Stream.empty()));
    }

    /** Track signals on the side that a movement comes from, where no Handsignaller is because no traffic runs that way. */
    public Stream<Shortfall> against(Heading journey) {
        return ground.worksites().stream()
                .flatMap(worksite -> ground.sidesOpenTo(worksite, journey).stream())
                .flatMap(exit -> {
                    // As far as Handsignallers look, since one-way track anywhere in that reach excuses them.
                    List<Way> ways = Way.allFrom(
                            exit,
                            TrafficWay.REACH,
                            step -> ground.isShutOff(step)
                                    || (isAgainstTraffic(step)
                                            && step.distance().isMoreThan(Ground.FURTHEST)));
                    return ways.isEmpty()
                            ? Stream.of(Shortfall.tooManyWays(exit))
                            : ways.stream()
                                    .filter(way -> way.steps().stream().anyMatch(this::isAgainstTraffic)
                                            && !ground.isClosedSooner(way))
                                    .filter(way -> Ground.distancesOn(
                                                    way,
                                                    ground.placed(),
                                                    item -> item.signalCount() >= Item.STOP_SIGNALS)
                                            .noneMatch(Ground::isInTheWindow))
                                    .map(way -> Shortfall.placing(
                                            "A wrong-direction movement needs three track signals on "
                                                    + Ground.describe(way) + ", " + Ground.NEAREST + " to "
                                                    + Ground.FURTHEST + " out",
                                            way.last().heading().track(),
                                            way.placeAt(Ground.NEAREST).map(Item::set).stream()));
                });
    }

    private boolean isAgainstTraffic(Step step) {
        return WaysIn.isAgainstTraffic(step, ground.network());
    }

    private Stream<Shortfall> clearanceFor(Signal protecting) {
        Predicate<Step> canShowStop = step -> step.signal()
                .filter(signal -> signal.faces() == step.heading().direction())
                .isPresent();
        return ground.worksites().stream()
                .flatMap(worksite -> {
                    List<Heading> arrivals = arrivalsFrom(protecting, worksite).stream()
                            .map(Step::heading)
                            .toList();
                    List<Step> departures =
                            Lists.without(ground.sidesOf(worksite, null), exit -> arrivals.contains(exit.heading()));
                    // A signal right at the worksite's end is beyond it, though a walk from there starts past it.
                    List<Step> starts = departures.stream()
                            .map(exit -> ground.network().standAt(exit.heading()))
                            .toList();
                    return Walk.from(starts, Walk.NEIGHBOURHOOD, canShowStop.or(this::isClosedToDepartures))
                            .stops()
                            .stream()
                            .filter(canShowStop);
                })
                .flatMap(step -> step.signal().stream())
                .filter(signal -> ground.placed().stream()
                        .noneMatch(item -> item.kind() == CLEARANCE_HANDSIGNALLER && item.isAt(signal.place())))
                .map(signal -> Shortfall.placing(
                        protecting.inWords() + " cannot be cleared, so a clearance Handsignaller is needed at "
                                + signal.inWords(),
                        signal.id(),
                        Stream.of(Item.at(signal.place(), CLEARANCE_HANDSIGNALLER, null))));
    }

    /** Beyond a balloon the far side leads back to the signal too, but only through the worksite. */
    private List<Step> arrivalsFrom(Signal protecting, Extent worksite) {
        List<Step> sides =
                ground.sidesOf(worksite, new Heading(protecting.track(), protecting.km(), protecting.faces()));
        List<Step> direct = sides.stream()
                .filter(exit ->
                        Walk.from(List.of(exit), Walk.NEIGHBOURHOOD, step -> step.overlaps(worksite)).steps().stream()
                                .anyMatch(step -> step.signalFacingBack()
                                        .filter(protecting::equals)
                                        .isPresent()))
                .toList();
        return direct.isEmpty() ? sides : direct;
    }

    private boolean isBeyondTheWork(Place sign) {
        List<Distance> out = ground.worksites().stream()
                .flatMap(worksite ->
                        Walk.from(ground.sidesOf(worksite, null), TrafficWay.REACH, this::isClosedToDepartures)
                                .steps()
                                .stream())
                .flatMap(step -> step.distanceTo(sign).stream())
                .toList();
        return !out.isEmpty()
                && out.stream().noneMatch(distance -> distance.isLessThan(CLEAR_OF_THE_WORK))
                && ground.worksites().stream().noneMatch(worksite -> worksite.contains(sign));
    }

    private boolean isClosedToDepartures(Step step) {
        return ground.isShutOff(step)
                || step.run()
                        .filter(run -> ground.network()
                                .track(run.track())
                                .filter(track -> track.allows(run.direction()))
                                .isEmpty())
                        .isPresent();
    }
}
