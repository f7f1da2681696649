package org.trackledger.core.network;

/** Names a section's staff or half-staff. */
public record StaffId(String value) implements Id {
    @Override
    public String toString() {
        return value;
    }
}
