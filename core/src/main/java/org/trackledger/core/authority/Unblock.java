package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import org.trackledger.core.decision.Asked;
import org.trackledger.core.decision.Form;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.input.Within;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Network;

/** Gives up this authority's hold on the devices. Each stays blocked while another authority holds it. */
@JsonTypeName("unblock")
@Form(title = "Remove blocks", section = Form.Section.BLOCKS)
public record Unblock(
        AuthorityId authority,

        @Asked("Devices no longer blocked for this authority") @Within(least = 1)
        List<DeviceId> devices)
        implements AuthorityCommand, DeviceCommand {
    @Override
    public Phrase phrase(Network network) {
        return new Phrase("unblock", "unblocked", network.namesOf(devices) + " for " + authority);
    }
}
