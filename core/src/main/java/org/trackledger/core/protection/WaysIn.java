package org.trackledger.core.protection;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Met;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Run;
import org.trackledger.core.network.Signal;
import org.trackledger.core.network.Step;
import org.trackledger.core.network.Walk;

/** Follows outward every path by which traffic could enter some limits, as far as what closes it. */
public final class WaysIn {
    /** A device further out protects too much track for anyone to picture. */
    public static final Distance REACH = Distance.metres(10_000);

    private final Network network;
    private final Extent limits;
    private final Protection protection;
    private final Predicate<Signal> closes;
    private final List<Step> stops = new ArrayList<>();
    private final Walk walk;

    private WaysIn(
            Network network,
            Extent limits,
            Protection protection,
            Predicate<Signal> closes,
            List<Step> starts,
            Distance reach,
            boolean exclusive) {
        this.network = network;
        this.limits = limits;
        this.protection = protection;
        this.closes = closes;
        List<Step> open = new ArrayList<>();
        starts.forEach(start -> (isClosedAt(start) ? stops : open).add(start));
        walk = Walk.from(
                open,
                reach,
                step -> isClosedAt(step) || isAgainstTraffic(step) || (exclusive && step.overlaps(limits)));
        stops.addAll(walk.stops());
    }

    /** For limits that traffic must be kept out of. Only the nominated signals that are {@code usable} count. */
    public static WaysIn excluding(Network network, Extent limits, Protection protection, Predicate<Signal> usable) {
        Predicate<Signal> closes =
                signal -> signal.isAbsolute() && protection.signals().contains(signal.id()) && usable.test(signal);
        return new WaysIn(network, limits, protection, closes, network.exitsFrom(limits), REACH, true);
    }

    /** For limits that traffic passes through under control: as far as any nominated signal, or {@code reach}. */
    public static WaysIn managing(Network network, Extent limits, Protection protection, Distance reach) {
        return new WaysIn(
                network,
                limits,
                protection,
                signal -> protection.signals().contains(signal.id()),
                network.exitsFrom(limits),
                reach,
                false);
    }

    /** The same ways, followed on from one of their steps. */
    public WaysIn beyond(Step step, Predicate<Signal> usable) {
        return new WaysIn(network, limits, protection, closes.and(usable), List.of(step), REACH, true);
    }

    /** The track between the limits and what closes each way, in the direction of inward traffic. */
    public List<Run> approaches() {
        return Run.merged(walk.runs().stream().map(Run::reversed).toList());
    }

    /** The steps at which a nominated device closes a way. */
    public List<Step> closures() {
        return stops.stream().filter(this::isClosedAt).toList();
    }

    /**
     * The last step of each way that nothing closes. One that comes back to the limits, round a loop or a balloon, is
     * among them: a train standing there could enter on a clear signal.
     */
    public List<Step> leaks() {
        return stops.stream()
                .filter(step -> !isClosedAt(step) && !isAgainstTraffic(step) && step.met() != Met.End.BUFFER_STOP)
                .toList();
    }

    List<Step> bufferStops() {
        return stops.stream().filter(step -> step.met() == Met.End.BUFFER_STOP).toList();
    }

    private boolean isClosedAt(Step step) {
        return step.signalFacingBack().filter(closes).isPresent() || protection.shutsOff(step, network);
    }

    private boolean isAgainstTraffic(Step step) {
        return isAgainstTraffic(step, network);
    }

    /** Whether no traffic runs toward the walk's start here. Beyond an open end it runs as it does before it. */
    public static boolean isAgainstTraffic(Step step, Network network) {
        Heading heading = step.heading();
        return (step.run().isPresent() || step.met() == Met.End.OPEN_END)
                && network.track(heading.track())
                        .filter(track -> track.allows(heading.direction().opposite()))
                        .isEmpty();
    }
}
