package org.trackledger.core.rules.granting;

import static org.trackledger.core.decision.RefusalCode.WRONG_MEDIUM;

import java.util.stream.Stream;
import org.trackledger.core.authority.Issue;
import org.trackledger.core.authority.Medium;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** A driver expects a SPA on the form of the territory, or in the cab. */
public final class WrongFormForTerritory implements Rule<Issue> {
    @Override
    public Stream<Refusal> check(Issue issue, RuleContext at) {
        Medium form = at.footprint().reachesTrainOrderTerritory(at.network()) ? Medium.TRAIN_ORDER_FORM : Medium.FORM;
        return issue.mediumOrForm() == form || issue.medium() == Medium.ELECTRONIC
                ? Stream.empty()
                : WRONG_MEDIUM
                        .because(
                                "In this territory a %s is not issued as %s: use %s or ELECTRONIC",
                                at.id().kind(), issue.mediumOrForm(), form)
                        .about(at.id())
                        .alone();
    }
}
