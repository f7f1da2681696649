package org.trackledger.core.rules.facts;

import static org.trackledger.core.decision.RefusalCode.FACING_POINTS_UNSECURED;

import java.util.List;
import java.util.stream.Stream;
import org.trackledger.core.authority.LiftBlock;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.input.Internal;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Met;
import org.trackledger.core.network.Step;
import org.trackledger.core.network.Walk;
import org.trackledger.core.occupancy.Reach;
import org.trackledger.core.protection.Protection.NominatedPoints;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;
import org.trackledger.core.traffic.TrainEvent.TrainReported;

/** Lifting the block on a SPA's facing points lets them move in front of its train. Only a train that they shut out needs that. */
@Internal
public final class FacingPointsFreed implements Rule<LiftBlock> {
    @Override
    public Stream<Refusal> check(LiftBlock lift, RuleContext at) {
        return at.footprint().facingPoints(at.terms(), at.network()).stream()
                .flatMap(facing -> facing.inSections().stream())
                .filter(set -> set.id().equals(lift.device()) && !shutOut(lift, set, at))
                .map(set -> FACING_POINTS_UNSECURED
                        .because(
                                "Train %s will face %s, and is not reported on their other leg: keep them blocked %s",
                                lift.train(), at.network().nameOf(set.id()), set.lie())
                        .about(set.id(), lift.train()));
    }

    private static boolean shutOut(LiftBlock lift, NominatedPoints set, RuleContext at) {
        TrainReported report = at.railway().traffic().train(lift.train()).report();
        if (report == null || !at.network().has(report.front().place())) {
            return false;
        }
        // A train in a siding may stand either way round.
        List<Step> starts =
                report.front().place().bothWays().map(at.network()::standAt).toList();
        return Few.any(
                Walk.from(
                                starts,
                                Reach.FURTHEST,
                                step -> step.isOn(at.footprint().limits()))
                        .steps(),
                step -> step.met() instanceof Met.Crossing crossing
                        && crossing.points().id().equals(set.id())
                        && !crossing.diverging()
                        && crossing.leg() != set.lie());
    }
}
