package org.trackledger.core.fieldwork;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trackledger.core.authority.Request;
import org.trackledger.core.authority.Survey;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Signal;
import org.trackledger.core.network.Step;
import org.trackledger.core.network.Walk;
import org.trackledger.core.protection.Protection;
import org.trackledger.core.protection.Protection.NominatedPoints;
import org.trackledger.core.protection.WaysIn;

/** Finds the nearest signals and points that close every way in to a TOA or SPA. */
final class DevicePlanner {
    /** Each set of points that is wanted both ways doubles the search, and everyone waits for it. */
    private static final int MOST_CHOICES = 32;

    /** The signals, and the lies of points, that a search has ruled out. */
    private record Unusable(List<DeviceId> signals, List<NominatedPoints> lies) {
        Unusable and(List<DeviceId> moreSignals, List<NominatedPoints> moreLies) {
            return new Unusable(Lists.with(signals, moreSignals), Lists.with(lies, moreLies));
        }
    }

    private final Request request;
    private final Network network;
    private int choicesLeft = MOST_CHOICES;

    DevicePlanner(Request request, Network network) {
        this.request = request;
        this.network = network;
    }

    /** If some way cannot be closed, the result closes the others, so that the rules name only that one. */
    Protection plan() {
        Protection nearest = withItsSignals(nearestUsable(new Unusable(List.of(), List.of())));
        Protection needed = nearest;
        for (DeviceId device : nearest.devices()) {
            if (isSound(needed.without(device))) {
                needed = needed.without(device);
            }
        }
        return needed;
    }

    /** Adds the signals that a terminus, or points into a dead end, call for. */
    Protection withItsSignals(Protection protection) {
        return survey(protection).deadEnds().mended();
    }

    /** Whether it keeps traffic out, where it must, and lacks no such signal. */
    boolean isSound(Protection protection) {
        Survey survey = survey(protection);
        return (request.kind().letsTrainsThrough() || survey.closesEveryWayIn())
                && survey.deadEnds().mended().equals(protection);
    }

    /** Passes over signals too near the work, under whichever procedure they bring in, and gives points one lie. */
    private Protection nearestUsable(Unusable unusable) {
        Protection nearest = nearest(unusable);
        Survey survey = survey(nearest);
        List<DeviceId> tooClose = Lists.without(
                nearest.signals(), id -> survey.isFarEnough(network.signal(id).orElseThrow()));
        if (!tooClose.isEmpty()) {
            return nearestUsable(unusable.and(tooClose, List.of()));
        }
        List<NominatedPoints> bothLies = firstWantedBothWays(nearest.points());
        if (bothLies.isEmpty()) {
            return nearest;
        }
        // Either lie closes one of the two ways, and something further out may close the other.
        for (NominatedPoints lie : bothLies) {
            if (choicesLeft-- > 0) {
                Protection chosen = nearestUsable(unusable.and(List.of(), List.of(lie)));
                if (survey(chosen).closesEveryWayIn()) {
                    return chosen;
                }
            }
        }
        return nearestUsable(unusable.and(List.of(), bothLies));
    }

    private Protection nearest(Unusable unusable) {
        Predicate<Step> canClose = step -> canClose(step, unusable);
        Survey bare = survey(Protection.NONE);
        Extent limits = bare.footprint().limits();
        List<Step> exits = network.exitsFrom(limits);
        Walk walk = Walk.from(
                Lists.without(exits, canClose),
                WaysIn.REACH,
                step -> canClose.test(step) || step.overlaps(limits) || WaysIn.isAgainstTraffic(step, network));
        List<Step> closures = Stream.concat(exits.stream(), walk.stops().stream())
                .filter(canClose)
                .toList();
        return new Protection(
                closures.stream()
                        .flatMap(step -> step.signal().stream())
                        .map(Signal::id)
                        .distinct()
                        .toList(),
                closures.stream()
                        .flatMap(step -> Protection.lieThatShutsOff(step, network).stream())
                        .distinct()
                        .toList());
    }

    private boolean canClose(Step step, Unusable unusable) {
        return step.signalFacingBack()
                        .filter(signal ->
                                signal.isAbsolute() && !unusable.signals().contains(signal.id()))
                        .isPresent()
                || Protection.lieThatShutsOff(step, network)
                        .filter(lie -> !unusable.lies().contains(lie))
                        .isPresent();
    }

    private static List<NominatedPoints> firstWantedBothWays(List<NominatedPoints> wanted) {
        return wanted.stream()
                .map(one -> Lists.without(wanted, other -> !other.id().equals(one.id())))
                .filter(lies -> lies.size() > 1)
                .findFirst()
                .orElse(List.of());
    }

    private Survey survey(Protection protection) {
        return new Survey(request.protectedBy(protection), network);
    }
}
