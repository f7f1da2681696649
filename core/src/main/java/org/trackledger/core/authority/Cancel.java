package org.trackledger.core.authority;

import static org.trackledger.core.decision.Phrase.ifAny;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import java.util.Map;
import org.trackledger.core.decision.Asked;
import org.trackledger.core.decision.Form;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.input.MayOmit;
import org.trackledger.core.network.Network;
import org.trackledger.core.traffic.TrainId;

/**
 * Ends an authority that was not used, or not used to the end.
 *
 * @param leftStanding its own trains that are still inside its blocks. Empty, it is not written, so that a retry from
 *     before the field existed has the same digest.
 */
@JsonTypeName("cancel")
@Form(title = "Cancel", section = Form.Section.END)
public record Cancel(
        AuthorityId authority,
        @Asked("Reason") String reason,
        @MayOmit Map<Check, Boolean> checks,

        @Asked("Traffic left standing") @JsonInclude(JsonInclude.Include.NON_EMPTY) @MayOmit
        List<TrainId> leftStanding)
        implements AuthorityCommand, Checked, Ending {
    public Cancel(AuthorityId authority, String reason, Map<Check, Boolean> checks) {
        this(authority, reason, checks, List.of());
    }

    @Override
    public Phrase phrase(Network network) {
        return new Phrase(
                "cancel",
                "cancelled",
                authority + " (" + reason + ")" + ifAny(", leaving ", leftStanding, " standing"));
    }
}
