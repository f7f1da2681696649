package org.trackledger.core.authority;

import java.util.List;
import org.trackledger.core.authority.AuthorityEvent.BlockLifted;
import org.trackledger.core.authority.AuthorityEvent.Blocked;
import org.trackledger.core.authority.AuthorityEvent.Unblocked;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Few;
import org.trackledger.core.traffic.TrainId;

/**
 * One authority's holds on its nominated devices. One that is lifted for a train is still held.
 *
 * @param lifts which train each of the {@code lifted} is lifted for
 */
public record Blocks(List<DeviceId> held, List<DeviceId> lifted, List<BlockLifted> lifts) {
    static final Blocks NONE = new Blocks(List.of(), List.of());

    public Blocks(List<DeviceId> held, List<DeviceId> lifted) {
        this(held, lifted, List.of());
    }

    public boolean isApplied(DeviceId device) {
        return held.contains(device) && !lifted.contains(device);
    }

    public boolean isLiftedFor(DeviceId device, TrainId train) {
        return Few.any(
                lifts, lift -> lift.device().equals(device) && lift.train().equals(train));
    }

    Blocks after(AuthorityEvent event) {
        if (event instanceof Blocked blocked) {
            return holding(Lists.with(held, blocked.devices()), blocked.devices());
        } else if (event instanceof Unblocked unblocked) {
            return holding(Lists.without(held, unblocked.devices()::contains), unblocked.devices());
        } else if (event instanceof BlockLifted lift) {
            return new Blocks(held, Lists.with(lifted, List.of(lift.device())), Lists.with(lifts, List.of(lift)));
        }
        return this;
    }

    private Blocks holding(List<DeviceId> devices, List<DeviceId> noLongerLifted) {
        return new Blocks(
                devices,
                Lists.without(lifted, noLongerLifted::contains),
                Lists.without(lifts, lift -> noLongerLifted.contains(lift.device())));
    }
}
