package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import org.trackledger.core.decision.Asked;
import org.trackledger.core.decision.Form;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.network.Network;

/** Something that was booked out is working again. */
@JsonTypeName("book-in")
@Form(title = "Book equipment in", section = Form.Section.FIELD)
public record BookIn(
        AuthorityId authority,
        @Asked("The equipment that is working again") String equipment) implements AuthorityCommand {

    @Override
    public Phrase phrase(Network network) {
        return new Phrase("book", "booked", "in " + equipment + " under " + authority);
    }
}
