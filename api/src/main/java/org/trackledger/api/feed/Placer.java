package org.trackledger.api.feed;

import static java.util.stream.Collectors.groupingBy;

import com.google.transit.realtime.GtfsRealtime.VehiclePosition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.network.Circuit;
import org.trackledger.core.network.Degrees;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Geography;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.Position;
import org.trackledger.core.network.Range;
import org.trackledger.core.network.TrackId;
import org.trackledger.core.occupancy.Advice;
import org.trackledger.core.traffic.Movement;
import org.trackledger.core.traffic.TrainCommand.Report;
import org.trackledger.core.traffic.TrainId;

/** Says where a vehicle could be. Where the feed leaves two places or two directions open, it gives both. */
final class Placer {
    /** A fix wanders by less than this while a train stands. */
    private static final int A_MOVE_METRES = 50;
    /** A bearing that is nearer than this to square with the track says nothing of direction. */
    private static final double LEAST_ALIGNMENT = 0.5;

    /** @param why there are no reports, if there are none */
    record Placed(List<Report> reports, String why) {}

    private record Last(Kilometrage km, @Nullable Direction direction) {}

    private final Network network;
    private final int accuracyMetres;
    private final Map<String, List<Circuit>> circuits;
    private final Map<TrainId, Map<TrackId, Last>> last = new HashMap<>();

    Placer(Network network, int accuracyMetres) {
        this.network = network;
        this.accuracyMetres = accuracyMetres;
        circuits = network.layout().circuits().stream().collect(groupingBy(Circuit::id));
    }

    boolean canPlaceAnything() {
        return !circuits.isEmpty() || !network.layout().coordinates().isEmpty();
    }

    void forgetAllBut(Set<TrainId> trains) {
        last.keySet().retainAll(trains);
    }

    /** A circuit is the railway's own word, so it is taken before any coordinates. */
    Placed place(TrainId train, VehiclePosition vehicle) {
        Map<TrackId, Last> before = last.getOrDefault(train, Map.of());
        Map<TrackId, Last> now = new HashMap<>();
        List<Report> reports = new ArrayList<>();
        for (Circuit circuit : circuits.getOrDefault(vehicle.getStopId().strip(), List.of())) {
            Range range = circuit.range();
            Kilometrage middle =
                    new Kilometrage((range.from().metres() + range.to().metres()) / 2);
            for (Direction direction : directions(new Place(range.track(), middle), null, before, now)) {
                reports.add(report(train, range.end(direction), range.length().metres()));
            }
        }
        Position position = positionOf(vehicle);
        if (reports.isEmpty() && position != null) {
            for (Geography.Nearest near : network.geography().near(position, accuracyMetres)) {
                double alignment = vehicle.getPosition().hasBearing()
                        ? Math.cos(Math.toRadians(vehicle.getPosition().getBearing() - near.downBearing()))
                        : 0;
                // A train that is standing gives whatever bearing it last had, or north.
                boolean heeded = Math.abs(alignment) >= LEAST_ALIGNMENT
                        && !(vehicle.getPosition().hasSpeed()
                                && vehicle.getPosition().getSpeed() < 1);
                for (Direction direction : directions(
                        near.place(), heeded ? (alignment > 0 ? Direction.DOWN : Direction.UP) : null, before, now)) {
                    reports.add(report(
                            train,
                            new Heading(near.place().track(), near.place().km(), direction),
                            1));
                }
            }
        }
        last.put(train, now);
        if (reports.size() > Advice.MOST_PLACES) {
            return new Placed(List.of(), "it could be in " + reports.size() + " places");
        }
        return new Placed(
                reports,
                Phrase.ifAny("no circuit is named ", vehicle.hasStopId() ? vehicle.getStopId() : null, ", and ")
                        + (position == null
                                ? "it has no position"
                                : "no track is within " + accuracyMetres + " m of " + position));
    }

    /** By its bearing, or how it has moved, or else every way that the track is run. */
    private List<Direction> directions(
            Place place, @Nullable Direction bearing, Map<TrackId, Last> before, Map<TrackId, Last> now) {
        Last was = before.get(place.track());
        boolean moved = was != null && was.km().distanceTo(place.km()).metres() >= A_MOVE_METRES;
        Direction known = bearing != null
                ? bearing
                : was == null
                        ? null
                        : !moved
                                ? was.direction()
                                : place.km().isBeyond(was.km(), Direction.DOWN) ? Direction.DOWN : Direction.UP;
        now.put(place.track(), new Last(was == null || moved ? place.km() : was.km(), known));
        return known != null
                ? List.of(known)
                : Stream.of(Direction.values())
                        .filter(network.track(place.track()).orElseThrow()::allows)
                        .toList();
    }

    private static @Nullable Position positionOf(VehiclePosition vehicle) {
        float latitude = vehicle.getPosition().getLatitude();
        float longitude = vehicle.getPosition().getLongitude();
        return vehicle.hasPosition() && Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180
                ? new Position(Degrees.of(latitude), Degrees.of(longitude), null)
                : null;
    }

    /** A feed gives no length, so a report covers only what it saw. */
    private static Report report(TrainId train, Heading front, int metres) {
        return new Report(
                train, front.track(), front.km(), front.direction(), Math.min(metres, 10_000), Movement.MOVING, null);
    }
}
