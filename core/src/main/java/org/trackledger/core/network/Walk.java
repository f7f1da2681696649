package org.trackledger.core.network;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Predicate;

/**
 * All the track that can be reached from some starts.
 *
 * @param steps the steps taken, nearest first
 * @param stops the steps at which a path ended, because the walker stopped it or the track or the reach ran out
 */
public record Walk(List<Step> steps, List<Step> stops) {
    public static final Distance ANY_DISTANCE = Distance.metres(Integer.MAX_VALUE / 2);

    /** How far to look for something that ought to be nearby, such as a reference signal. */
    public static final Distance NEIGHBOURHOOD = Distance.metres(50_000);

    /**
     * Follows every path until {@code stopAt} holds. Where paths meet, only the shortest goes on, so the cost is that
     * of the track covered, however many loops it has.
     */
    public static Walk from(List<Step> starts, Distance reach, Predicate<Step> stopAt) {
        List<Step> steps = new ArrayList<>();
        List<Step> stops = new ArrayList<>();
        Set<Topology.Cursor> left = new HashSet<>();
        PriorityQueue<Step> pending = new PriorityQueue<>(comparing(Step::distance));
        pending.addAll(starts);
        while (!pending.isEmpty()) {
            Step from = pending.remove();
            if (!left.add(from.cursor())) {
                continue;
            }
            for (Step step : from.next(reach)) {
                if (step.met() instanceof Met.End || stopAt.test(step)) {
                    stops.add(step);
                } else {
                    steps.add(step);
                    pending.add(step);
                }
            }
        }
        return new Walk(steps, stops);
    }

    public static Walk from(Step start, Distance reach) {
        return from(List.of(start), reach, step -> false);
    }

    /** Whether a place is at or ahead of a heading, on its own track or within the neighbourhood. */
    public static boolean reaches(Place place, Heading from, Network network) {
        if (place.track().equals(from.track())) {
            return !from.km().isBeyond(place.km(), from.direction());
        }
        return from(network.standAt(from), NEIGHBOURHOOD).steps().stream()
                .anyMatch(step -> step.distanceTo(place).isPresent());
    }

    /** The track covered by the steps taken, in the walk's direction. */
    public List<Run> runs() {
        return Run.merged(steps.stream().flatMap(step -> step.run().stream()).toList());
    }
}
