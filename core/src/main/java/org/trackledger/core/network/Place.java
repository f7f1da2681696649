package org.trackledger.core.network;

/** One spot on one track. */
public record Place(TrackId track, Kilometrage km) {
    @Override
    public String toString() {
        return track + " " + km;
    }
}
