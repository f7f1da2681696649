package org.trackledger.core.protection;

import static org.trackledger.core.protection.ItemKind.INNER_HANDSIGNALLER;
import static org.trackledger.core.protection.ItemKind.OUTER_HANDSIGNALLER;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Lie;
import org.trackledger.core.network.Met;
import org.trackledger.core.network.Step;
import org.trackledger.core.protection.TrafficWay.Sighted;

/** Chooses an arrangement for a way that has none: one that holds a siding or uses a signal, since these need fewest people. */
final class HandsignallerPlanner {
    private final TrafficWay way;
    private final String problem;

    private HandsignallerPlanner(TrafficWay way, String problem) {
        this.way = way;
        this.problem = problem;
    }

    static Shortfall bestFor(TrafficWay way, String problem) {
        HandsignallerPlanner postings = new HandsignallerPlanner(way, problem);
        return postings.holdTheSiding()
                .or(postings::innerAtASignal)
                .or(postings::innerAtNoSignal)
                .or(postings::turnTrafficAway)
                .orElseGet(
                        () -> postings.remedy(List.of(), Protection.NONE, ", and the network ends too soon for one"));
    }

    private Optional<Shortfall> holdTheSiding() {
        return clipping(way.way().steps().stream()
                .filter(step -> step.met() instanceof Met.Crossing crossing
                        && crossing.diverging()
                        && crossing.leg() == Lie.REVERSE));
    }

    /** The last resort, since it closes a running line. */
    private Optional<Shortfall> turnTrafficAway() {
        return clipping(way.way().steps().stream());
    }

    private Optional<Shortfall> clipping(Stream<Step> steps) {
        return way.ground()
                .pointsToShutOff(steps)
                .map(points -> remedy(points.devices().stream().map(Item::clip).toList(), points, ""));
    }

    private Optional<Shortfall> innerAtASignal() {
        List<Sighted> near = way.controlledWithin500();
        List<Sighted> held = way.signalInTheWindow()
                .map(List::of)
                .orElse(near.size() < 2 ? List.of() : near.subList(near.size() - 2, near.size()));
        return held.isEmpty()
                ? Optional.empty()
                : Optional.of(remedy(
                        List.of(Item.at(
                                held.get(held.size() - 1).signal().place(), INNER_HANDSIGNALLER, Item.STOP_SIGNALS)),
                        nominating(held),
                        ""));
    }

    /** An inner who is already out for another way serves this one too, if that leaves room for the outer. */
    private Optional<Shortfall> innerAtNoSignal() {
        return Stream.concat(
                        way.posts(INNER_HANDSIGNALLER, Item.STOP_SIGNALS).filter(Ground::isInTheWindow),
                        Stream.of(Ground.NEAREST))
                .flatMap(out -> innerBehindAnOuter(out).stream())
                .findFirst();
    }

    private Optional<Shortfall> innerBehindAnOuter(Distance out) {
        return way.way()
                .placeAt(out)
                .map(place -> Item.at(place, INNER_HANDSIGNALLER, Item.STOP_SIGNALS))
                .flatMap(inner -> {
                    if (way.way().last().met() != Met.End.OUT_OF_REACH
                            && way.endsTrafficAt(way.way().last())) {
                        return Optional.of(remedy(List.of(inner), Protection.NONE, ""));
                    }
                    return way.signalForTheOuter(out)
                            .map(signal -> remedy(
                                    List.of(
                                            Item.at(signal.signal().place(), OUTER_HANDSIGNALLER, Item.STOP_SIGNALS),
                                            inner),
                                    nominating(List.of(signal)),
                                    ""))
                            .or(() -> way.way()
                                    .placeAt(out.plus(TrafficWay.WARNING_DISTANCE))
                                    .map(place -> remedy(
                                            List.of(
                                                    Item.at(place, OUTER_HANDSIGNALLER, Arrangement.CAUTION_SIGNALS),
                                                    inner),
                                            Protection.NONE,
                                            "")));
                });
    }

    private Protection nominating(List<Sighted> signals) {
        return new Protection(
                signals.stream()
                        .filter(signal -> !way.isNominated(signal))
                        .map(signal -> signal.signal().id())
                        .toList(),
                List.of());
    }

    private Shortfall remedy(List<Item> items, Protection devices, String more) {
        return new Shortfall(
                problem + more,
                way.way().last().heading().track(),
                Lists.without(items, way.ground().placed()::contains),
                devices);
    }
}
