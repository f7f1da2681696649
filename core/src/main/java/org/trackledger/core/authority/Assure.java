package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Inspection;
import org.trackledger.core.input.MayOmit;

/** A panel's assurance that its part of the protection is in place. */
@JsonTypeName("assure")
public record Assure(
        AuthorityId authority,
        LastTraffic lastTraffic,
        @MayOmit Map<Check, Boolean> checks,
        @Nullable String runningInformation)
        implements AuthorityCommand, Checked {
    @Override
    public void inspect(Inspection input) {
        lastTraffic.inspect(input.network(), input.at("lastTraffic"));
        input.at("runningInformation")
                .require(
                        runningInformation != null || !authority.kind().letsTrainsThrough(),
                        "is required for a " + authority.kind());
    }
}
