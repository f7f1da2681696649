package org.trackledger.core.occupancy;

import static java.util.Objects.requireNonNull;
import static org.trackledger.core.authority.Status.ISSUED;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pcollections.TreePMap;
import org.trackledger.core.authority.AuthorityEvent;
import org.trackledger.core.authority.AuthorityEvent.AdjacentProtected;
import org.trackledger.core.authority.AuthorityEvent.Requested;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.Footprint;
import org.trackledger.core.authority.SharedTrack;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Id;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.TrackId;
import org.trackledger.core.network.ZoneId;
import org.trackledger.core.traffic.TrainId;

/** The authorities that are open or still hold a block, indexed by where they are. Ended ones are in the journal only. */
public final class Occupancy {
    static final Occupancy EMPTY = new Occupancy(
            TreePMap.empty(),
            MultiIndex.empty(Filed.ORDER),
            MultiIndex.empty(Filed.ORDER),
            MultiIndex.empty(Filed.ORDER));

    private record Kept(AuthorityState state, Filed filed) {}

    private final TreePMap<AuthorityId, Kept> current;
    private final MultiIndex<Id, Filed> live;
    private final MultiIndex<DeviceId, Filed> blocks;
    private final MultiIndex<Id, Filed> dealings;

    private Occupancy(
            TreePMap<AuthorityId, Kept> current,
            MultiIndex<Id, Filed> live,
            MultiIndex<DeviceId, Filed> blocks,
            MultiIndex<Id, Filed> dealings) {
        this.current = current;
        this.live = live;
        this.blocks = blocks;
        this.dealings = dealings;
    }

    public Optional<AuthorityState> find(AuthorityId id) {
        return Optional.ofNullable(current.get(id)).map(Kept::state);
    }

    public Optional<AuthorityState> findLive(AuthorityId id) {
        return find(id).filter(authority -> authority.status().isLive());
    }

    /** In order of number, as are all the answers here. */
    public Stream<AuthorityState> current() {
        return current.values().stream().map(Kept::state);
    }

    /** The live authorities whose protected areas use any of these tracks or devices, or that these trains are associated with. */
    public Stream<AuthorityState> liveAt(Stream<? extends Id> sites) {
        return statesOf(live.find(sites.toList(), any -> true));
    }

    /** A long track has many authorities, so they are sifted by their bearings before any is looked up. */
    Stream<AuthorityState> liveAt(Collection<? extends Id> sites, Network network, Predicate<Bearings> concerned) {
        return statesOf(live.find(sites, filed -> concerned.test(filed.bearingsOn(network))));
    }

    /** The issued authorities that a train moves under. */
    public Stream<AuthorityState> carrying(TrainId train) {
        return statesOf(live.get(train)).filter(authority -> authority.status() == ISSUED);
    }

    /** The authorities that remember a train, are letting it through, or have lifted a block for it. */
    public Stream<AuthorityState> dealingWith(TrainId train) {
        return statesOf(dealings.get(train));
    }

    /** The authorities that have placed anything on a track, which need not be within their protected areas. */
    Stream<AuthorityState> placedOn(TrackId track) {
        return statesOf(dealings.get(track));
    }

    /** The answers that name an authority as what protects an adjacent line. */
    public Stream<AdjacentProtected> relyingOn(AuthorityState other) {
        return answeringFor(other.limits()).filter(answer -> other.id().equals(answer.under()));
    }

    /** The answers for adjacent lines of every authority that has one for any of an extent's tracks. */
    public Stream<AdjacentProtected> answeringFor(Extent extent) {
        return statesOf(dealings.find(extent.siteList(), any -> true))
                .flatMap(authority -> authority.roll().adjacent().stream());
    }

    Stream<TrainId> associatedAndSpelt(CaselessTrainId spelling) {
        return statesOf(dealings.get(spelling))
                .flatMap(authority -> authority.traffic().stream())
                .filter(train -> CaselessTrainId.of(train).equals(spelling));
    }

    /** The other live authorities that share track with one. */
    public Stream<AuthorityState> sharingTrackWith(AuthorityState authority) {
        Requested ours = authority.requested();
        return statesOf(live.find(
                sitesOf(authority),
                other -> !other.id().equals(authority.id()) && SharedTrack.between(ours, other.requested())));
    }

