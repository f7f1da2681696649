package org.trackledger.core.rules.sharing;

import static org.trackledger.core.decision.RefusalCode.WORKERS_NOT_TOLD;

import java.util.stream.Stream;
import org.trackledger.core.authority.Issue;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** A SPA's movement may come from where nobody expects one, so work on adjacent tracks is told too. */
public final class WorkersNotTold implements Rule<Issue> {
    @Override
    public Stream<Refusal> check(Issue issue, RuleContext at) {
        return Stream.concat(at.occupancy().sharingZonesWith(at.authority(), at.network()), at.sharers())
                .distinct()
                .filter(other -> other.kind().protectsWork()
                        && !issue.workersTold().contains(other.holder().id()))
                .map(other -> WORKERS_NOT_TOLD
                        .because(
                                "Tell %s, who holds %s, about the movement, and list %s in `workersTold`",
                                other.holder().name(),
                                other.id(),
                                other.holder().id())
                        .about(other.holder().id(), other.id()));
    }
}
