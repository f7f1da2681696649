package org.trackledger.core.rules.sharing;

import static org.trackledger.core.decision.RefusalCode.CONFLICTING_AUTHORITY;

import java.util.List;
import org.trackledger.core.authority.PermitEntry;
import org.trackledger.core.occupancy.WayOut;
import org.trackledger.core.rules.step.Rule;

/** A train that is let out of its limits runs on signals, so only a block can keep it from the next authority. */
public final class LetOutAtAnother {
    private LetOutAtAnother() {}

    public static Rule<PermitEntry> byThisPermission() {
        return (permit, at) -> new WayOut(at.authority(), List.of(permit.yard()), at.railway())
                .obstacles()
                .map(other -> CONFLICTING_AUTHORITY
                        .because(
                                "No block stands between the end of these limits and %s, on %s: keep the train where it is until that ends",
                                other.id(), other.limits())
                        .about(other.id()));
    }

    public static Rule<Object> byAnEarlierPermission() {
        return (command, at) -> at.traffic()
                .lettingATrainIn()
                .map(other -> CONFLICTING_AUTHORITY
                        .because(
                                "The train of %s may leave its limits, and no block stands between there and these: nominate one, or wait until it has gone",
                                other.id())
                        .about(other.id()));
    }
}
