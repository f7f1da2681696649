package org.trackledger.core.journal;

import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.journal.format.Json;
import org.trackledger.core.journal.format.Sha256;
import org.trackledger.core.network.Layout;

/** Names one state of an authority or a network, the same on every node. */
public final class Version {
    private Version() {}

    public static String of(AuthorityState authority) {
        return hashOf(authority);
    }

    public static String of(Layout network) {
        return hashOf(network);
    }

    private static String hashOf(Object state) {
        return Sha256.hex(Json.MAPPER.writeValueAsBytes(state)).substring(0, 20);
    }
}
