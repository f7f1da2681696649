package org.trackledger.core.network;

/** Names a signal or a set of points. */
public record DeviceId(String value) implements Id {
    @Override
    public String toString() {
        return value;
    }
}
