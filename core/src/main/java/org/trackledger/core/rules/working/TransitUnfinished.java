package org.trackledger.core.rules.working;

import java.util.stream.Stream;
import org.trackledger.core.authority.EndTransit;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.occupancy.TrafficPicture;
import org.trackledger.core.protection.Handsignallers;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;
import org.trackledger.core.rules.trains.TrafficNotClear;
import org.trackledger.core.traffic.TrainEvent.TrainReported;

/** A transit lasts until its train is through, or is back outside the inner Handsignaller. */
public final class TransitUnfinished implements Rule<EndTransit> {
    @Override
    public Stream<Refusal> check(EndTransit end, RuleContext at) {
        TrafficPicture traffic = at.traffic();
        Handsignallers handsignallers = at.field().handsignallers();

        return TrafficNotClear.refuse(
                traffic.aroundTheWork()
                        .filter(train -> train.train().equals(end.train())
                                && (traffic.isOnAWorksite(train) || handsignallers.isInsideTheInner(train.front())))
                        .map(TrainReported::train),
                "keep everyone off the track until it is reported clear",
                at);
    }
}
