package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.Map;
import org.trackledger.core.decision.Asked;
import org.trackledger.core.decision.Form;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.input.MayOmit;
import org.trackledger.core.network.Network;

/** Passes the authority to a new holder, who must read it back. */
@JsonTypeName("hand-over")
@Form(title = "Hand over", section = Form.Section.ISSUE)
public record HandOver(
        AuthorityId authority,
        @Asked("The new holder") Holder holder,
        @MayOmit Map<Check, Boolean> checks) implements AuthorityCommand, Checked {
    @Override
    public Phrase phrase(Network network) {
        return new Phrase("hand", "handed", authority + " over to " + holder.name());
    }
}
