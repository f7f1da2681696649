package org.trackledger.core.occupancy;

import java.util.List;
import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Range;
import org.trackledger.core.network.Walk;
import org.trackledger.core.network.Zone;
import org.trackledger.core.traffic.TrainEvent.TrainReported;
import org.trackledger.core.traffic.TrainId;
import org.trackledger.core.traffic.TrainState;

/** The track that a train's own issued authorities give it: their limits, and the yards that it is let in to. */
public final class OwnTrack {
    private final List<AuthorityState> authorities;
    private final Railway railway;
    private final Extent extent;

    public OwnTrack(TrainId train, Railway railway) {
        this.railway = railway;
        authorities = railway.occupancy()
                .carrying(train)
                .filter(own -> own.movements().expected().contains(train)
                        || own.movements().inside().contains(train))
                .toList();
        extent = authorities.isEmpty()
                ? new Extent(List.of(), List.of())
                : railway.network()
                        .extent(authorities.stream().flatMap(this::rangesUnder).toList());
    }

    public List<AuthorityState> authorities() {
        return authorities;
    }

    public Extent extent() {
        return extent;
    }

    /** The yards that an authority's traffic would run into where its limits end. */
    public static Stream<Zone> yardsAtTheEndOf(AuthorityState authority, Railway railway) {
        return new WayOut(authority, railway).yards();
    }

    /** What lies past the end of the limits, once a Signaller has let its train in there. */
    public Extent wayOutOf(AuthorityState authority) {
        return new WayOut(authority, railway).extent();
    }

    /** Where its front is, facing each way that it may move. Until it is reported, where it starts or could get to. */
    Stream<Heading> frontsOf(TrainState train) {
        TrainReported report = train.report();
        return authorities.stream().flatMap(own -> {
            Heading journey = own.terms().journey();
            if (report == null) {
                return journey == null ? railway.bearingsOf(own).farEnds().stream() : Stream.of(journey);
            }
            return journey == null && report.cover().overlaps(own.limits())
                    ? report.front().place().bothWays()
                    : Stream.of(report.front());
        });
    }

    List<DeviceId> passSignals() {
        return authorities.stream()
                .flatMap(authority -> authority.terms().passSignals().stream())
                .toList();
    }

    /** The end of its limits, except where its driver has been told to pass the signal that stands there. */
    Hold end() {
        if (authorities.isEmpty()) {
            return Hold.NONE;
        }
        Network network = railway.network();
        List<Heading> passed = passSignals().stream()
                .flatMap(id -> network.signal(id).stream())
                .flatMap(signal -> Walk.from(
                        network.standAt(new Heading(signal.track(), signal.km(), signal.faces())), Distance.metres(1))
                        .runs()
                        .stream())
                .map(run -> new Heading(run.track(), run.from(), run.direction()))
                .toList();
        return Hold.gates(Lists.without(Hold.exitsOf(extent, network), passed::contains));
    }

    private Stream<Range> rangesUnder(AuthorityState authority) {
        Network network = railway.network();
        List<Zone> awaited = authority.yardsAwaitingEntry(network).toList();
        Stream<Range> yards = Stream.concat(
                        authority
                                .footprint()
                                .zonesOn(network)
                                .filter(zone -> authority.kind().movesATrain()
                                        && zone.kind() == Zone.Kind.YARD
                                        && !awaited.contains(zone)),
                        authority.movements().yardsPermitted().stream().flatMap(yard -> network.zone(yard).stream()))
                .flatMap(yard -> network.tracksIn(yard.id()).stream()
                        .flatMap(track ->
                                network
                                        .track(track)
                                        .flatMap(found -> found.range().sharedWith(yard.on(track)))
                                        .stream()));
        return Stream.concat(authority.limits().ranges().stream(), yards);
    }
}