    /** The other live authorities in any zone that one overlaps, on any track. */
    public Stream<AuthorityState> sharingZonesWith(AuthorityState authority, Network network) {
        List<ZoneId> zones = authority.footprint().zones();
        return liveAt(
                        zones.stream()
                                .flatMap(zone -> network.tracksIn(zone).stream())
                                .distinct()
                                .toList(),
                        network,
                        other -> Few.any(other.footprint().zones(), zones::contains))
                .filter(other -> !other.id().equals(authority.id()));
    }

    public Stream<AuthorityState> blocking(DeviceId device) {
        return statesOf(blocks.get(device));
    }

    /** For whoever is to take an authority's blocks off: a sentence for each that must stay on for another. */
    public Stream<String> stillHolding(AuthorityId leaving, List<DeviceId> devices, Network network) {
        return devices.stream().flatMap(device -> {
            List<AuthorityId> others = blocking(device)
                    .map(AuthorityState::id)
                    .filter(id -> !id.equals(leaving))
                    .toList();
            return Stream.ofNullable(
                    others.isEmpty()
                            ? null
                            : network.nameOf(device) + " must stay blocked for " + Lists.inWords(others, "and"));
        });
    }

    public Set<DeviceId> blockedDevices() {
        return blocks.entries().keySet();
    }

    /** Kept for as long as the authority and the network last. One that is only imagined gets its own. */
    @SuppressWarnings("ReferenceEquality") // To compare them whole would cost more than is saved.
    Bearings bearingsOf(AuthorityState authority, Network network) {
        Kept kept = current.get(authority.id());
        return kept == null || kept.state().requested() != authority.requested()
                ? new Bearings(authority.requested(), network)
                : kept.filed().bearingsOn(network);
    }

    Occupancy after(AuthorityEvent event) {
        if (event instanceof Requested requested) {
            return with(AuthorityState.of(requested));
        }
        return find(event.authority())
                .map(authority -> with(authority.after(event)))
                .orElse(this);
    }

    Occupancy with(AuthorityState authority) {
        AuthorityId id = authority.id();
        Kept before = current.get(id);
        boolean wasLive = before != null && before.state().status().isLive();
        boolean isLive = authority.status().isLive();
        Filed filed = before == null ? new Filed(authority.requested()) : before.filed();
        return new Occupancy(
                authority.isCurrent() ? current.plus(id, new Kept(authority, filed)) : current.minus(id),
                wasLive == isLive
                        ? live
                        : live.refile(
                                filed,
                                wasLive ? sitesOf(authority) : List.of(),
                                isLive ? sitesOf(authority) : List.of()),
                blocks.refile(
                        filed,
                        before == null ? List.of() : before.state().blocks().held(),
                        authority.blocks().held()),
                dealings.refile(filed, before == null ? List.of() : dealingsOf(before.state()), dealingsOf(authority)));
    }

    private static List<Id> sitesOf(AuthorityState authority) {
        Footprint footprint = authority.footprint();
        Set<Id> sites = new HashSet<>(authority.traffic());
        sites.addAll(authority.terms().passSignals());
        sites.addAll(footprint.limits().points());
        footprint.limits().ranges().forEach(range -> sites.add(range.track()));
        footprint.approaches().forEach(run -> sites.add(run.track()));
        footprint.behindUnblockablePoints().forEach(range -> sites.add(range.track()));
        footprint.devices().forEach(nomination -> sites.add(nomination.device()));
        return List.copyOf(sites);
    }

    private static List<Id> dealingsOf(AuthorityState authority) {
        List<Id> keys = new ArrayList<>();
        authority.blocks().lifts().forEach(lift -> keys.add(lift.train()));
        if (authority.status().isOpen()) {
            keys.addAll(authority.fieldwork().transits());
            authority.roll().adjacent().forEach(answer -> keys.add(answer.track()));
            keys.addAll(authority.movements().present());
            keys.addAll(authority.movements().inside());
            authority.terms().associatedTraffic().forEach(train -> keys.add(CaselessTrainId.of(train)));
            authority.fieldwork().placed().forEach(item -> item.place().ifPresent(place -> keys.add(place.track())));
        }
        return keys;
    }

    private Stream<AuthorityState> statesOf(List<Filed> found) {
        return found.isEmpty()
                ? Stream.empty()
                : found.stream()
                        .map(filed -> requireNonNull(current.get(filed.id())).state());
    }
}
