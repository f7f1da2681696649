package org.trackledger.core.authority;

import java.util.List;
import org.trackledger.core.authority.AuthorityEvent.Blocked;
import org.trackledger.core.authority.AuthorityEvent.Unblocked;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.network.DeviceId;

/** One authority's holds on its nominated devices. */
public record Blocks(List<DeviceId> held) {
    static final Blocks NONE = new Blocks(List.of());

    Blocks after(AuthorityEvent event) {
        if (event instanceof Blocked blocked) {
            return new Blocks(Lists.with(held, blocked.devices()));
        }
        if (event instanceof Unblocked unblocked) {
            return new Blocks(Lists.without(held, unblocked.devices()::contains));
        }
        return this;
    }
}
