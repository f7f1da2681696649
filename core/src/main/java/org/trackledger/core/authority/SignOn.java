package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import org.trackledger.core.decision.Asked;
import org.trackledger.core.decision.Form;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.network.Network;

/** A group's leader says that the group is here. Only that leader, or the holder with a reason, signs it off. */
@JsonTypeName("sign-on")
@Form(title = "Sign a group on", section = Form.Section.FIELD)
public record SignOn(
        AuthorityId authority,
        @Asked("The group that you lead") String group) implements AuthorityCommand {

    @Override
    public Phrase phrase(Network network) {
        return new Phrase("sign", "signed", "on the group " + group + " under " + authority);
    }
}
