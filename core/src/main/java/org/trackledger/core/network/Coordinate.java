package org.trackledger.core.network;

/** Where one kilometrage of a track is on the earth. The track is taken to run straight from each to the next. */
public record Coordinate(TrackId track, Kilometrage km, Degrees latitude, Degrees longitude) {
    public Place place() {
        return new Place(track, km);
    }

    public Position position() {
        return new Position(latitude, longitude, null);
    }
}
