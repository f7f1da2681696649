package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import org.trackledger.core.decision.Asked;
import org.trackledger.core.decision.Form;
import org.trackledger.core.decision.Inspection;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.StaffId;

/** The holder has a section's staff or half-staff in their keeping, so no train can be given it. */
@JsonTypeName("take-staff")
@Form(title = "Take the staff", section = Form.Section.FIELD)
public record TakeStaff(
        AuthorityId authority, @Asked("Staff") StaffId staff) implements AuthorityCommand {
    @Override
    public void inspect(Inspection input) {
        input.network().staff(staff, input.at("staff"));
    }

    @Override
    public Phrase phrase(Network network) {
        return new Phrase("take", "took", "staff " + staff + " under " + authority);
    }
}
