package org.trackledger.core.rules.sharing;

import static org.trackledger.core.decision.RefusalCode.CONFLICTING_AUTHORITY;

import java.util.stream.Stream;
import org.trackledger.core.authority.BeginTransit;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.occupancy.TrafficPicture;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** A TWA's holder cannot wave a train into track that someone else is keeping trains out of. */
public final class TransitThroughAnothersLimits implements Rule<BeginTransit> {
    @Override
    public Stream<Refusal> check(BeginTransit transit, RuleContext at) {
        return at.sharers()
                .filter(other -> other.kind().keepsTrafficOut()
                        && other.limits().overlaps(at.authority().limits()))
                .filter(other -> !new TrafficPicture(other, at.railway()).isAssociated(transit.train()))
                .map(other -> CONFLICTING_AUTHORITY
                        .because(
                                "%s holds %s, and train %s is not associated with it",
                                other.id(), other.limits(), transit.train())
                        .about(other.id(), transit.train()));
    }
}
