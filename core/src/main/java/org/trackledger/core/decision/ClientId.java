package org.trackledger.core.decision;

import org.trackledger.core.network.Id;

/** Names a calling system: a token's name, or a JWT's subject. */
public record ClientId(String value) implements Id {
    @Override
    public String toString() {
        return value;
    }
}
