package org.trackledger.core.rules.request;

import static org.trackledger.core.decision.RefusalCode.WORKSITE_REQUIRED;

import java.util.stream.Stream;
import org.trackledger.core.authority.Request;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** Nobody can tell whether a train has passed the work without knowing where the work is. */
public final class WorksiteRequired implements Rule<Request> {
    @Override
    public Stream<Refusal> check(Request request, RuleContext at) {
        if (!request.worksites().isEmpty() || request.journey() != null) {
            return Stream.empty();
        }
        return WORKSITE_REQUIRED
                .because(
                        "Say where the work is: give `worksites`%s",
                        request.kind().occupiesTrack() ? ", or the `journey` of a track vehicle" : "")
                .alone();
    }
}
