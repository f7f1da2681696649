package org.trackledger.core.rules.trains;

import static org.trackledger.core.decision.RefusalCode.LEAD_UNIT_MISMATCH;

import java.util.stream.Stream;
import org.trackledger.core.authority.SightTrain;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;
import org.trackledger.core.traffic.TrainId;

/** The lead unit's number shows that the train which passed is the one that the desk means. */
public final class LeadUnitMismatch implements Rule<SightTrain> {
    @Override
    public Stream<Refusal> check(SightTrain sighting, RuleContext at) {
        // The message withholds the right number: the holder has to read it off the train.
        return agrees(sighting.train(), sighting.leadUnit(), at)
                ? Stream.empty()
                : LEAD_UNIT_MISMATCH
                        .because(
                                "%s is not the lead unit reported for %s: that may have been another train",
                                sighting.leadUnit(), sighting.train())
                        .about(sighting.train())
                        .alone();
    }

    static boolean agrees(TrainId train, String leadUnit, RuleContext at) {
        return at.railway()
                .traffic()
                .train(train)
                .leadUnit()
                .map(leadUnit::equalsIgnoreCase)
                .orElse(true);
    }
}
