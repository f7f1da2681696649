package org.trackledger.core.occupancy;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.trackledger.core.authority.Footprint.Nomination;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Met;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Range;
import org.trackledger.core.network.Run;
import org.trackledger.core.network.Step;
import org.trackledger.core.network.Track;

/** Something that stops a train, at a device or part of the way along plain track. */
@FunctionalInterface
interface Hold {

    Hold NONE = step -> Optional.empty();

    /** How far the walk has come when the train is stopped, if that is within this step. */
    Optional<Distance> at(Step step);

    /** Whichever comes first. */
    default Hold or(Hold other) {
        return step -> {
            Optional<Distance> ours = at(step);
            Optional<Distance> theirs = other.at(step);
            return ours.isEmpty() || (theirs.isPresent() && theirs.get().isLessThan(ours.get())) ? theirs : ours;
        };
    }

    /** Keeps the train off the whole of each step that passes a test. */
    static Hold before(Predicate<Step> barred) {
        return step -> barred.test(step)
                ? Optional.of(step.distance()
                        .minus(step.run().map(run -> run.range().length()).orElse(Distance.ZERO)))
                : Optional.empty();
    }

    /** Signals that face the train, and points that turn it away or keep it in a siding, as {@code held} nominates them. */
    static Hold devices(Function<DeviceId, Optional<Nomination>> held, Network network) {
        return before(step -> {
            if (step.met() instanceof Met.Crossing crossing) {
                // A train runs through other trailing points.
                return (crossing.diverging()
                                || network.isKind(crossing.points().trackOn(crossing.leg()), Track.Kind.SIDING))
                        && held.apply(crossing.points().id())
                                .filter(set -> set.lie() != crossing.leg())
                                .isPresent();
            }
            return step.signal()
                    .filter(signal -> signal.faces() == step.heading().direction())
                    .flatMap(signal -> held.apply(signal.id()))
                    .isPresent();
        });
    }

    /** Each way out of an extent, as the spot at which a train would first be outside it. */
    static List<Heading> exitsOf(Extent extent, Network network) {
        return network.exitsFrom(extent).stream()
                .flatMap(exit -> exit.pastSignals().run().stream())
                .map(run -> new Heading(run.track(), run.from(), run.direction()))
                .toList();
    }

    static Hold gates(List<Heading> gates) {
        return step -> gates.isEmpty() || step.run().isEmpty()
                ? Optional.empty()
                : gates.stream()
                        .filter(gate -> gate.direction() == step.heading().direction() && !gate.equals(step.heading()))
                        .flatMap(gate -> step.distanceTo(gate.place()).stream())
                        .min(Comparator.naturalOrder());
    }

    /**
     * Nobody sends a train against the traffic without further word. So it gets there only if it is there already, or
     * has no choice of road on the way, or if that is {@code allowed} track.
     */
    static Hold theFlowOfTraffic(List<Range> allowed, Network network) {
        Predicate<Step> against = step -> step.run()
                .filter(run -> isAgainstTheFlow(run, network) && !Few.any(allowed, run.range()::overlaps))
                .isPresent();
        return before(step -> against.test(step)
                && step.path().stream()
                        .takeWhile(against.negate())
                        .anyMatch(earlier -> earlier.met() instanceof Met.Crossing crossing && crossing.diverging()));
    }

    static boolean isAgainstTheFlow(Run run, Network network) {
        return network.track(run.track())
                .filter(track -> !track.allows(run.direction()))
                .isPresent();
    }
}
