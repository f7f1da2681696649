package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import org.trackledger.core.decision.Asked;
import org.trackledger.core.decision.Form;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.input.Within;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Network;

/** The panel has applied blocking facilities to these devices, for this authority. */
@JsonTypeName("block")
@Form(title = "Block", section = Form.Section.BLOCKS)
public record Block(
        AuthorityId authority,
        @Asked("Devices now blocked") @Within(least = 1) List<DeviceId> devices)
        implements AuthorityCommand, DeviceCommand {
    @Override
    public Phrase phrase(Network network) {
        return new Phrase("block", "blocked", network.namesOf(devices) + " for " + authority);
    }
}
