package org.trackledger.core.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** One path along the track, for rules that depend on exactly what comes at what distance. */
public record Way(List<Step> steps) {
    /** More paths than this from one spot are more than anyone could protect one by one. */
    public static final int MOST = 2048;

    /** Every path from a start until {@code stopAt} holds, through routes first. Empty if there are more than {@link #MOST}. */
    public static List<Way> allFrom(Step start, Distance reach, Predicate<Step> stopAt) {
        List<Way> ways = new ArrayList<>();
        Deque<Step> pending = new ArrayDeque<>(List.of(start));
        while (!pending.isEmpty()) {
            Step step = pending.pop();
            if (step.met() instanceof Met.End || stopAt.test(step)) {
                ways.add(new Way(step.path()));
            } else {
                List<Step> next = step.next(reach);
                for (int index = next.size() - 1; index >= 0; index--) {
                    pending.push(next.get(index));
                }
            }
            if (ways.size() + pending.size() > MOST) {
                return List.of();
            }
        }
        return ways;
    }

    public Step first() {
        return steps.get(0);
    }

    public Step last() {
        return steps.get(steps.size() - 1);
    }

    public Optional<Distance> distanceTo(Place place) {
        return steps.stream().flatMap(step -> step.distanceTo(place).stream()).findFirst();
    }

    /** How far out something is, if it is on this way and coming back along it. */
    public Optional<Distance> distanceToOncoming(Heading heading) {
        return steps.stream()
                .filter(step -> step.heading().direction() != heading.direction())
                .flatMap(step -> step.distanceTo(heading.place()).stream())
                .findFirst();
    }

    public Optional<Place> placeAt(Distance distance) {
        return steps.stream()
                .filter(step -> !step.distance().isLessThan(distance))
                .findFirst()
                .map(step -> {
                    Heading end = step.heading();
                    return new Place(
                            end.track(),
                            end.km()
                                    .moved(
                                            end.direction().opposite(),
                                            step.distance().minus(distance)));
                });
    }
}
