package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import org.trackledger.core.decision.Inspection;
import org.trackledger.core.network.ZoneId;

/** A yard's Signaller lets in a SPA's movement, or a TOA's traffic that is leaving its limits. */
@JsonTypeName("permit-entry")
public record PermitEntry(AuthorityId authority, ZoneId yard) implements AuthorityCommand {
    @Override
    public void inspect(Inspection input) {
        input.network().yard(yard, input.at("yard"));
    }
}
