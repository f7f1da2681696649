package org.trackledger.core.authority;

import static java.util.stream.Collectors.groupingBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trackledger.core.input.Faults;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Gazetteer;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Layout;
import org.trackledger.core.network.Met;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Points;
import org.trackledger.core.network.Range;
import org.trackledger.core.network.Run;
import org.trackledger.core.network.Step;
import org.trackledger.core.network.TrackId;
import org.trackledger.core.network.Walk;

/**
 * A track beside a worksite.
 *
 * @param stretches the parts of it that are beside the work
 * @param foul whether a train on it could strike the people, wherever they stand. Only an authority answers for that.
 */
public record AdjacentLine(TrackId track, List<Range> stretches, boolean foul) {
    /** In order of track. A track that the request's own limits keep trains off is not among them. */
    public static List<AdjacentLine> allOf(Request terms, Footprint footprint, Network network) {
        List<Range> work = footprint.worksites();
        if (!work.stream()
                .allMatch(range -> network.has(range.end(Direction.UP).place())
                        && network.has(range.end(Direction.DOWN).place()))) {
            // It has ended, and a later network has dropped its track.
            return List.of();
        }
        List<Range> foul = Stream.concat(nearPoints(work, network), network.withDiamonds(work).stream())
                .toList();
        Extent own = new Extent(
                terms.kind().keepsTrafficOut()
                        ? terms.limits().stream()
                                .flatMap(stated -> new Gazetteer(network).range(stated, new Faults()).stream())
                                .toList()
                        : work,
                List.of());
        Map<TrackId, List<Range>> beside = Range.merged(Stream.concat(alongside(work, network), foul.stream())
                        .filter(stretch -> !own.contains(stretch) && !isItsOwnRoad(stretch, work))
                        .toList())
                .stream()
                .collect(groupingBy(Range::track, LinkedHashMap::new, Collectors.toList()));
        return beside.entrySet().stream()
                .map(track -> new AdjacentLine(
                        track.getKey(),
                        track.getValue(),
                        Few.any(foul, new Extent(track.getValue(), List.of())::overlaps)))
                .toList();
    }

    /** Whether the authority's own protection covers it, as it does the other road of a diamond. */
    public boolean isTakenInBy(AuthorityState own, Network network) {
        return stretches.stream()
                .allMatch(
                        (own.kind().keepsTrafficOut()
                                        ? own.limits()
                                        : network.extent(own.footprint().worksites()))::contains);
    }

    private static Stream<Range> alongside(List<Range> work, Network network) {
        return work.stream()
                .flatMap(site -> network.zonesOver(site).stream()
                        .flatMap(zone -> network.tracksIn(zone.id()).stream())
                        .distinct()
                        .filter(track -> !track.equals(site.track()))
                        .flatMap(track -> network
                                .track(track)
                                .orElseThrow()
                                .range()
                                .sharedWith(new Range(track, site.from(), site.to()))
                                .stream()));
    }

    /** The first of each leg, at all points whose clearance the work is within. */
    private static Stream<Range> nearPoints(List<Range> work, Network network) {
        Extent sites = network.extent(work);
        Stream<Points> near = Walk.from(
                        network.exitsFrom(sites), Distance.metres(Layout.WIDEST_CLEARANCE_METRES), step -> false)
                .steps()
                .stream()
                .flatMap(step -> Stream.ofNullable(
                        step.met() instanceof Met.Crossing crossing
                                        && !step.distance().isMoreThan(network.clearanceOf(crossing.points()))
                                ? crossing.points()
                                : null));
        return Stream.concat(sites.points().stream().flatMap(id -> network.points(id).stream()), near)
                .distinct()
                .flatMap(points -> {
                    Step toe = network.standAt(new Heading(points.track(), points.km(), points.facing()));
                    return Walk.from(toe, network.clearanceOf(points)).runs().stream()
                            .map(Run::range);
                });
    }

    /** The worksite's own track, just beyond it, is protected as the worksite is. */
    private static boolean isItsOwnRoad(Range stretch, List<Range> work) {
        Distance near = Distance.metres(2 * Layout.WIDEST_CLEARANCE_METRES);
        return Few.any(
                work,
                site -> stretch.touches(new Range(
                        site.track(),
                        site.from().moved(Direction.UP, near),
                        site.to().moved(Direction.DOWN, near))));
    }
}
