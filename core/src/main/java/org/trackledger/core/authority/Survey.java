package org.trackledger.core.authority;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.trackledger.core.authority.Footprint.AffectedPanel;
import org.trackledger.core.authority.Footprint.Nomination;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Gazetteer;
import org.trackledger.core.network.Met;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Range;
import org.trackledger.core.network.Run;
import org.trackledger.core.network.Signal;
import org.trackledger.core.network.Step;
import org.trackledger.core.network.ToaProcedure;
import org.trackledger.core.network.Track;
import org.trackledger.core.network.Walk;
import org.trackledger.core.network.Zone;
import org.trackledger.core.protection.DeadEnds;
import org.trackledger.core.protection.WaysIn;
import org.trackledger.core.protection.Worksites;

/** Lays a request on a network, to find its limits, its ways in, and the desks that it affects. */
public final class Survey {
    private static final Distance SIGNAL_CLEARANCE = Distance.metres(500);
    /** As far out as an outer Handsignaller usually stands. */
    public static final Distance TWA_APPROACH = Distance.metres(3500);

    private final Request request;
    private final Network network;
    private final Extent limits;
    private final List<Range> worksites;
    private final List<Zone> zones;
    private final List<Nomination> devices;
    private final List<AffectedPanel> panels;
    private final List<ToaProcedure> procedures;
    private final Map<DeviceId, Distance> signalsTooClose;

    public Survey(Request request, Network network) {
        this.request = request;
        this.network = network;
        Gazetteer gazetteer = new Gazetteer(network);
        limits = network.extent(gazetteer.ranges(request.limits()));
        worksites = gazetteer.ranges(request.worksites());
        zones = limits.ranges().stream()
                .flatMap(range -> network.zonesOver(range).stream())
                .distinct()
                .toList();
        devices = nominations();
        panels = Stream.concat(
                        zones.stream().map(Zone::panel),
                        devices.stream().flatMap(device -> Stream.ofNullable(device.panel())))
                .distinct()
                .map(panel -> new AffectedPanel(
                        panel, network.panel(panel).orElseThrow().controlArea()))
                .toList();
        procedures = !request.kind().occupiesTrack()
                ? List.of()
                : panels.stream()
                        .map(panel -> network.controlArea(panel.controlArea())
                                .orElseThrow()
                                .toaProcedure())
                        .distinct()
                        .sorted()
                        .toList();
        // ANPR 701 accepts a signal at exactly 500 m. NPR 701 wants more than that.
        Distance tooClose = procedures.contains(ToaProcedure.NPR_701)
                ? SIGNAL_CLEARANCE
                : SIGNAL_CLEARANCE.minus(Distance.metres(1));
        signalsTooClose =
                request.kind().occupiesTrack() ? Worksites.signalsWithin(tooClose, worksites, network) : Map.of();
    }

    public Footprint footprint() {
        WaysIn ways = waysIn();
        List<Range> sections = limits.ranges().stream()
                .flatMap(range -> network.zonesOver(range).stream()
                        .filter(zone -> zone.kind() == Zone.Kind.SECTION)
                        .map(zone -> zone.on(range.track())))
                .distinct()
                .toList();
        return new Footprint(
                limits,
                worksites,
                ways.approaches(),
                behindUnblockablePoints(ways),
                devices,
                zones.stream().map(Zone::id).toList(),
                sections,
                panels,
                procedures);
    }

    /** The ways in, followed past any signal that is too close to a worksite to protect it. */
    public WaysIn waysIn() {
        return request.kind().letsTrainsThrough()
                ? WaysIn.managing(network, limits, request.nominated(), TWA_APPROACH)
                : WaysIn.excluding(network, limits, request.nominated(), this::isFarEnough);
    }

    /** A TWA's points may lie within its limits, so they are looked for from its worksites. */
    public DeadEnds deadEnds() {
        boolean managed = request.kind().letsTrainsThrough();
        WaysIn ways = managed
                ? WaysIn.managing(network, network.extent(worksites), request.nominated(), TWA_APPROACH)
                : waysIn();
        return new DeadEnds(network, request.nominated(), ways, !managed);
    }

    public boolean closesEveryWayIn() {
        return waysIn().leaks().isEmpty() && openIntermediateSidings().findAny().isEmpty();
    }

    /** For a SPA, the exits into sidings that are in a section and that no nominated points hold. */
    public Stream<Step> openIntermediateSidings() {
        return network.exitsFrom(limits).stream()
                .filter(exit -> request.kind().movesATrain()
                        && exit.met() instanceof Met.Crossing crossing
                        && network.isKind(exit.heading().track(), Track.Kind.SIDING)
                        && network.zonesAt(crossing.points().place()).stream()
                                .anyMatch(zone -> zone.kind() == Zone.Kind.SECTION)
                        && !request.nominated().shutsOff(exit, network));
    }

    public boolean isFarEnough(Signal signal) {
        return !signalsTooClose.containsKey(signal.id());
    }

    public Optional<Distance> tooCloseAt(Signal signal) {
        return Optional.ofNullable(signalsTooClose.get(signal.id()));
    }

    private List<Nomination> nominations() {
        Stream<Nomination> signals = Lists.with(request.nominated().signals(), request.affectedSignals()).stream()
                .map(id -> network.signal(id).orElseThrow())
                .map(signal -> new Nomination(signal.id(), signal.panel(), null, signal.isAbsolute()));
        Stream<Nomination> points = request.nominated().points().stream()
                .map(set -> new Nomination(
                        set.id(),
                        network.points(set.id()).orElseThrow().panel(),
                        set.lie(),
                        set.canBeBlocked() || !request.kind().movesATrain()));
        return Stream.concat(signals, points).toList();
    }

    private List<Range> behindUnblockablePoints(WaysIn ways) {
        List<Step> unblocked = ways.closures().stream()
                .filter(step -> step.met() instanceof Met.Crossing crossing
                        && devices.stream()
                                .anyMatch(device ->
                                        device.device().equals(crossing.points().id()) && !device.needsBlock()))
                .toList();
        return Range.merged(Walk.from(unblocked, WaysIn.REACH, step -> false).runs().stream()
                .map(Run::range)
                .toList());
    }
}
