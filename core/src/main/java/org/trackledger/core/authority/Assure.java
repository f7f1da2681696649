package org.trackledger.core.authority;

import static org.trackledger.core.decision.Phrase.ifAny;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Asked;
import org.trackledger.core.decision.Form;
import org.trackledger.core.decision.Inspection;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.input.MayOmit;
import org.trackledger.core.network.Network;

/** A panel's assurance that its part of the protection is in place. */
@JsonTypeName("assure")
@Form(title = "Assure", section = Form.Section.BLOCKS)
public record Assure(
        AuthorityId authority,
        @Asked("Last traffic") LastTraffic lastTraffic,
        @MayOmit Map<Check, Boolean> checks,

        @Asked("Train running information") @RequiredOf(Trait.LETS_TRAINS_THROUGH) @Nullable
        String runningInformation)
        implements AuthorityCommand, Checked {
    @Override
    public void inspect(Inspection input) {
        lastTraffic.inspect(input.network(), input.at("lastTraffic"));
        KindFields.requireThoseOf(authority.kind(), this, input);
    }

    @Override
    public Phrase phrase(Network network) {
        return new Phrase(
                "assure",
                "assured",
                authority + ", naming " + lastTraffic.inWords() + ifAny(" (", runningInformation, ")"));
    }
}
