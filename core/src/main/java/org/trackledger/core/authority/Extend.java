package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import org.trackledger.core.decision.Asked;
import org.trackledger.core.decision.Form;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.network.Network;

@JsonTypeName("extend")
@Form(title = "Extend", section = Form.Section.EXTENSIONS)
public record Extend(
        AuthorityId authority, @Asked("New finish") Instant finish) implements AuthorityCommand, NewFinish {
    @Override
    public Phrase phrase(Network network) {
        return new Phrase("extend", "extended", authority + " until " + network.localTime(finish));
    }
}
