package org.trackledger.core.rules;

import java.util.stream.Stream;
import org.trackledger.core.authority.Request;
import org.trackledger.core.decision.Refusal;

/** A request that leaves its protection to the planner is refused if the work could never be protected. */
final class NoArrangementPossible implements Rule<Request> {
    @Override
    public Stream<Refusal> check(Request request, Case at) {
        return request.protection() != null
                ? Stream.empty()
                : ProtectionInadequate.refuse(at.situation().planner(request).obstacles().stream());
    }
}
