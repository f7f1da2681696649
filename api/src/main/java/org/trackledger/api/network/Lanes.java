package org.trackledger.api.network;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.network.Join;
import org.trackledger.core.network.Points;
import org.trackledger.core.network.Track;
import org.trackledger.core.network.TrackId;

/** Puts one line's tracks in lanes for a drawing. Tracks that join end to end share a lane, and few turnouts cross another track. */
final class Lanes {
    /** The search costs the fourth power of the roads, and nobody checks more than this by eye. */
    private static final int MOST_ARRANGED = 60;

    private static final int PASSES = 4;
    private static final int COST_OF_A_CROSSING = 20;

    /** Tracks that run on from each other. */
    private static final class Road {
        final List<TrackId> tracks = new ArrayList<>();
        int from;
        int to;

        Road(Track track) {
            tracks.add(track.id());
            from = track.range().from().metres();
            to = track.range().to().metres();
        }

        int sharedWith(Road other) {
            return Math.min(to, other.to) - Math.max(from, other.from);
        }
    }

    private record Turnout(Road through, Road branch, int metres) {}

    private Lanes() {}

    /** @return each track's lane, from 0 at the top */
    static Map<TrackId, Integer> of(List<Track> tracks, List<Join> joins, List<Points> points) {
        Map<TrackId, Road> roads = new LinkedHashMap<>();
        tracks.forEach(track -> roads.put(track.id(), new Road(track)));
        joins.forEach(
                join -> merge(roads.get(join.a().track()), roads.get(join.b().track()), roads));
        List<Turnout> turnouts = points.stream()
                .flatMap(set -> Stream.ofNullable(roads.get(set.branch().track()))
                        .map(branch -> new Turnout(
                                Objects.requireNonNull(roads.get(set.track())),
                                branch,
                                set.km().metres())))
                .toList();
        List<Road> order = new ArrayList<>(roads.values().stream()
                .distinct()
                .sorted(comparing(road -> road.from - road.to))
                .toList());
        if (order.size() <= MOST_ARRANGED) {
            order = arranged(order, turnouts);
        }
        Map<TrackId, Integer> lanes = new HashMap<>();
        for (int index = 0; index < order.size(); index++) {
            Road road = order.get(index);
            int lane = order.subList(0, index).stream()
                    .filter(above -> road.sharedWith(above) >= 0)
                    .mapToInt(above -> lanes.getOrDefault(above.tracks.get(0), 0) + 1)
                    .max()
                    .orElse(0);
            road.tracks.forEach(track -> lanes.put(track, lane));
        }
        return lanes;
    }

    private static void merge(@Nullable Road kept, @Nullable Road other, Map<TrackId, Road> roads) {
        if (kept != null && other != null && !kept.equals(other) && kept.sharedWith(other) <= 1) {
            kept.tracks.addAll(other.tracks);
            kept.from = Math.min(kept.from, other.from);
            kept.to = Math.max(kept.to, other.to);
            other.tracks.forEach(track -> roads.put(track, kept));
        }
    }

    /** Each road in turn, the longest first, is put where it costs least. */
    private static List<Road> arranged(List<Road> roads, List<Turnout> turnouts) {
        List<Road> order = List.of();
        for (int pass = 0; pass < PASSES; pass++) {
            for (Road road : roads) {
                List<Road> rest = Lists.without(order, road::equals);
                order = IntStream.rangeClosed(0, rest.size())
                        .mapToObj(fromTheEnd -> {
                            List<Road> trial = new ArrayList<>(rest);
                            trial.add(rest.size() - fromTheEnd, road);
                            return Map.entry(trial, costOf(trial, turnouts));
                        })
                        .min(Map.Entry.comparingByValue())
                        .orElseThrow()
                        .getKey();
            }
        }
        return order;
    }

    private static int costOf(List<Road> order, List<Turnout> turnouts) {
        int cost = 0;
        for (Turnout turnout : turnouts) {
            int through = order.indexOf(turnout.through);
            int branch = order.indexOf(turnout.branch);
            for (int between = Math.min(through, branch) + 1;
                    through >= 0 && branch >= 0 && between < Math.max(through, branch);
                    between++) {
                cost += order.get(between).from <= turnout.metres && turnout.metres <= order.get(between).to
                        ? COST_OF_A_CROSSING
                        : 1;
            }
        }
        return cost;
    }
}
