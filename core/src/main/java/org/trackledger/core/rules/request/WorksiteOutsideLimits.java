package org.trackledger.core.rules.request;

import static org.trackledger.core.decision.RefusalCode.WORKSITE_OUTSIDE_LIMITS;

import java.util.stream.Stream;
import org.trackledger.core.authority.Request;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.network.Extent;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** Only what is inside the limits is protected. */
public final class WorksiteOutsideLimits implements Rule<Request> {
    @Override
    public Stream<Refusal> check(Request request, RuleContext at) {
        Extent limits = at.footprint().limits();
        Stream<Refusal> worksites = at.footprint().worksites().stream()
                .filter(worksite -> !limits.contains(worksite))
                .map(worksite -> WORKSITE_OUTSIDE_LIMITS
                        .because(
                                "The worksite %s is not within %s. The two cannot both be right: settle where the people will be, on which track and between which signals, and then request again",
                                worksite, limits)
                        .about(worksite.track()));
        Stream<Refusal> journey = Stream.ofNullable(request.journey())
                .filter(start -> !limits.contains(start.place()))
                .map(start -> WORKSITE_OUTSIDE_LIMITS
                        .because(
                                "The journey starts at %s, which is not within %s. The two cannot both be right: settle where the vehicle and its people are, and then request again",
                                start.place(), limits)
                        .about(start.track()));
        return Stream.concat(worksites, journey);
    }
}
