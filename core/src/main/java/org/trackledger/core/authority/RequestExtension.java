package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import org.trackledger.core.decision.Asked;
import org.trackledger.core.decision.Form;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.network.Network;

/** The holder asks for more time. Only {@link Extend} gives it. */
@JsonTypeName("request-extension")
@Form(title = "Ask for an extension", section = Form.Section.EXTENSIONS)
public record RequestExtension(
        AuthorityId authority, @Asked("New finish") Instant finish) implements AuthorityCommand, NewFinish {
    @Override
    public Phrase phrase(Network network) {
        return new Phrase("ask", "asked", "to extend " + authority + " until " + network.localTime(finish));
    }
}
