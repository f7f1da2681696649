package org.trackledger.core.rules.request;

import java.util.stream.Stream;
import org.trackledger.core.authority.Request;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;
import org.trackledger.core.rules.working.ProtectionInadequate;

/** A request that leaves its protection to the planner is refused if the work could never be protected. */
public final class NoArrangementPossible implements Rule<Request> {
    @Override
    public Stream<Refusal> check(Request request, RuleContext at) {
        return request.protection() != null
                ? Stream.empty()
                : ProtectionInadequate.refuse(at.situation().planner(request).obstacles().stream());
    }
}
