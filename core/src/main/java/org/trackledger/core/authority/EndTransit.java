package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.Map;
import org.trackledger.core.decision.Asked;
import org.trackledger.core.decision.Form;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.input.MayOmit;
import org.trackledger.core.network.Network;
import org.trackledger.core.traffic.AboutATrain;
import org.trackledger.core.traffic.TrainId;

@JsonTypeName("end-transit")
@Form(title = "End the transit", section = Form.Section.FIELD)
public record EndTransit(
        AuthorityId authority,
        @Asked("Train") TrainId train,
        @MayOmit Map<Check, Boolean> checks) implements AuthorityCommand, AboutATrain, Checked {
    @Override
    public Phrase phrase(Network network) {
        return new Phrase("end", "ended", "the transit of train " + train + " under " + authority);
    }
}
