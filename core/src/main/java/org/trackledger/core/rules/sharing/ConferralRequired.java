package org.trackledger.core.rules.sharing;

import static org.trackledger.core.decision.RefusalCode.CONFERRAL_REQUIRED;

import java.util.stream.Stream;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** Whoever already holds the track must agree to share it. */
public final class ConferralRequired implements Rule<Object> {
    @Override
    public Stream<Refusal> check(Object command, RuleContext at) {
        return at.sharers()
                .filter(other -> other.kind().protectsWork() && !at.authority().hasConferredWith(other))
                .map(other -> CONFERRAL_REQUIRED
                        .because(
                                "%s holds %s: confer with %s, and record their agreement",
                                other.id(), other.limits(), other.holder().name())
                        .about(other.id()));
    }
}
