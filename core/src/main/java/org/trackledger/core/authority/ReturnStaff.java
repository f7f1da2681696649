package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import org.trackledger.core.decision.Inspection;
import org.trackledger.core.network.StaffId;

@JsonTypeName("return-staff")
public record ReturnStaff(AuthorityId authority, StaffId staff) implements AuthorityCommand {
    @Override
    public void inspect(Inspection input) {
        input.network().staff(staff, input.at("staff"));
    }
}
