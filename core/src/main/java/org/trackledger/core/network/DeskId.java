package org.trackledger.core.network;

/** Names a panel or a control area. */
public record DeskId(String value) implements Id {
    @Override
    public String toString() {
        return value;
    }
}
