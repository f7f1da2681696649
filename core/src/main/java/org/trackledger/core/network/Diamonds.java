package org.trackledger.core.network;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A diamond is one piece of ground under two roads. Whatever is within its clearance on either road is on both. */
final class Diamonds {
    private final Map<TrackId, List<List<Range>>> byTrack = new HashMap<>();

    Diamonds(Layout layout, Topology topology) {
        for (Diamond diamond : layout.diamonds()) {
            List<Step> starts = Stream.of(diamond.a(), diamond.b())
                    .flatMap(place -> Stream.of(Direction.values())
                            .map(direction -> new Heading(place.track(), place.km(), direction)))
                    .map(topology::standAt)
                    .toList();
            List<Range> ground = Range.merged(Few.map(
                    Walk.from(starts, layout.clearance(diamond.clearanceMetres()), step -> false)
                            .runs(),
                    Run::range));
            ground.stream()
                    .map(Range::track)
                    .distinct()
                    .forEach(track -> byTrack.computeIfAbsent(track, none -> new ArrayList<>())
                            .add(ground));
        }
    }

    /** The ranges, and all the ground of each diamond that they come on to. */
    List<Range> with(Collection<Range> ranges) {
        if (byTrack.isEmpty()) {
            return List.copyOf(ranges);
        }
        List<Range> all = new ArrayList<>(ranges);
        Set<List<Range>> taken = new HashSet<>();
        // One diamond's ground may reach another's, so the list grows as it is read.
        for (int index = 0; index < all.size(); index++) {
            Range range = all.get(index);
            for (List<Range> ground : byTrack.getOrDefault(range.track(), List.of())) {
                if (Few.any(ground, range::overlaps) && taken.add(ground)) {
                    all.addAll(ground);
                }
            }
        }
        return all;
    }
}
