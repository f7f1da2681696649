package org.trackledger.core.authority;

import java.util.Collections;
import org.trackledger.core.authority.AuthorityEvent.Requested;
import org.trackledger.core.authority.Footprint.Nomination;
import org.trackledger.core.input.Internal;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Few;

/** Whether two authorities share track. That depends only on what they asked for, so no state need be looked up. */
@Internal
public final class SharedTrack {
    private SharedTrack() {}

    /** Their limits overlap, or either's traffic can get inside the other's protection. A SPA also shares the rest of its track through each section. */
    public static boolean between(Requested first, Requested second) {
        boolean workAndAMovement = first.authority().kind().movesATrain()
                != second.authority().kind().movesATrain();
        return first.footprint().limits().overlaps(second.footprint().limits())
                || bringsTrafficInto(first, second.footprint())
                || bringsTrafficInto(second, first.footprint())
                || (workAndAMovement
                        && !Collections.disjoint(
                                first.footprint().sections(), second.footprint().sections()));
    }

    private static boolean bringsTrafficInto(Requested ours, Footprint theirs) {
        Extent limits = ours.footprint().limits();
        return ours.terms().bringsTraffic()
                && (Few.any(theirs.approaches(), approach -> limits.overlaps(approach.range()))
                        || Few.any(theirs.devices(), nomination -> mayOpen(ours, nomination.device())));
    }

    private static boolean mayOpen(Requested ours, DeviceId device) {
        return ours.terms().passSignals().contains(device)
                || ours.footprint()
                        .nominationOf(device)
                        .filter(Nomination::needsBlock)
                        .isPresent();
    }
}
