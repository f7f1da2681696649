package org.trackledger.core.rules.sharing;

import static org.trackledger.core.decision.RefusalCode.WORKSITE_UNPROTECTED;

import java.util.stream.Stream;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.fieldwork.FieldCheck;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** Traffic may be brought toward other people's work only once track signals protect it on that side. */
public final class WorksiteUnprotected implements Rule<Object> {
    @Override
    public Stream<Refusal> check(Object command, RuleContext at) {
        return at.sharers()
                .filter(other -> at.terms().bringsTraffic() && other.kind().protectsWork())
                .flatMap(other -> new FieldCheck(other, at.railway())
                        .shortfallsAgainst(at.terms())
                        .map(shortfall -> WORKSITE_UNPROTECTED
                                .because(
                                        "%s must protect %s against this movement. %s",
                                        other.holder().name(), other.id(), shortfall.message())
                                .about(other.id())));
    }
}
