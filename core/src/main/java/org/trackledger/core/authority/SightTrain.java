package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import org.trackledger.core.decision.Asked;
import org.trackledger.core.decision.Form;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.network.Network;
import org.trackledger.core.traffic.AboutATrain;
import org.trackledger.core.traffic.TrainId;

/** The holder has watched a train pass, and gives the number of its lead unit. */
@JsonTypeName("sight-train")
@Form(title = "Sight a train", section = Form.Section.REQUEST)
public record SightTrain(
        AuthorityId authority,
        @Asked("Train") TrainId train,
        @Asked("Its lead unit") String leadUnit) implements AuthorityCommand, AboutATrain {
    @Override
    public Phrase phrase(Network network) {
        return new Phrase("sight", "sighted", "train " + train + ", led by " + leadUnit + ", for " + authority);
    }
}
