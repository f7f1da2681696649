package org.trackledger.core.rules.sharing;

import static org.trackledger.core.decision.RefusalCode.TOO_MANY_TOAS;

import java.util.List;
import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.rules.request.WorksitesTooClose;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** The procedures allow a second TOA, and never a third. */
public final class TooManyToas implements Rule<Object> {
    @Override
    public Stream<Refusal> check(Object command, RuleContext at) {
        List<AuthorityState> others =
                at.sharers().filter(other -> other.kind().occupiesTrack()).toList();
        return WorksitesTooClose.pairsOf(
                others,
                (first, second) -> first.limits()
                                .sharedWith(second.limits())
                                .overlaps(at.authority().limits())
                        ? TOO_MANY_TOAS
                                .because(
                                        "%s and %s already share some of this track: one of them must end first",
                                        first.id(), second.id())
                                .about(first.id(), second.id())
                                .alone()
                        : Stream.empty());
    }
}
