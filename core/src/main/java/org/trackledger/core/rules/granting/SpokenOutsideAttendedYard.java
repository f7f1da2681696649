package org.trackledger.core.rules.granting;

import static org.trackledger.core.decision.RefusalCode.WRONG_MEDIUM;
import static org.trackledger.core.network.ToaProcedure.ANPR_701;

import java.util.stream.Stream;
import org.trackledger.core.authority.Issue;
import org.trackledger.core.authority.Medium;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.network.Zone;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** Only ANPR 701 allows a TOA without a form, and only where the Signaller is at hand. */
public final class SpokenOutsideAttendedYard implements Rule<Issue> {
    @Override
    public Stream<Refusal> check(Issue issue, RuleContext at) {
        boolean allowed = at.footprint().isOnlyUnder(ANPR_701)
                && at.footprint().zonesOn(at.network()).allMatch(Zone::isAttendedYard);
        return issue.medium() != Medium.SPOKEN || allowed
                ? Stream.empty()
                : WRONG_MEDIUM
                        .because(
                                "A TOA can be spoken only under ANPR 701, wholly within an attended yard: issue it on a form")
                        .about(at.id())
                        .alone();
    }
}
