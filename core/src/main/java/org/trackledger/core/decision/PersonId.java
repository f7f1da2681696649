package org.trackledger.core.decision;

import org.trackledger.core.network.Id;

/** Identifies a person, as the calling system knows them. */
public record PersonId(String value) implements Id {
    @Override
    public String toString() {
        return value;
    }
}
