package org.trackledger.core.network;

/** Names a line: tracks that share one run of kilometrage. */
public record LineId(String value) implements Id {
    @Override
    public String toString() {
        return value;
    }
}
