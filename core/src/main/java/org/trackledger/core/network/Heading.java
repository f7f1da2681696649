package org.trackledger.core.network;

/** A spot on a track, and a direction of travel from it. */
public record Heading(TrackId track, Kilometrage km, Direction direction) {
    public Place place() {
        return new Place(track, km);
    }

    public Heading reversed() {
        return new Heading(track, km, direction.opposite());
    }

    @Override
    public String toString() {
        return place() + " " + direction.word();
    }
}
