package org.trackledger.core.network;

/** A track circuit: the name by which a feed says that a train is on some track. One over points has a row for each track. */
public record Circuit(String id, TrackId track, Kilometrage from, Kilometrage to) {
    public Range range() {
        return new Range(track, from, to);
    }
}
