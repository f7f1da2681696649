package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import org.trackledger.core.decision.Form;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.network.Network;

/** A desk has heard the fulfilment, so the blocks may come off. */
@JsonTypeName("confirm-fulfilment")
@Form(title = "Confirm the fulfilment", section = Form.Section.END)
public record ConfirmFulfilment(AuthorityId authority) implements AuthorityCommand {
    @Override
    public Phrase phrase(Network network) {
        return new Phrase("confirm", "confirmed", "that " + authority + " is fulfilled");
    }
}
