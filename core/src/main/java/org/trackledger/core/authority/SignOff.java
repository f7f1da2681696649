package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Asked;
import org.trackledger.core.decision.Form;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.network.Network;

/** A group is off the track, and will not go back on. */
@JsonTypeName("sign-off")
@Form(title = "Sign a group off", section = Form.Section.FIELD)
public record SignOff(
        AuthorityId authority,
        @Asked("The group that is clear") String group,
        @Asked("Why its leader cannot say so") @Nullable String reason)
        implements AuthorityCommand {

    @Override
    public Phrase phrase(Network network) {
        return new Phrase(
                "sign", "signed", "off the group " + group + " under " + authority + Phrase.ifAny(" (", reason, ")"));
    }
}
