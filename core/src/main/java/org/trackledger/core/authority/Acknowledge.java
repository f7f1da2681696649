package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import org.trackledger.core.decision.Asked;
import org.trackledger.core.decision.Form;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.network.Network;

/** Whoever owes a duty says that it is done. */
@JsonTypeName("acknowledge")
@Form(title = "Acknowledge")
public record Acknowledge(
        AuthorityId authority, @Asked("Duty") DutyKind duty) implements AuthorityCommand {
    @Override
    public Phrase phrase(Network network) {
        return new Phrase("acknowledge", "acknowledged", "the duty to " + duty.words() + " for " + authority);
    }
}
