package org.trackledger.core.network;

/** Names a platform. */
public record PlatformId(String value) implements Id {
    @Override
    public String toString() {
        return value;
    }
}
