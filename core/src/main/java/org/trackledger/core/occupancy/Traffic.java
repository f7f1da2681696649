package org.trackledger.core.occupancy;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Id;
import org.trackledger.core.traffic.TrainEvent;
import org.trackledger.core.traffic.TrainEvent.ReportCameLate;
import org.trackledger.core.traffic.TrainEvent.TrainAdvised;
import org.trackledger.core.traffic.TrainEvent.TrainReported;
import org.trackledger.core.traffic.TrainEvent.WordCameLate;
import org.trackledger.core.traffic.TrainId;
import org.trackledger.core.traffic.TrainState;

/** The trains on the network, indexed by the track that they cover. */
public final class Traffic {
    static final Traffic EMPTY = new Traffic(HashTreePMap.empty(), MultiIndex.empty(Id.ORDER), List.of());
    /** How many trains that have left are remembered, so that a late report does not put one back. */
    private static final int MOST_CLEARED = 256;

    private final PMap<TrainId, TrainState> trains;
    private final MultiIndex<Id, TrainId> bySite;
    private final List<TrainState> cleared;

    private Traffic(PMap<TrainId, TrainState> trains, MultiIndex<Id, TrainId> bySite, List<TrainState> cleared) {
        this.trains = trains;
        this.bySite = bySite;
        this.cleared = cleared;
    }

    public TrainState train(TrainId id) {
        TrainState known = trains.get(id);
        return known != null
                ? known
                : cleared.stream()
                        .filter(gone -> gone.id().equals(id))
                        .findFirst()
                        .orElseGet(() -> TrainState.unknown(id));
    }

    public Stream<TrainState> all() {
        return trains.values().stream().sorted(comparing(TrainState::id, Id.ORDER));
    }

    /** The last reports of the trains that overlap an extent. */
    public Stream<TrainReported> on(Extent extent) {
        return near(extent)
                .flatMap(train -> Stream.ofNullable(train.report()))
                .filter(report -> report.cover().overlaps(extent));
    }

    /** The trains that a report, a panel or a step has put within an extent. */
    public Stream<TrainState> within(Extent extent) {
        return near(extent)
                .filter(train ->
                        (train.report() != null && train.report().cover().overlaps(extent))
                                || (train.named() != null
                                        && extent.contains(train.named().place()))
                                || Few.any(train.presumedBeyond(), spot -> extent.contains(spot.place())));
    }

    List<TrainId> spelt(CaselessTrainId spelling) {
        return bySite.get(spelling);
    }

    Stream<TrainState> remembered() {
        return Stream.concat(all(), cleared.stream());
    }

    Traffic after(TrainEvent event) {
        return event instanceof WordCameLate || event instanceof ReportCameLate || event instanceof TrainAdvised
                ? this
                : with(train(event.train()).after(event));
    }

    Traffic with(TrainState train) {
        TrainState before = trains.get(train.id());
        List<TrainState> gone = before != null
                ? cleared
                : Lists.without(cleared, other -> other.id().equals(train.id()));
        if (!train.isKnown() && train.clearedAt() != null) {
            gone = Stream.concat(gone.stream().skip(gone.size() < MOST_CLEARED ? 0 : 1), Stream.of(train))
                    .toList();
        }
        return new Traffic(
                train.isKnown() ? trains.plus(train.id(), train) : trains.minus(train.id()),
                bySite.refile(train.id(), before == null ? List.of() : keysOf(before), keysOf(train)),
                gone);
    }

    private Stream<TrainState> near(Extent extent) {
        return bySite.find(extent.siteList(), any -> true).stream().map(this::train);
    }

    private static List<Id> keysOf(TrainState train) {
        List<Id> keys = new ArrayList<>();
        if (train.isKnown()) {
            keys.add(CaselessTrainId.of(train.id()));
        }
        if (train.report() != null) {
            train.report().cover().addSitesTo(keys);
        }
        if (train.named() != null) {
            keys.add(train.named().place().track());
        }
        train.presumedBeyond().forEach(spot -> keys.add(spot.track()));
        return keys;
    }
}
