package org.trackledger.core.protection;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Lie;
import org.trackledger.core.network.Met;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Points;
import org.trackledger.core.network.Range;
import org.trackledger.core.network.Signal;
import org.trackledger.core.network.Step;
import org.trackledger.core.network.Track;
import org.trackledger.core.network.Walk;

/**
 * The ways in that a buffer stop or points close, where a Signaller is still needed. A terminus sends trains out, and
 * points that turn a running train into a dead end keep it from the gang by wrecking it.
 */
public record DeadEnds(Network network, Protection protection, WaysIn ways, boolean keepsTrafficOut) {
    /**
     * @param closedOff the first of the track that the points keep trains from
     * @param guarded whether nominated devices stop every train before the points
     * @param exposed whether a running line comes to them with nothing in the way
     * @param signals those that would mend that, and are not nominated
     */
    public record Diversion(Points points, Range closedOff, boolean guarded, boolean exposed, List<DeviceId> signals) {}

    public List<Warning> warnings() {
        Stream<Warning> termini = startingSignals().stream()
                .map(signal -> new Warning(
                        Warning.Code.STARTING_SIGNAL_OPEN,
                        "A train at the terminus behind " + network.nameOf(signal)
                                + " can be signalled into the limits: nominate " + network.nameOf(signal)));
        Stream<Warning> points = diversions().stream()
                .filter(Diversion::exposed)
                .map(diversion -> new Warning(
                        Warning.Code.POINTS_INTO_DEAD_END,
                        "Points " + diversion.points().inWords()
                                + " turn running trains into a dead end, and no nominated signal stops them first"
                                + (diversion.signals().isEmpty()
                                        ? ""
                                        : ": nominate " + network.namesOf(diversion.signals()))));
        return Stream.concat(termini, points).toList();
    }

    /** The protection, with every signal that the warnings ask for. */
    public Protection mended() {
        List<DeviceId> before = diversions().stream()
                .flatMap(diversion -> diversion.signals().stream())
                .toList();
        return new Protection(
                Lists.with(protection.signals(), Lists.with(startingSignals(), before)), protection.points());
    }

    public List<Diversion> diversions() {
        return ways.closures().stream()
                .flatMap(step -> diversionAt(step).stream())
                .toList();
    }

    private List<DeviceId> startingSignals() {
        return ways.bufferStops().stream()
                .filter(end -> keepsTrafficOut && !isTheEndOfASiding(end))
                .map(end -> end.path().stream()
                        .flatMap(step -> absoluteAt(step).stream())
                        .toList())
                .filter(signals -> !signals.isEmpty() && Collections.disjoint(signals, protection.signals()))
                .map(signals -> signals.get(signals.size() - 1))
                .distinct()
                .toList();
    }

    /** @param closure on a walk outward, which trails through points that face the traffic */
    private Optional<Diversion> diversionAt(Step closure) {
        if (!(closure.met() instanceof Met.Crossing crossing) || crossing.diverging()) {
            return Optional.empty();
        }
        Points points = crossing.points();
        boolean running = !network.isKind(points.track(), Track.Kind.SIDING)
                && !WaysIn.isAgainstTraffic(closure.pastSignals(), network);
        if (!running || !isADeadEnd(points, crossing.leg() == Lie.NORMAL ? Lie.REVERSE : Lie.NORMAL)) {
            return Optional.empty();
        }
        Predicate<Step> closed =
                step -> absoluteAt(step).filter(protection.signals()::contains).isPresent()
                        || protection.shutsOff(step, network)
                        || WaysIn.isAgainstTraffic(step, network);
        List<Step> open = Lists.without(before(closure, closed), closed);
        List<Step> runningLines = Lists.without(open, this::isTheEndOfASiding);
        List<DeviceId> signals = runningLines.stream()
                .flatMap(end -> end.path().stream()
                        .skip(closure.path().size())
                        .flatMap(step -> absoluteAt(step).stream())
                        .limit(1))
                .distinct()
                .toList();
        return legOf(points, crossing.leg(), Distance.metres(1)).runs().stream()
                .findFirst()
                .map(run -> new Diversion(points, run.range(), open.isEmpty(), !runningLines.isEmpty(), signals));
    }

    private boolean isTheEndOfASiding(Step step) {
        return step.met() == Met.End.BUFFER_STOP
                && network.isKind(step.heading().track(), Track.Kind.SIDING);
    }

    private List<Step> before(Step closure, Predicate<Step> stopAt) {
        return Walk.from(List.of(closure), closure.distance().plus(WaysIn.REACH), stopAt)
                .stops();
    }

    private boolean isADeadEnd(Points points, Lie leg) {
        List<Step> ends =
                Lists.without(legOf(points, leg, WaysIn.REACH).stops(), stop -> !(stop.met() instanceof Met.End));
        return !ends.isEmpty()
                && ends.stream()
                        .allMatch(end -> end.met() == Met.End.BUFFER_STOP
                                || (end.met() == Met.End.OPEN_END
                                        && network.isKind(end.heading().track(), Track.Kind.SIDING)));
    }

    private Walk legOf(Points points, Lie leg, Distance reach) {
        return Walk.from(
                List.of(network.standAt(new Heading(points.track(), points.km(), points.facing()))),
                reach,
                step -> step.met() instanceof Met.Crossing crossing
                        && crossing.points().equals(points)
                        && crossing.leg() != leg);
    }

    private static Optional<DeviceId> absoluteAt(Step step) {
        return step.signalFacingBack().filter(Signal::isAbsolute).map(Signal::id);
    }
}
