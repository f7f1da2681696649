package org.trackledger.core.rules.granting;

import static org.trackledger.core.decision.RefusalCode.COORDINATOR_NOT_AGREED;

import java.util.List;
import java.util.stream.Stream;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** Across control areas, all the controllers must know of the authority, and one must answer for it. */
public final class CoordinatorNotAgreed implements Rule<Object> {
    @Override
    public Stream<Refusal> check(Object command, RuleContext at) {
        List<DeskId> areas = at.footprint().controlAreas();
        return at.authority().coordinator().isPresent()
                ? Stream.empty()
                : COORDINATOR_NOT_AGREED
                        .because(
                                "Control areas %s are affected: each must confer and name the same one of them as coordinator",
                                Lists.inWords(areas, "and"))
                        .aboutAll(areas)
                        .alone();
    }
}
