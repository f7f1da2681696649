package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import java.util.Map;
import org.trackledger.core.decision.Asked;
import org.trackledger.core.decision.Form;
import org.trackledger.core.decision.Inspection;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.input.MayOmit;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Network;
import org.trackledger.core.traffic.AboutATrain;
import org.trackledger.core.traffic.TrainId;

/** Lets a protecting signal be cleared for one train. {@link Block} restores it. */
@JsonTypeName("lift-block")
@Form(title = "Lift a block for a train", section = Form.Section.BLOCKS)
public record LiftBlock(
        AuthorityId authority,
        @Asked("Device") DeviceId device,
        @Asked("Train") TrainId train,
        @MayOmit Map<Check, Boolean> checks)
        implements AuthorityCommand, AboutATrain, DeviceCommand, Checked {
    @Override
    public List<DeviceId> devices() {
        return List.of(device);
    }

    @Override
    public void inspect(Inspection input) {
        input.network().device(device, input.at("device"));
    }

    @Override
    public Phrase phrase(Network network) {
        return new Phrase(
                "lift",
                "lifted",
                "the block on " + network.nameOf(device) + " for train " + train + " under " + authority);
    }
}
