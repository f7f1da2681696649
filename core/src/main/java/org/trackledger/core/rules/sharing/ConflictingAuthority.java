package org.trackledger.core.rules.sharing;

import static org.trackledger.core.decision.RefusalCode.CONFLICTING_AUTHORITY;

import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** A SPA's track carries one movement. Work may go on beside it only by agreement. */
public final class ConflictingAuthority implements Rule<Object> {
    @Override
    public Stream<Refusal> check(Object command, RuleContext at) {
        AuthorityState ours = at.authority();
        return at.sharers()
                .filter(other -> ours.kind().movesATrain() || other.kind().movesATrain())
                .flatMap(other -> {
                    if (ours.terms().bringsTraffic() && other.terms().bringsTraffic()) {
                        return CONFLICTING_AUTHORITY
                                .because("%s has traffic moving on %s: it must end first", other.id(), other.limits())
                                .about(other.id())
                                .alone();
                    }
                    if (other.kind().movesATrain() && !ours.hasConferredWith(other)) {
                        return CONFLICTING_AUTHORITY
                                .because(
                                        "%s has a movement on %s: wait until it ends, or confer with %s",
                                        other.id(),
                                        other.limits(),
                                        other.holder().name())
                                .about(other.id())
                                .alone();
                    }
                    return Stream.empty();
                });
    }
}
