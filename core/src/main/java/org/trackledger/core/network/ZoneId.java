package org.trackledger.core.network;

/** Names a yard or a section. */
public record ZoneId(String value) implements Id {
    @Override
    public String toString() {
        return value;
    }
}
