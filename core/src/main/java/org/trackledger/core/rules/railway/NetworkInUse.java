package org.trackledger.core.rules.railway;

import static org.trackledger.core.decision.RefusalCode.NETWORK_IN_USE;

import java.util.List;
import java.util.stream.Stream;
import org.trackledger.core.authority.AdjacentLine;
import org.trackledger.core.authority.Footprint;
import org.trackledger.core.authority.Footprint.Nomination;
import org.trackledger.core.authority.Request;
import org.trackledger.core.authority.Survey;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.input.Faults;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Gazetteer;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Range;
import org.trackledger.core.network.Requirement;
import org.trackledger.core.notice.NoticeEvent.RestrictionImposed;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.traffic.TrainState;

/** The ground must not move under an authority, a train or a restriction. Names may change, and so may anything that none relies on. */
public final class NetworkInUse {
    private NetworkInUse() {}

    public static Stream<Refusal> check(Network next, Railway railway) {
        Stream<Refusal> trains = railway.traffic()
                .all()
                .filter(train -> isDropped(standingOf(train), railway.network(), next))
                .map(train -> NETWORK_IN_USE
                        .because(
                                "This drops the track under train %s, on %s: publish it once that is reported elsewhere, or cleared",
                                train.id(), standingOf(train).get(0))
                        .about(train.id()));
        Stream<Refusal> restrictions = railway.notices()
                .all(RestrictionImposed.class)
                .filter(imposed -> isDropped(List.of(imposed.restriction().range()), railway.network(), next))
                .map(imposed -> NETWORK_IN_USE
                        .because(
                                "This drops the track under restriction %s, on %s: publish it once that is lifted",
                                imposed.id(), imposed.restriction().range())
                        .about(imposed.id()));
        return Stream.of(authorities(next, railway), trains, restrictions).flatMap(refusals -> refusals);
    }

    private static List<Range> standingOf(TrainState train) {
        return Stream.concat(
                        Stream.ofNullable(train.report()).flatMap(report -> report.cover().extent().ranges().stream()),
                        Stream.concat(
                                        train.place().stream(),
                                        train.presumedBeyond().stream().map(Heading::place))
                                .map(place -> new Range(place.track(), place.km(), place.km())))
                .toList();
    }

    private static boolean isDropped(List<Range> ranges, Network now, Network next) {
        return ranges.stream().anyMatch(range -> has(now, range) && !has(next, range));
    }

    private static boolean has(Network network, Range range) {
        return network.track(range.track())
                .filter(track -> track.range().contains(range))
                .isPresent();
    }

    private static Stream<Refusal> authorities(Network next, Railway railway) {
        return railway.occupancy()
                .current()
                .filter(authority -> !fits(authority.terms(), next)
                        || !reliedOn(authority.terms(), next).equals(reliedOn(authority.terms(), railway.network()))
                        || (railway.requires(Requirement.ADJACENT_LINES, authority)
                                && !railway.bearingsOf(authority)
                                        .adjacentLines()
                                        .containsAll(
                                                AdjacentLine.allOf(authority.terms(), authority.footprint(), next))))
                .map(authority -> NETWORK_IN_USE
                        .because(
                                "This changes the protected area, adjacent lines, devices or desks of %s, on %s: publish it once that has ended and its blocks are off",
                                authority.id(), authority.limits())
                        .about(authority.id()));
    }

    private static boolean fits(Request terms, Network network) {
        Faults faults = new Faults();
        terms.inspectPlaces(new Gazetteer(network), faults);
        return faults.count() == 0;
    }

    /** Everything about a network that the authority's decisions rest on. */
    private static List<Object> reliedOn(Request terms, Network network) {
        Survey survey = new Survey(terms, network);
        Footprint footprint = survey.footprint();
        Extent area = network.extent(footprint.protectedArea().ranges());
        Stream<DeviceId> devices = Stream.of(
                        footprint.devices().stream().map(Nomination::device).toList(),
                        terms.between(),
                        terms.passSignals(),
                        area.points())
                .flatMap(List::stream);
        return List.of(
                footprint,
                terms.kind().letsTrainsThrough() || survey.closesEveryWayIn(),
                devices.map(network::device).toList(),
                area.ranges().stream()
                        .map(range -> network.track(range.track()).map(track -> List.of(track.kind(), track.running())))
                        .toList(),
                footprint
                        .zonesOn(network)
                        .map(zone -> List.of(zone.kind(), zone.panel(), zone.system(), zone.attended(), zone.staffs()))
                        .toList());
    }
}
