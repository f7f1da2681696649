package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Inspection;
import org.trackledger.core.input.MayOmit;
import org.trackledger.core.protection.Passage;
import org.trackledger.core.traffic.AboutATrain;
import org.trackledger.core.traffic.TrainId;

/** Lets one train through a TWA's worksites. It stops the work. */
@JsonTypeName("begin-transit")
public record BeginTransit(
        AuthorityId authority,
        TrainId train,
        Passage movement,
        @Nullable Integer speedKmh,
        @MayOmit Map<Check, Boolean> checks)
        implements AuthorityCommand, AboutATrain, Checked {
    @Override
    public void inspect(Inspection input) {
        Inspection.speed(speedKmh, input.faults());
        boolean special = movement == Passage.SPECIAL;
        input.at("speedKmh")
                .require(
                        special == (speedKmh != null),
                        special
                                ? "is required for a SPECIAL movement"
                                : "is only for a SPECIAL movement, where the train stops to be told it");
    }
}
