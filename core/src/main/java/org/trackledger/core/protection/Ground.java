package org.trackledger.core.protection;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Lie;
import org.trackledger.core.network.Met;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Step;
import org.trackledger.core.network.Walk;
import org.trackledger.core.network.Way;
import org.trackledger.core.protection.Protection.NominatedPoints;

/** One authority's worksites, with what it has nominated and what it has placed. */
public record Ground(
        Network network,
        Extent limits,
        Extent protectedArea,
        List<Extent> worksites,
        Protection protection,
        List<Item> placed) {
    /** The least room for a train to stop in, after it meets protection. */
    public static final Distance NEAREST = Distance.metres(500);

    /** Beyond this, a driver who has met protection may no longer expect the work. */
    public static final Distance FURTHEST = Distance.metres(1000);

    /** The exits of a worksite that a movement would arrive by, or all of them if it has no known start. */
    public List<Step> sidesOf(Extent worksite, @Nullable Heading journey) {
        List<Step> exits = network.exitsFrom(worksite);
        if (journey == null) {
            return exits;
        }
        boolean sameTrack =
                worksite.ranges().stream().anyMatch(range -> range.track().equals(journey.track()));
        List<Step> facing = exits.stream()
                .filter(exit -> sameTrack
                        ? exit.heading().track().equals(journey.track())
                                && exit.heading().direction() != journey.direction()
                        : Walk.from(exit, Walk.NEIGHBOURHOOD).steps().stream()
                                .anyMatch(
                                        step -> step.distanceTo(journey.place()).isPresent()))
                .toList();
        return facing.isEmpty() ? exits : facing;
    }

    /** The sides that a journey comes from, and any that it could reach by setting back, or by a loop. */
    List<Step> sidesOpenTo(Extent worksite, @Nullable Heading journey) {
        if (journey == null) {
            return network.exitsFrom(worksite);
        }
        List<Heading> direct =
                sidesOf(worksite, journey).stream().map(Step::heading).toList();
        return network.exitsFrom(worksite).stream()
                .filter(exit -> direct.contains(exit.heading())
                        || Walk.from(List.of(exit), Walk.NEIGHBOURHOOD, step -> step.overlaps(worksite))
                                .steps()
                                .stream()
                                .anyMatch(
                                        step -> step.distanceTo(journey.place()).isPresent()))
                .toList();
    }

    /** Clips on those of the nominated points that {@code need} one. */
    public Stream<Shortfall> clips(Predicate<DeviceId> need) {
        return protection.points().stream()
                .map(NominatedPoints::id)
                .filter(points -> need.test(points) && placed.stream().noneMatch(Item.clip(points)::isSameAs))
                .map(points -> Shortfall.placing(
                        "Points " + network.nameOf(points) + " are not clipped and locked",
                        points,
                        Stream.of(Item.clip(points))));
    }

    /** The nearest points, not yet nominated, that would shut a way off at one of these steps. */
    Optional<Protection> pointsToShutOff(Stream<Step> steps) {
        return steps.flatMap(step -> Protection.lieThatShutsOff(step, network).stream())
                .filter(points -> !protection.devices().contains(points.id()))
                .findFirst()
                .map(points -> new Protection(List.of(), List.of(points)));
    }

    boolean isShutOff(Step step) {
        return protection.shutsOff(step, network);
    }

    /**
     * Whether a way needs nothing on it: it is closed before there is room for anything, or it only leads into a
     * siding that is held, so that the way past those points carries the protection.
     */
    boolean isClosedSooner(Way way) {
        Step last = way.last();
        if (last.met() == Met.End.BUFFER_STOP) {
            return !last.distance().isMoreThan(NEAREST);
        }
        return isHeldSiding(last) || (isShutOff(last) && last.distance().isLessThan(NEAREST));
    }

    boolean isHeldSiding(Step step) {
        return step.met() instanceof Met.Crossing crossing && crossing.diverging() && isShutOff(step);
    }

    /** How far out each of the wanted items is that lies on a way. */
    static Stream<Distance> distancesOn(Way way, List<Item> items, Predicate<Item> wanted) {
        return items.stream().filter(wanted).flatMap(item -> item.place().flatMap(way::distanceTo).stream());
    }

    boolean hasOn(Step step, Predicate<Item> wanted) {
        return placed.stream()
                .filter(wanted)
                .anyMatch(item -> item.place().flatMap(step::distanceTo).isPresent());
    }

    static boolean isInTheWindow(Distance out) {
        return !out.isLessThan(NEAREST) && !out.isMoreThan(FURTHEST);
    }

    /** Names a way by its side of the worksite, and by any branch that it takes. */
    static String describe(Way way) {
        Heading start = way.first().heading();
        List<String> branches = way.steps().stream()
                .filter(step -> step.met() instanceof Met.Crossing crossing
                        && crossing.diverging()
                        && crossing.leg() == Lie.REVERSE)
                .map(step -> step.heading().track().value())
                .toList();
        return "the " + start.direction().word() + " side of the worksite at " + start.place()
                + (branches.isEmpty() ? "" : " by way of " + String.join(" and ", branches));
    }
}
