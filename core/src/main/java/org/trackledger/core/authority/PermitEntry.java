package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import org.trackledger.core.decision.Asked;
import org.trackledger.core.decision.Form;
import org.trackledger.core.decision.Inspection;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Zone;
import org.trackledger.core.network.ZoneId;

/** A yard's Signaller lets in a SPA's movement, or a TOA's traffic that is leaving its limits. */
@JsonTypeName("permit-entry")
@Form(title = "Permit entry to a yard", section = Form.Section.FIELD)
public record PermitEntry(
        AuthorityId authority, @Asked("Yard") ZoneId yard) implements AuthorityCommand {
    @Override
    public void inspect(Inspection input) {
        input.network().yard(yard, input.at("yard"));
    }

    @Override
    public Phrase phrase(Network network) {
        return new Phrase(
                "let",
                "let",
                "the movement under " + authority + " into "
                        + network.zone(yard).map(Zone::name).orElse(yard.value()) + " yard");
    }
}
