package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import java.util.Map;
import org.trackledger.core.decision.Inspection;
import org.trackledger.core.input.MayOmit;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.traffic.AboutATrain;
import org.trackledger.core.traffic.TrainId;

/** Lets a protecting signal be cleared for one train. {@link Block} restores it. */
@JsonTypeName("lift-block")
public record LiftBlock(
        AuthorityId authority,
        DeviceId device,
        TrainId train,
        @MayOmit Map<Check, Boolean> checks) implements AuthorityCommand, AboutATrain, DeviceCommand, Checked {
    @Override
    public List<DeviceId> devices() {
        return List.of(device);
    }

    @Override
    public void inspect(Inspection input) {
        input.network().device(device, input.at("device"));
    }
}
