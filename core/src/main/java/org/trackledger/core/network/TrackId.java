package org.trackledger.core.network;

/** Names a track. */
public record TrackId(String value) implements Id {
    @Override
    public String toString() {
        return value;
    }
}
