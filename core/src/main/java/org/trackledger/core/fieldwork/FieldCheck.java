package org.trackledger.core.fieldwork;

import static org.trackledger.core.network.SafeworkingSystem.TRAIN_ORDER;
import static org.trackledger.core.network.ToaProcedure.ANPR_701;
import static org.trackledger.core.network.ToaProcedure.NPR_701;
import static org.trackledger.core.traffic.Movement.STABLED;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.Footprint;
import org.trackledger.core.authority.Request;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Range;
import org.trackledger.core.network.Signal;
import org.trackledger.core.network.Zone;
import org.trackledger.core.occupancy.Bearings;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.protection.Ground;
import org.trackledger.core.protection.Handsignallers;
import org.trackledger.core.protection.Item;
import org.trackledger.core.protection.ItemKind;
import org.trackledger.core.protection.Protection;
import org.trackledger.core.protection.Shortfall;
import org.trackledger.core.protection.TrackSignalSets;
import org.trackledger.core.protection.TransitAids;
import org.trackledger.core.protection.Warning;
import org.trackledger.core.protection.Worksites;
import org.trackledger.core.traffic.TrainEvent.TrainReported;
import org.trackledger.core.traffic.TrainId;

/** Compares what an authority has placed with what its procedure demands. */
public final class FieldCheck {
    private final AuthorityState authority;
    private final Railway railway;
    private final Network network;
    private final Bearings bearings;
    private final Ground ground;

    public FieldCheck(AuthorityState authority, Railway railway) {
        this.authority = authority;
        this.railway = railway;
        network = railway.network();
        Footprint footprint = authority.footprint();
        bearings = railway.bearingsOf(authority);
        ground = new Ground(
                network,
                footprint.limits(),
                bearings.protectedArea(),
                bearings.separateWorksites(),
                authority.terms().nominated(),
                authority.fieldwork().placed());
    }

    /** Everything that is missing before anyone may be on the track. */
    public Stream<Shortfall> shortfalls() {
        if (authority.kind().occupiesTrack()) {
            return Stream.concat(toaAtWorksites(), stabledTrains());
        }
        return authority.kind().letsTrainsThrough() ? twa() : Stream.empty();
    }

    /** The part of that which can be planned ahead, before any train is known. */
    Stream<Shortfall> plannableShortfalls() {
        return authority.kind().occupiesTrack() ? toaAtWorksites() : shortfalls();
    }

    /** What is missing on the side that another authority's traffic comes from. No exemption counts against that. */
    public Stream<Shortfall> shortfallsAgainst(Request traffic) {
        Heading journey = traffic.journey();
        return authority.kind().occupiesTrack()
                ? sets().atWorksites(journey)
                : Stream.concat(
                        handsignallers().shortfalls(journey),
                        Stream.ofNullable(journey).flatMap(new TransitAids(ground)::against));
    }

    public Handsignallers handsignallers() {
        return new Handsignallers(ground);
    }

    public List<Warning> warnings() {
        return !authority.kind().letsTrainsThrough()
                ? List.of()
                : handsignallers().reducedDistances().stream()
                        .map(gap -> new Warning(
                                Warning.Code.REDUCED_DISTANCE,
                                "An outer Handsignaller is only " + gap + " from the inner, and must warn every crew"))
                        .toList();
    }

    /** The Handsignallers whom a train will pass, in order. */
    public List<Item> postsFor(TrainId train) {
        return handsignallers()
                .inPassingOrder(
                        Optional.ofNullable(railway.traffic().train(train).report())
                                .map(TrainReported::front)
                                .orElse(null));
    }

    /** The nominated signal that a Handsignaller stands at. */
    public Optional<Signal> signalAt(Item post) {
        return authority.footprint().devices().stream()
                .flatMap(device -> network.signal(device.device()).stream())
                .filter(signal -> post.isAt(signal.place()))
                .findFirst();
    }

