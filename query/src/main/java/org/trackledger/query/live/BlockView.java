package org.trackledger.query.live;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.Footprint.Nomination;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Lie;
import org.trackledger.core.occupancy.Occupancy;

/**
 * A blocked device, and every authority that holds it.
 *
 * @param lifted whether the block is off for one train, and waiting to be restored
 */
public record BlockView(DeviceId device, @Nullable Lie lie, boolean lifted, List<AuthorityId> authorities) {
    static BlockView of(DeviceId device, Occupancy occupancy) {
        List<AuthorityState> holders = occupancy.blocking(device).toList();
        Lie lie = holders.get(0)
                .footprint()
                .nominationOf(device)
                .map(Nomination::lie)
                .orElse(null);
        return new BlockView(
                device,
                lie,
                holders.stream().anyMatch(holder -> !holder.blocks().isApplied(device)),
                holders.stream().map(AuthorityState::id).toList());
    }
}
