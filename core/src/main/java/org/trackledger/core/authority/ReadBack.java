package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Inspection;
import org.trackledger.core.input.MayOmit;
import org.trackledger.core.network.StatedRange;

/** The holder repeats what they understand the authority to be. */
@JsonTypeName("read-back")
public record ReadBack(
        AuthorityId authority,
        List<StatedRange> limits,
        Instant finish,
        @Nullable LastTraffic lastTraffic,
        @Nullable Integer speedKmh,
        @MayOmit Map<Check, Boolean> checks)
        implements AuthorityCommand, Checked {
    @Override
    public void inspect(Inspection input) {
        input.notEmpty(limits, "limits");
        input.ranges(limits, "limits");
        Inspection.speed(speedKmh, input.faults());
        if (lastTraffic != null) {
            lastTraffic.inspect(input.network(), input.at("lastTraffic"));
        } else if (authority.kind().protectsWork()) {
            input.at("lastTraffic").add("is required for a " + authority.kind());
        }
    }
}
