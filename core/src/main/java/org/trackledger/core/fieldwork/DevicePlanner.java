package org.trackledger.core.fieldwork;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
    private final Request request;
    private final Network network;
    private final Set<DeviceId> unusable = new HashSet<>();

    DevicePlanner(Request request, Network network) {
        this.request = request;
        this.network = network;
    }

    /** If some way cannot be closed, the result closes the others, so that the rules name only that one. */
    Protection plan() {
        Protection nearest;
        do {
            nearest = nearest();
        } while (unusable.addAll(faultsOf(nearest)));

        Protection needed = nearest;
        for (DeviceId device : nearest.devices()) {
            if (survey(needed.without(device)).closesEveryWayIn()) {
                needed = needed.without(device);
            }
        }
        return needed;
    }

    private Protection nearest() {
        Survey bare = survey(Protection.NONE);
        Extent limits = bare.footprint().limits();
        List<Step> exits = network.exitsFrom(limits);
        Walk walk = Walk.from(
                Lists.without(exits, this::canClose),
                WaysIn.REACH,
                step -> canClose(step) || step.overlaps(limits) || WaysIn.isAgainstTraffic(step, network));
        List<Step> closures = Stream.concat(exits.stream(), walk.stops().stream())
                .filter(this::canClose)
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

    private boolean canClose(Step step) {
        return step.signalFacingBack()
                .filter(Signal::isAbsolute)
                .map(Signal::id)
                .or(() -> Protection.lieThatShutsOff(step, network).map(NominatedPoints::id))
                .filter(device -> !unusable.contains(device))
                .isPresent();
    }

    /** Points that are wanted both ways, and signals too near the work under whichever procedure they bring in. */
    private List<DeviceId> faultsOf(Protection protection) {
        Survey survey = survey(protection);
        List<DeviceId> points =
                protection.points().stream().map(NominatedPoints::id).toList();
        return Stream.concat(
                        points.stream().filter(id -> Collections.frequency(points, id) > 1),
                        protection.signals().stream()
                                .filter(id ->
                                        !survey.isFarEnough(network.signal(id).orElseThrow())))
                .toList();
    }

    private Survey survey(Protection protection) {
        return new Survey(request.protectedBy(protection), network);
    }
}
