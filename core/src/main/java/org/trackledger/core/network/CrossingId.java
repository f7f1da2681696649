package org.trackledger.core.network;

/** Names a level crossing or a diamond. */
public record CrossingId(String value) implements Id {
    @Override
    public String toString() {
        return value;
    }
}
