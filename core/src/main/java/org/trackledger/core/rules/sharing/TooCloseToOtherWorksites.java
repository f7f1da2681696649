package org.trackledger.core.rules.sharing;

import static org.trackledger.core.decision.RefusalCode.WORKSITES_TOO_CLOSE;
import static org.trackledger.core.network.ToaProcedure.NPR_701;

import java.util.stream.Stream;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.network.Distance;
import org.trackledger.core.rules.request.WorksitesTooClose;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** Where NPR 701 governs either TOA, another's worksite needs the same room as one's own. */
public final class TooCloseToOtherWorksites implements Rule<Object> {
    @Override
    public Stream<Refusal> check(Object command, RuleContext at) {
        Distance tooClose = WorksitesTooClose.WIDEST_GAP_REFUSED;
        return at.railway()
                .workingWithin(tooClose, at.authority())
                .filter(other -> other.kind().occupiesTrack()
                        && (at.footprint().isUnder(NPR_701) || other.footprint().isUnder(NPR_701)))
                .map(other -> WORKSITES_TOO_CLOSE
                        .because(
                                "A worksite of %s is %s away: manage the two as one worksite, under one TOA",
                                other.id(),
                                at.railway()
                                        .gapBetweenWorksites(at.authority(), other, tooClose)
                                        .orElseThrow())
                        .about(other.id()));
    }
}
