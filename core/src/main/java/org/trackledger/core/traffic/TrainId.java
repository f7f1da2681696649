package org.trackledger.core.traffic;

import org.trackledger.core.network.Id;

/** A train's or track vehicle's number. */
public record TrainId(String value) implements Id {
    @Override
    public String toString() {
        return value;
    }
}
