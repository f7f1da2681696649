package org.trackledger.core.rules;

import static org.trackledger.core.decision.RefusalCode.CONFERRAL_REQUIRED;

import java.util.stream.Stream;
import org.trackledger.core.decision.Refusal;

/** Whoever already holds the track must agree to share it. */
final class ConferralRequired implements Rule<Object> {
    @Override
    public Stream<Refusal> check(Object command, Case at) {
        return at.sharers()
                .filter(other -> other.kind().protectsWork() && !at.authority().hasConferredWith(other))
                .map(other -> CONFERRAL_REQUIRED
                        .because(
                                "%s holds %s: confer with %s, and record their agreement",
                                other.id(), other.limits(), other.holder().name())
                        .about(other.id()));
    }
}
