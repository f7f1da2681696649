package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Asked;
import org.trackledger.core.decision.Form;
import org.trackledger.core.decision.Inspection;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.input.MayOmit;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.Network;

/** From here on, the authority holds its limits. */
@JsonTypeName("authorise")
@Form(title = "Authorise", section = Form.Section.ISSUE)
public record Authorise(
        AuthorityId authority,

        @Asked("Issuing panel") @AskedOf(Trait.OCCUPIES_TRACK) @Nullable
        DeskId issuingPanel,

        @MayOmit Map<Check, Boolean> checks)
        implements AuthorityCommand, Checked {
    @Override
    public void inspect(Inspection input) {
        if (issuingPanel != null) {
            input.network().panel(issuingPanel, input.at("issuingPanel"));
        }
    }

    @Override
    public Phrase phrase(Network network) {
        return new Phrase(
                "authorise",
                "authorised",
                authority + (issuingPanel == null ? "" : ", for " + network.nameOf(issuingPanel) + " to issue"));
    }
}
