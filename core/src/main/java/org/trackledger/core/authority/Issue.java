package org.trackledger.core.authority;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Inspection;
import org.trackledger.core.decision.PersonId;
import org.trackledger.core.input.MayOmit;
import org.trackledger.core.network.StaffId;

/**
 * Gives the authority to its holder.
 *
 * @param staffs the staffs or half-staffs that the holder may take
 * @param workersTold the holders who have been told of a SPA's movement
 */
@JsonTypeName("issue")
public record Issue(
        AuthorityId authority,
        @Nullable Medium medium,
        @MayOmit List<StaffId> staffs,
        @MayOmit List<PersonId> workersTold)
        implements AuthorityCommand {
    public Medium mediumOrForm() {
        return requireNonNullElse(medium, Medium.FORM);
    }

    @Override
    public void inspect(Inspection input) {
        input.at("staffs").each(staffs, input.network()::staff);
    }
}
