package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Inspection;
import org.trackledger.core.input.MayOmit;
import org.trackledger.core.network.DeskId;

/** From here on, the authority holds its limits. */
@JsonTypeName("authorise")
public record Authorise(
        AuthorityId authority,
        @Nullable DeskId issuingPanel,
        @MayOmit Map<Check, Boolean> checks) implements AuthorityCommand, Checked {
    @Override
    public void inspect(Inspection input) {
        if (issuingPanel != null) {
            input.network().panel(issuingPanel, input.at("issuingPanel"));
        }
    }
}
