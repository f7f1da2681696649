package org.trackledger.core.occupancy;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Id;
import org.trackledger.core.traffic.TrainEvent;
import org.trackledger.core.traffic.TrainEvent.TrainReported;
import org.trackledger.core.traffic.TrainId;
import org.trackledger.core.traffic.TrainState;

/** The trains on the network, indexed by the track that they cover. */
public final class Traffic {
    static final Traffic EMPTY = new Traffic(HashTreePMap.empty(), MultiIndex.empty());

    private final PMap<TrainId, TrainState> trains;
    private final MultiIndex<Id, TrainId> bySite;

    private Traffic(PMap<TrainId, TrainState> trains, MultiIndex<Id, TrainId> bySite) {
        this.trains = trains;
        this.bySite = bySite;
    }

    public TrainState train(TrainId id) {
        TrainState known = trains.get(id);
        return known != null ? known : TrainState.unknown(id);
    }

    public Stream<TrainState> all() {
        return trains.values().stream().sorted(comparing(TrainState::id, Id.ORDER));
    }

    /** The last reports of the trains that overlap an extent. */
    public Stream<TrainReported> on(Extent extent) {
        Set<TrainId> near = new HashSet<>();
        extent.sites().forEach(site -> near.addAll(bySite.get(site)));
        return near.stream()
                .map(id -> requireNonNull(train(id).report()))
                .filter(report -> report.cover().overlaps(extent))
                .sorted(comparing(TrainReported::train, Id.ORDER));
    }

    Traffic after(TrainEvent event) {
        return with(train(event.train()).after(event));
    }

    Traffic with(TrainState train) {
        return new Traffic(
                train.isKnown() ? trains.plus(train.id(), train) : trains.minus(train.id()),
                bySite.refile(train.id(), sitesOf(train(train.id())), sitesOf(train)));
    }

    private static List<Id> sitesOf(TrainState train) {
        return train.report() == null
                ? List.of()
                : train.report().cover().extent().sites().toList();
    }
}
