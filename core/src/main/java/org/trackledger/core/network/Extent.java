package org.trackledger.core.network;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.trackledger.core.input.Internal;

/** Some track, with the points that it reaches. Made by {@link Network#extent}. */
public record Extent(List<Range> ranges, List<DeviceId> points) {
    public Extent {
        ranges = Range.merged(ranges);
        points = points.size() < 2
                ? List.copyOf(points)
                : points.stream().distinct().sorted(Id.ORDER).toList();
    }

    /** Whether they share a metre of track or a set of points. */
    public boolean overlaps(Extent other) {
        // Every index is sifted with this, and plain loops are a good deal quicker than lambdas.
        for (Range range : other.ranges) {
            if (overlaps(range)) {
                return true;
            }
        }
        return !points.isEmpty() && !Collections.disjoint(points, other.points);
    }

    public boolean overlaps(Range other) {
        for (Range range : ranges) {
            if (range.overlaps(other)) {
                return true;
            }
        }
        return false;
    }

    public boolean contains(Range other) {
        return Few.any(ranges, range -> range.contains(other));
    }

    public boolean contains(Place place) {
        return Few.any(ranges, range -> range.contains(place));
    }

    public Extent sharedWith(Extent other) {
        return new Extent(
                ranges.stream()
                        .flatMap(range -> other.ranges.stream().flatMap(theirs -> range.sharedWith(theirs).stream()))
                        .toList(),
                points.stream().filter(other.points::contains).toList());
    }

    /** Its tracks and points. Extents that overlap have one of these in common, so they serve as index keys. */
    public Stream<Id> sites() {
        return siteList().stream();
    }

    @Internal
    public List<Id> siteList() {
        List<Id> sites = new ArrayList<>();
        for (Range range : ranges) {
            // Each track's ranges are together.
            if (sites.isEmpty() || !sites.get(sites.size() - 1).equals(range.track())) {
                sites.add(range.track());
            }
        }
        sites.addAll(points);
        return sites;
    }

    @Override
    public String toString() {
        return ranges.stream().map(Range::toString).collect(joining(", "));
    }
}