    private Stream<Shortfall> toaAtWorksites() {
        Extent near = bearings.aroundTheWork(Ground.NEAREST.minus(Distance.metres(1)));
        Stream<Shortfall> clips = ground.clips(near.points()::contains);
        return isExempt() ? clips : Stream.concat(sets().atWorksites(null), clips);
    }

    /** Track signals guard against a train that should not be there. None can be, where nothing else could authorise one. */
    private boolean isExempt() {
        if (ground.worksites().size() != 1
                || railway.occupancy()
                        .sharingZonesWith(authority, network)
                        .findAny()
                        .isPresent()
                || railway.occupancy()
                        .sharingTrackWith(authority)
                        .anyMatch(other -> other.terms().bringsTraffic())) {
            return false;
        }
        List<Range> worksite = ground.worksites().get(0).ranges();
        List<Zone> zones = worksite.stream()
                .flatMap(range -> network.zonesOver(range).stream())
                .toList();
        boolean trainOrder = authority.footprint().isOnlyUnder(ANPR_701)
                && zones.stream().allMatch(zone -> zone.system() == TRAIN_ORDER);
        return trainOrder
                || (zones.stream()
                                .noneMatch(zone -> Collections.disjoint(
                                        zone.staffs(), authority.fieldwork().staffsHeld()))
                        && Collections.disjoint(
                                Worksites.signalsWithin(Ground.NEAREST, worksite, network)
                                        .keySet(),
                                ground.protection().signals()));
    }

    private TrackSignalSets sets() {
        List<AuthorityState> neighbours = Stream.concat(
                        railway.occupancy().sharingZonesWith(authority, network),
                        railway.workingWithin(Ground.FURTHEST, authority))
                .distinct()
                .toList();
        return new TrackSignalSets(
                ground,
                authority.footprint().isUnder(NPR_701),
                neighbours.stream()
                        .flatMap(other -> railway.bearingsOf(other).separateWorksites().stream())
                        .toList(),
                neighbours.stream()
                        .flatMap(other -> other.fieldwork().placed().stream())
                        .toList());
    }

    private Stream<Shortfall> stabledTrains() {
        return authority.terms().stabledTraffic().stream()
                .filter(train -> authority.footprint().isUnder(NPR_701))
                .flatMap(train -> {
                    TrainReported report = railway.traffic().train(train).report();
                    if (report == null) {
                        boolean hasLeft = authority.progress().issued() != null
                                && authority
                                        .progress()
                                        .issued()
                                        .trafficPresent()
                                        .contains(train);
                        return hasLeft
                                ? Stream.empty()
                                : Stream.of(new Shortfall(
                                        "Report where the stabled train " + train + " is, so that it can be protected",
                                        train,
                                        List.of(),
                                        Protection.NONE));
                    }
                    Extent standing = report.cover().extent();
                    return report.state() == STABLED && standing.overlaps(ground.protectedArea())
                            ? sets().beside(train, standing).stream()
                            : Stream.empty();
                });
    }

    private Stream<Shortfall> twa() {
        TransitAids aids = new TransitAids(ground);
        return Stream.of(
                        handsignallers().shortfalls(null),
                        ground.clips(points -> true),
                        authority.terms().affectedSignals().stream()
                                .flatMap(id ->
                                        aids.forAffected(network.signal(id).orElseThrow())),
                        aids.clearanceSigns(),
                        railway.occupancy()
                                .sharingTrackWith(authority)
                                .flatMap(
                                        other -> Stream.ofNullable(other.terms().journey()))
                                .flatMap(aids::against))
                .flatMap(shortfalls -> shortfalls);
    }

    /** Whether people are at work, or a TWA's Handsignallers are all out. Until then, trains run over its worksites freely. */
    public boolean isShut() {
        return authority.fieldwork().working()
                || (authority.kind().letsTrainsThrough()
                        && Few.any(authority.fieldwork().placed(), item -> item.kind() == ItemKind.INNER_HANDSIGNALLER)
                        && handsignallers().shortfalls(null).findAny().isEmpty());
    }
}
