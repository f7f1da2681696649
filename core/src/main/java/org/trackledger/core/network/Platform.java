package org.trackledger.core.network;

public record Platform(PlatformId id, String station, String number, TrackId track, Kilometrage from, Kilometrage to) {
    public Range range() {
        return new Range(track, from, to);
    }
}
