package org.trackledger.core.occupancy;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.pcollections.TreePMap;
import org.trackledger.core.authority.AuthorityEvent;
import org.trackledger.core.authority.AuthorityEvent.Requested;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.Footprint;
import org.trackledger.core.authority.Footprint.Nomination;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Id;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Range;
import org.trackledger.core.network.ZoneId;

/** The authorities that are open or still hold a block, indexed by where they are. Ended ones are in the journal only. */
public final class Occupancy {
    static final Occupancy EMPTY = new Occupancy(TreePMap.empty(), MultiIndex.empty(), MultiIndex.empty());

    private final TreePMap<AuthorityId, AuthorityState> current;
    private final MultiIndex<Id, AuthorityId> live;
    private final MultiIndex<DeviceId, AuthorityId> blocks;

    private Occupancy(
            TreePMap<AuthorityId, AuthorityState> current,
            MultiIndex<Id, AuthorityId> live,
            MultiIndex<DeviceId, AuthorityId> blocks) {
        this.current = current;
        this.live = live;
        this.blocks = blocks;
    }

    public Optional<AuthorityState> find(AuthorityId id) {
        return Optional.ofNullable(current.get(id));
    }

    public Optional<AuthorityState> findLive(AuthorityId id) {
        return find(id).filter(authority -> authority.status().isLive());
    }

    /** In order of number, as are all the answers here. */
    public Stream<AuthorityState> current() {
        return current.values().stream();
    }

    /** The live authorities whose protected areas use any of these tracks or devices, or that these trains are associated with. */
    public Stream<AuthorityState> liveAt(Stream<? extends Id> sites) {
        List<AuthorityId> found = new ArrayList<>();
        sites.forEach(site -> found.addAll(live.get(site)));
        return statesOf(found);
    }

    /** The other live authorities that share track with one. */
    public Stream<AuthorityState> sharingTrackWith(AuthorityState authority) {
        return liveAt(authority.limits().sites())
                .filter(other -> !other.id().equals(authority.id()) && authority.sharesTrackWith(other));
    }

    /** The other live authorities in any zone that one overlaps, on any track. */
    public Stream<AuthorityState> sharingZonesWith(AuthorityState authority, Network network) {
        List<ZoneId> zones = authority.footprint().zones();
        return liveAt(zones.stream().flatMap(zone -> network.tracksIn(zone).stream()))
                .filter(other -> !other.id().equals(authority.id())
                        && !Collections.disjoint(zones, other.footprint().zones()));
    }

    public Stream<AuthorityState> blocking(DeviceId device) {
        return statesOf(blocks.get(device));
    }

    public Set<DeviceId> blockedDevices() {
        return blocks.entries().keySet();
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
        Optional<AuthorityState> before = find(id);
        boolean wasLive = before.filter(state -> state.status().isLive()).isPresent();
        boolean isLive = authority.status().isLive();
        return new Occupancy(
                authority.isCurrent() ? current.plus(id, authority) : current.minus(id),
                wasLive == isLive
                        ? live
                        : live.refile(
                                id, wasLive ? sitesOf(authority) : Set.of(), isLive ? sitesOf(authority) : Set.of()),
                blocks.refile(
                        id,
                        before.map(state -> state.blocks().held()).orElse(List.of()),
                        authority.blocks().held()));
    }

    private static Set<Id> sitesOf(AuthorityState authority) {
        Footprint footprint = authority.footprint();
        return Stream.<Stream<? extends Id>>of(
                        footprint.protectedArea().sites(),
                        footprint.behindUnblockablePoints().stream().map(Range::track),
                        footprint.devices().stream().map(Nomination::device),
                        authority.terms().associatedTraffic().stream())
                .<Id>flatMap(sites -> sites)
                .collect(toSet());
    }

    private Stream<AuthorityState> statesOf(Collection<AuthorityId> ids) {
        return new TreeSet<>(ids).stream().map(id -> requireNonNull(current.get(id)));
    }
}
