package org.trackledger.core.network;

/** A road across the railway. It crosses every track of that line at that kilometrage. */
public record LevelCrossing(CrossingId id, String name, TrackId track, Kilometrage km) {
    public Place place() {
        return new Place(track, km);
    }

    @Override
    public String toString() {
        return name + " at " + km;
    }
}
