package org.trackledger.core.authority;

import java.util.List;
import org.trackledger.core.authority.AuthorityEvent.BlockLifted;
import org.trackledger.core.authority.AuthorityEvent.Blocked;
import org.trackledger.core.authority.AuthorityEvent.Unblocked;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.network.DeviceId;

/** One authority's holds on its nominated devices. One that is lifted for a train is still held. */
public record Blocks(List<DeviceId> held, List<DeviceId> lifted) {
    static final Blocks NONE = new Blocks(List.of(), List.of());

    public boolean isApplied(DeviceId device) {
        return held.contains(device) && !lifted.contains(device);
    }

    Blocks after(AuthorityEvent event) {
        if (event instanceof Blocked blocked) {
            return new Blocks(Lists.with(held, blocked.devices()), Lists.without(lifted, blocked.devices()::contains));
        } else if (event instanceof Unblocked unblocked) {
            return new Blocks(
                    Lists.without(held, unblocked.devices()::contains),
                    Lists.without(lifted, unblocked.devices()::contains));
        } else if (event instanceof BlockLifted lift) {
            return new Blocks(held, Lists.with(lifted, List.of(lift.device())));
        }
        return this;
    }
}
