package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import org.trackledger.core.decision.Inspection;
import org.trackledger.core.network.StaffId;

/** The holder has a section's staff or half-staff in their keeping, so no train can be given it. */
@JsonTypeName("take-staff")
public record TakeStaff(AuthorityId authority, StaffId staff) implements AuthorityCommand {
    @Override
    public void inspect(Inspection input) {
        input.network().staff(staff, input.at("staff"));
    }
}
