package org.trackledger.api.network;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.input.Fault;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Join;
import org.trackledger.core.network.Layout;
import org.trackledger.core.network.Met;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.Points;
import org.trackledger.core.network.Range;
import org.trackledger.core.network.Run;
import org.trackledger.core.network.Track;
import org.trackledger.core.network.TrackId;
import org.trackledger.core.network.Walk;

/** What is lawful in a network, and is often a mistake. */
final class LikelyMistakes {
    /** Points and the start of their branch are often surveyed a little apart. */
    private static final Distance TURNOUT = Distance.metres(200);

    private LikelyMistakes() {}

    static List<Fault> about(Network network) {
        Layout layout = network.layout();
        List<Join> links = Stream.concat(
                        layout.joins().stream(), layout.points().stream().map(LikelyMistakes::linkAt))
                .toList();
        Set<Place> attached = Stream.concat(
                        links.stream().map(Join::a), layout.joins().stream().map(Join::b))
                .collect(toSet());
        Map<TrackId, List<TrackId>> neighbours = new HashMap<>();
        for (Join link : links) {
            neighbours
                    .computeIfAbsent(link.a().track(), id -> new ArrayList<>())
                    .add(link.b().track());
            neighbours
                    .computeIfAbsent(link.b().track(), id -> new ArrayList<>())
                    .add(link.a().track());
        }
        List<Fault> found = new ArrayList<>(Absurdities.in(layout));
        Set<TrackId> reached = new HashSet<>();
        for (int index = 0; index < layout.tracks().size(); index++) {
            Track track = layout.tracks().get(index);
            String path = "tracks[" + index + "]";
            if (flood(track.id(), neighbours, reached) && index > 0) {
                found.add(new Fault(
                        path,
                        track.id() + " is on an island: no track leads there from "
                                + layout.tracks().get(0).id()));
            }
            for (Direction outwards : Direction.values()) {
                Place end = track.range().end(outwards).place();
                if (!attached.contains(end) && !track.bufferStops().contains(end.km())) {
                    found.add(new Fault(
                            path,
                            "the end " + end + " is open, so traffic can come from beyond it"
                                    + unprotected(new Heading(end.track(), end.km(), outwards.opposite()), network)));
                }
            }
        }
        for (int index = 0; index < layout.joins().size(); index++) {
            jump("joins[" + index + "]", layout.joins().get(index), Distance.ZERO, network)
                    .ifPresent(found::add);
        }
        for (int index = 0; index < layout.points().size(); index++) {
            jump("points[" + index + "]", linkAt(layout.points().get(index)), TURNOUT, network)
                    .ifPresent(found::add);
        }
        if (layout.signals().isEmpty()) {
            found.add(new Fault("signals", "there are none"));
        }
        return found;
    }

    private static Join linkAt(Points points) {
        return new Join(points.branch(), points.place());
    }

    private static Optional<Fault> jump(String path, Join link, Distance allowed, Network network) {
        boolean oneLine = network.track(link.a().track())
                .map(Track::line)
                .equals(network.track(link.b().track()).map(Track::line));
        return oneLine && link.a().km().distanceTo(link.b().km()).isMoreThan(allowed)
                ? Optional.of(
                        new Fault(path, "the kilometrage jumps within one line, from " + link.a() + " to " + link.b()))
                : Optional.empty();
    }

    /** Whether the track had not been reached before. */
    private static boolean flood(TrackId from, Map<TrackId, List<TrackId>> neighbours, Set<TrackId> reached) {
        boolean fresh = !reached.contains(from);
        for (Deque<TrackId> pending = new ArrayDeque<>(List.of(from)); !pending.isEmpty(); ) {
            TrackId next = pending.remove();
            if (reached.add(next)) {
                pending.addAll(neighbours.getOrDefault(next, List.of()));
            }
        }
        return fresh;
    }

    /** The track that traffic from an open end runs over before any signal or points could stop or turn it. */
    private static String unprotected(Heading inwards, Network network) {
        List<Range> bare = Range.merged(Walk.from(
                        List.of(network.standAt(inwards)),
                        Walk.ANY_DISTANCE,
                        step -> step.met() instanceof Met.Crossing
                                || step.signal()
                                        .filter(signal -> signal.isAbsolute()
                                                && signal.faces()
                                                        == step.heading().direction())
                                        .isPresent())
                .runs()
                .stream()
                .map(Run::range)
                .toList());
        return bare.isEmpty() ? "" : ", and no device can protect " + Lists.inWords(bare, "and");
    }
}
