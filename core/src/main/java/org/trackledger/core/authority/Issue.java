package org.trackledger.core.authority;

import static java.util.Objects.requireNonNullElse;
import static org.trackledger.core.decision.Phrase.ifAny;
import static org.trackledger.core.decision.Phrase.lower;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Asked;
import org.trackledger.core.decision.Form;
import org.trackledger.core.decision.Inspection;
import org.trackledger.core.decision.PersonId;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.input.MayOmit;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.StaffId;

/**
 * Gives the authority to its holder.
 *
 * @param staffs the staffs or half-staffs that the holder may take
 * @param workersTold the holders who have been told of a SPA's movement
 */
@JsonTypeName("issue")
@Form(title = "Issue", section = Form.Section.ISSUE)
public record Issue(
        AuthorityId authority,
        @Asked("How it is issued") @Nullable Medium medium,
        @Asked("Staffs that may be taken") @MayOmit List<StaffId> staffs,

        @Asked("Ids of the holders who have been told") @AskedOf(Trait.MOVES_A_TRAIN) @MayOmit
        List<PersonId> workersTold)
        implements AuthorityCommand {
    public Medium mediumOrForm() {
        return requireNonNullElse(medium, Medium.FORM);
    }

    @Override
    public void inspect(Inspection input) {
        input.at("staffs").each(staffs, input.network()::staff);
    }

    @Override
    public Phrase phrase(Network network) {
        return new Phrase(
                "issue",
                "issued",
                authority + " (" + lower(mediumOrForm()) + ")" + ifAny(", with staff ", staffs)
                        + ifAny(", having told ", workersTold));
    }
}
