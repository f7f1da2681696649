package org.trackledger.core.rules;

import static org.trackledger.core.authority.AuthorityKind.TWA;

import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.occupancy.TrafficPicture;
import org.trackledger.core.protection.Handsignallers;
import org.trackledger.core.traffic.TrainEvent.TrainReported;

/** Workers do not go back on to track that a train is on, or that nothing is left to stop it reaching. */
final class TrafficAtTheWorksite implements Rule<Object> {
    @Override
    public Stream<Refusal> check(Object command, Case at) {
        TrafficPicture traffic = at.traffic();
        Predicate<TrainReported> danger = traffic::isIncursion;
        if (at.id().kind() == TWA) {
            Handsignallers handsignallers = at.field().handsignallers();
            danger = train -> traffic.isOnAWorksite(train) || handsignallers.isInsideTheInner(train.front());
        }
        return TrafficNotClear.refuse(
                traffic.aroundTheWork().filter(danger).toList(),
                "keep everyone off the track until it is reported clear");
    }
}
