package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import java.util.Map;
import org.trackledger.core.input.MayOmit;
import org.trackledger.core.traffic.TrainId;

/**
 * Ends an authority that was not used, or not used to the end.
 *
 * @param leftStanding its own trains that are still inside its blocks. Empty, it is not written, so that a retry from
 *     before the field existed has the same digest.
 */
@JsonTypeName("cancel")
public record Cancel(
        AuthorityId authority,
        String reason,
        @MayOmit Map<Check, Boolean> checks,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) @MayOmit List<TrainId> leftStanding)
        implements AuthorityCommand, Checked, Ending {
    public Cancel(AuthorityId authority, String reason, Map<Check, Boolean> checks) {
        this(authority, reason, checks, List.of());
    }
}
