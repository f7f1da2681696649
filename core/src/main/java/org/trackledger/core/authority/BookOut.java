package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import org.trackledger.core.decision.Asked;
import org.trackledger.core.decision.Form;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.network.Network;

/** Something is out of use for the work, and must be put back. */
@JsonTypeName("book-out")
@Form(title = "Book equipment out", section = Form.Section.FIELD)
public record BookOut(
        AuthorityId authority,
        @Asked("The equipment that is out of use") String equipment,
        @Asked("What it is") EquipmentKind kind)
        implements AuthorityCommand {

    @Override
    public Phrase phrase(Network network) {
        return new Phrase("book", "booked", "out " + equipment + " (" + Phrase.lower(kind) + ") under " + authority);
    }
}
