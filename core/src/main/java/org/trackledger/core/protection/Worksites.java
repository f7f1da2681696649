package org.trackledger.core.protection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Range;
import org.trackledger.core.network.Step;
import org.trackledger.core.network.Walk;

/** Where work is, and what lies near it along the track. */
public final class Worksites {
    private Worksites() {}

    /** Groups ranges that meet, so that one worksite can run over a join or take in both legs of points. */
    public static List<Extent> of(List<Range> ranges, Network network) {
        List<Extent> sites = new ArrayList<>();
        for (Range range : Range.merged(ranges)) {
            Extent site = network.extent(List.of(range));
            List<Range> joined = new ArrayList<>(site.ranges());
            for (Iterator<Extent> others = sites.iterator(); others.hasNext(); ) {
                Extent other = others.next();
                if (gap(site, other, Distance.ZERO, network).isPresent()) {
                    joined.addAll(other.ranges());
                    others.remove();
                }
            }
            sites.add(network.extent(joined));
        }
        return sites;
    }

    /** The shortest distance along the track from one extent to another, if it is within {@code reach}. */
    public static Optional<Distance> gap(Extent from, Extent to, Distance reach, Network network) {
        if (from.overlaps(to)) {
            return Optional.of(Distance.ZERO);
        }
        // The extra metre lets the walk step on to track that begins exactly at its reach.
        return Walk.from(network.exitsFrom(from), reach.plus(Distance.metres(1)), step -> step.overlaps(to))
                .stops()
                .stream()
                .flatMap(step -> entryTo(to, step).stream())
                .filter(distance -> !distance.isMoreThan(reach))
                .min(Comparator.naturalOrder());
    }

    /** How far a walk has come when a step enters an extent, if it does. */
    public static Optional<Distance> entryTo(Extent extent, Step step) {
        if (!step.overlaps(extent)) {
            return Optional.empty();
        }
        return step.run()
                .map(run -> extent.ranges().stream()
                        .flatMap(range -> range.sharedWith(run.range()).stream())
                        .flatMap(shared -> step
                                .distanceTo(
                                        shared.end(run.direction().opposite()).place())
                                .stream())
                        .min(Comparator.naturalOrder()))
                .orElse(Optional.of(step.distance()));
    }

    /** The signals within {@code reach} that govern traffic heading for any of the ranges, with the least distance of each. */
    public static Map<DeviceId, Distance> signalsWithin(Distance reach, List<Range> ranges, Network network) {
        Map<DeviceId, Distance> near = new HashMap<>();
        for (Step step : Walk.from(network.exitsFrom(network.extent(ranges)), reach, step -> false)
                .steps()) {
            step.signalFacingBack().ifPresent(signal -> near.putIfAbsent(signal.id(), step.distance()));
        }
        return near;
    }
}
