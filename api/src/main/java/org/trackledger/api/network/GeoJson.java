package org.trackledger.api.network;

import static java.util.stream.Collectors.toSet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trackledger.api.input.Documents;
import org.trackledger.api.input.Scalars;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.input.Faults;
import org.trackledger.core.network.Coordinate;
import org.trackledger.core.network.Degrees;
import org.trackledger.core.network.Geography;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.Layout;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.Position;
import org.trackledger.core.network.Track;
import org.trackledger.core.network.TrackId;
import tools.jackson.databind.JsonNode;

/** Coordinates along the tracks, from a GeoJSON FeatureCollection as in RFC 7946. */
public final class GeoJson {
    private final Layout layout;
    private final Faults faults = new Faults();
    private final Map<Place, Coordinate> found = new LinkedHashMap<>();

    private GeoJson(Layout layout) {
        this.layout = layout;
    }

    /** A Point has the properties {@code track} and {@code km}. A LineString has {@code track}, and may have {@code from} and {@code to}. */
    public static Layout addedTo(Layout layout, byte[] bytes) {
        JsonNode file = Documents.json(bytes);
        GeoJson reader = new GeoJson(layout);
        String system = file.at("/crs/properties/name").asString("CRS84");
        reader.faults
                .at("crs")
                .require(
                        system.matches(".*(CRS84|4326|4283|7844)"),
                        "is " + system + ": export it in WGS 84, as longitudes and latitudes");
        reader.faults
                .at("features")
                .require(
                        file.path("features").isArray()
                                && !file.path("features").isEmpty(),
                        "is required: this must be a FeatureCollection with something in it");
        reader.faults.throwIfAny();
        reader.faults.at("features").each(file.path("features").valueStream().toList(), reader::feature);
        reader.faults.throwIfAny();
        Set<TrackId> mapped = reader.found.keySet().stream().map(Place::track).collect(toSet());
        return layout.withCoordinates(Lists.with(
                Lists.without(layout.coordinates(), old -> mapped.contains(old.track())), reader.found.values()));
    }

    private void feature(JsonNode feature, Faults here) {
        JsonNode properties = feature.path("properties");
        String name = properties.path("track").asString("");
        Track track = layout.tracks().stream()
                .filter(any -> any.id().value().equals(name.strip()))
                .findFirst()
                .orElse(null);
        if (track == null) {
            here.at("properties").at("track").add(name.isEmpty() ? "is required" : "there is no track " + name);
            return;
        }
        JsonNode points = feature.at("/geometry/coordinates");
        String type = feature.at("/geometry/type").asString("");
        try {
            if (type.equals("Point")) {
                add(track, km(properties, "km", null), positionOf(points), here);
            } else if (type.equals("LineString") || (type.equals("MultiLineString") && points.size() == 1)) {
                line(
                        track,
                        km(properties, "from", track.from()),
                        km(properties, "to", track.to()),
                        (type.equals("LineString") ? points : points.path(0))
                                .valueStream()
                                .map(GeoJson::positionOf)
                                .toList(),
                        here);
            } else {
                here.at("geometry")
                        .add("must be a Point or one LineString, and is " + (type.isEmpty() ? "missing" : "a " + type));
            }
        } catch (IllegalArgumentException e) {
            here.add(String.valueOf(e.getMessage()));
        }
    }

    /** Kilometrage is shared out by length, so a line that is far from its stated length is not that stretch of track. */
    private void line(Track track, Kilometrage from, Kilometrage to, List<Position> along, Faults here) {
        double[] gone = new double[Math.max(1, along.size())];
        for (int index = 1; index < along.size(); index++) {
            gone[index] = gone[index - 1] + Geography.metresBetween(along.get(index - 1), along.get(index));
        }
        double drawn = gone[gone.length - 1];
        int stated = from.distanceTo(to).metres();
        if (drawn == 0 || Math.abs(drawn - stated) > 50 + stated / 10.0) {
            here.add("is " + Math.round(drawn) + " m long, but " + from + " to " + to + " is " + stated
                    + " m: give its `from` and `to`");
            return;
        }
        for (int index = 0; index < along.size(); index++) {
            add(
                    track,
                    new Kilometrage(
                            (int) Math.round(from.metres() + (to.metres() - from.metres()) * gone[index] / drawn)),
                    along.get(index),
                    here);
        }
    }

    private void add(Track track, Kilometrage km, Position position, Faults here) {
        Coordinate spot = new Coordinate(track.id(), km, position.latitude(), position.longitude());
        if (!track.range().contains(spot.place())) {
            throw new IllegalArgumentException(km + " is not on " + track.range());
        }
        Coordinate earlier = found.putIfAbsent(spot.place(), spot);
        here.require(
                earlier == null || Geography.metresBetween(earlier.position(), position) < 50,
                "puts " + spot.place() + " far from where an earlier feature does: one may be drawn the other way");
    }

    private static Kilometrage km(JsonNode properties, String name, @Nullable Kilometrage otherwise) {
        if (!properties.hasNonNull(name) && otherwise != null) {
            return otherwise;
        }
        try {
            return Kilometrage.parse(properties.path(name).asString("").strip());
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "its property `" + name + "`, "
                            + Scalars.quoted(properties.path(name).asString("")) + ", " + e.getMessage(),
                    e);
        }
    }

    private static Position positionOf(JsonNode pair) {
        if (!pair.path(0).isNumber()
                || !pair.path(1).isNumber()
                || Math.abs(pair.path(0).asDouble()) > 180
                || Math.abs(pair.path(1).asDouble()) > 90) {
            throw new IllegalArgumentException("has the position " + pair.path(0) + ", " + pair.path(1)
                    + ", which is not a longitude and then a latitude");
        }
        return new Position(
                Degrees.of(pair.path(1).asDouble()), Degrees.of(pair.path(0).asDouble()), null);
    }
}
