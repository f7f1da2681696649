package org.trackledger.core.protection;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Id;
import org.trackledger.core.network.Met;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.Step;
import org.trackledger.core.network.Walk;
import org.trackledger.core.network.Way;

/** Where a TOA's sets of three track signals and a marker must be, on every path to every worksite. */
public final class TrackSignalSets {
    private static final Distance TOLERANCE = Distance.metres(20);

    /** One more than the widest gap that shares a set, so that the walk steps on to a worksite at exactly that gap. */
    private static final Distance REACH = Ground.FURTHEST.plus(Distance.metres(1));

    private final Ground ground;
    private final boolean withinTheWindow;
    private final List<Extent> otherWorksites;
    private final List<Item> ownAndOthers;

    /**
     * @param withinTheWindow as NPR 701 demands. ANPR 701 sets no greatest distance, and accepts a set at the limit.
     * @param otherWorksites of other live authorities nearby
     * @param othersItems which serve only midway, where two worksites have one set between them
     */
    public TrackSignalSets(
            Ground ground, boolean withinTheWindow, List<Extent> otherWorksites, List<Item> othersItems) {
        this.ground = ground;
        this.withinTheWindow = withinTheWindow;
        this.otherWorksites = otherWorksites;
        this.ownAndOthers =
                Stream.concat(ground.placed().stream(), othersItems.stream()).toList();
    }

    /** @param journey to look only at the side that it comes from */
    public Stream<Shortfall> atWorksites(@Nullable Heading journey) {
        return ground.worksites().stream().flatMap(worksite -> {
            // Another authority's work at the same spot is the same worksite, not a neighbour.
            Extent others = ground.network()
                    .extent(Stream.concat(ground.worksites().stream(), otherWorksites.stream())
                            .filter(other -> Worksites.gap(worksite, other, Distance.ZERO, ground.network())
                                    .isEmpty())
                            .flatMap(other -> other.ranges().stream())
                            .toList());
            return ground.sidesOpenTo(worksite, journey).stream().flatMap(exit -> {
                List<Way> ways = Way.allFrom(exit, REACH, step -> ground.isShutOff(step) || step.overlaps(others));
                return ways.isEmpty()
                        ? Stream.of(Shortfall.tooManyWays(exit))
                        : ways.stream().flatMap(way -> on(way, others).stream());
            });
        });
    }

    /** A set right beside a stabled train, to warn its crew if it moves. */
    public Optional<Shortfall> beside(Id train, Extent standing) {
        List<Step> exits = ground.network().exitsFrom(standing);
        boolean guarded = exits.stream().anyMatch(exit -> ground.hasOn(exit, Item::isSet))
                || Walk.from(exits, TOLERANCE, step -> false).steps().stream()
                        .anyMatch(step -> ground.hasOn(step, Item::isSet));
        return guarded
                ? Optional.empty()
                : Optional.of(Shortfall.placing(
                        "The stabled train " + train + ", on " + standing
                                + ", needs three track signals and a marker within " + TOLERANCE,
                        train,
                        Stream.empty()));
    }

    private Optional<Shortfall> on(Way way, Extent others) {
        if (ground.isClosedSooner(way)) {
            return Optional.empty();
        }
        Optional<Distance> gap = Worksites.entryTo(others, way.last());
        if (gap.isPresent() && !gap.get().isMoreThan(Ground.FURTHEST)) {
            return midway(way, gap.get());
        }
        if (Ground.distancesOn(way, ground.placed(), Item::isSet).anyMatch(Ground::isInTheWindow)
                || (!withinTheWindow && (hasSetAtTheLimit(way) || hasSetsFurtherOut(way, others)))) {
            return Optional.empty();
        }
        Optional<Place> place = way.placeAt(Ground.NEAREST)
                .or(() -> withinTheWindow ? Optional.empty() : limitsOn(way).findFirst());
        String where = withinTheWindow
                ? Ground.NEAREST + " to " + Ground.FURTHEST + " out"
                : "at least " + Ground.NEAREST + " out, or at the limit";
        return Optional.of(new Shortfall(
                "Three track signals and a marker are missing on " + Ground.describe(way) + ", " + where
                        + (place.isEmpty() ? ", and the network ends sooner" : ""),
                way.last().heading().track(),
                place.map(Item::set).stream().toList(),
                place.isPresent()
                        ? Protection.NONE
                        : ground.pointsToShutOff(way.steps().stream()).orElse(Protection.NONE)));
    }

    private Optional<Shortfall> midway(Way way, Distance gap) {
        // Doubled, so that an odd gap's middle is not rounded one way from one worksite and the other way from the
        // other.
        if (Ground.distancesOn(way, ownAndOthers, Item::isSet)
                .anyMatch(out ->
                        !out.isMoreThan(gap) && Math.abs(2 * out.metres() - gap.metres()) <= 2 * TOLERANCE.metres())) {
            return Optional.empty();
        }
        return Optional.of(Shortfall.placing(
                "Another worksite is " + gap + " away on " + Ground.describe(way)
                        + ", so three track signals and a marker go midway",
                way.last().heading().track(),
                way.placeAt(Distance.metres(gap.metres() / 2)).map(Item::set).stream()));
    }

    private Stream<Place> limitsOn(Way way) {
        return ground.network().exitsFrom(ground.limits()).stream()
                .map(exit -> exit.heading().place())
                .filter(limit -> way.distanceTo(limit).isPresent());
    }

    private boolean hasSetAtTheLimit(Way way) {
        return limitsOn(way)
                .anyMatch(limit -> ground.placed().stream().anyMatch(item -> item.isSet() && item.isAt(limit)));
    }

    /** Whether every path onward meets a set while still in the protected area, and before any other worksite. */
    private boolean hasSetsFurtherOut(Way way, Extent others) {
        Step end = way.last();
        if (end.met() != Met.End.OUT_OF_REACH) {
            return false;
        }
        Predicate<Step> guarded = step -> ground.isHeldSiding(step)
                || ground.placed().stream()
                        .filter(Item::isSet)
                        .flatMap(item ->
                                item
                                        .place()
                                        .filter(ground.protectedArea()::contains)
                                        .flatMap(step::distanceTo)
                                        .stream())
                        .anyMatch(out -> Worksites.entryTo(others, step)
                                .map(out::isLessThan)
                                .orElse(true));
        Predicate<Step> lost = step -> ground.isShutOff(step)
                || step.overlaps(others)
                || (step.run().isPresent() && !step.overlaps(ground.protectedArea()));
        List<Step> stops =
                Walk.from(List.of(end), Walk.ANY_DISTANCE, guarded.or(lost)).stops();
        return !stops.isEmpty() && stops.stream().allMatch(guarded);
    }
}
