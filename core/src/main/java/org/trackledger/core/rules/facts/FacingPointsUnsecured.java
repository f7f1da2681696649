package org.trackledger.core.rules.facts;

import static org.trackledger.core.decision.RefusalCode.FACING_POINTS_UNSECURED;

import java.util.List;
import java.util.stream.Stream;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.network.Few;
import org.trackledger.core.protection.FacingPoints;
import org.trackledger.core.protection.Protection.NominatedPoints;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** No signal proves the road for a SPA, so each set of points that could turn its train must be held in its lie. */
public final class FacingPointsUnsecured implements Rule<Object> {
    @Override
    public Stream<Refusal> check(Object command, RuleContext at) {
        List<NominatedPoints> loose = at.footprint()
                .facingPoints(at.terms(), at.network())
                .map(FacingPoints::unsecured)
                .orElse(List.of());
        return loose.isEmpty()
                ? Stream.empty()
                : FACING_POINTS_UNSECURED
                        .because(
                                "The train will face points that nothing holds: request again, and nominate %s",
                                Lists.inWords(
                                        Few.map(loose, set -> at.network().nameOf(set.id()) + " " + set.lie()), "and"))
                        .aboutAll(Few.map(loose, NominatedPoints::id))
                        .alone();
    }
}
