package org.trackledger.core.occupancy;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AuthorityEvent.Requested;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.network.Network;

/** An authority as the indexes hold it: only what never changes, so every version of the railway shares it. */
final class Filed {
    static final Comparator<Filed> ORDER = (first, second) -> first.id.compareTo(second.id);

    private final AuthorityId id;
    private final Requested requested;
    private volatile @Nullable Bearings bearings;

    Filed(Requested requested) {
        id = requested.authority();
        this.requested = requested;
    }

    AuthorityId id() {
        return id;
    }

    Requested requested() {
        return requested;
    }

    /** Kept until it is asked for on another network. */
    Bearings bearingsOn(Network network) {
        Bearings known = bearings;
        if (known == null || !known.isOn(network)) {
            known = new Bearings(requested, network);
            bearings = known;
        }
        return known;
    }
}
