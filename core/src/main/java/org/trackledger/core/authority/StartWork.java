package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.Map;
import org.trackledger.core.decision.Form;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.input.MayOmit;
import org.trackledger.core.network.Network;

/** Asks whether the workers may go on to the track, and records that they do. */
@JsonTypeName("start-work")
@Form(title = "Start work", section = Form.Section.FIELD)
public record StartWork(AuthorityId authority, @MayOmit Map<Check, Boolean> checks)
        implements AuthorityCommand, Checked {
    @Override
    public Phrase phrase(Network network) {
        return new Phrase("start", "started", "work under " + authority);
    }
}
