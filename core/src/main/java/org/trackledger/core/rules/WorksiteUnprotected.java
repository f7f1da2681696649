package org.trackledger.core.rules;

import static org.trackledger.core.decision.RefusalCode.WORKSITE_UNPROTECTED;

import java.util.stream.Stream;
import org.trackledger.core.decision.Refusal;

/** Traffic may be brought toward other people's work only once track signals protect it. None can be recorded, so this always refuses. */
final class WorksiteUnprotected implements Rule<Object> {
    @Override
    public Stream<Refusal> check(Object command, Case at) {
        return at.sharers()
                .filter(other -> at.terms().bringsTraffic()
                        && !other.footprint().worksites().isEmpty())
                .map(other -> WORKSITE_UNPROTECTED
                        .because("The worksites of %s have no track signals against this movement", other.id())
                        .about(other.id()));
    }
}
