package org.trackledger.core.rules;

import static org.trackledger.core.decision.RefusalCode.NOT_RESTRAINED;

import java.util.List;
import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.network.Extent;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.traffic.Movement;
import org.trackledger.core.traffic.TrainEvent.TrainReported;

/** A train that no blocked device holds back must have been told not to move. No restraint can be recorded, so this refuses for any. */
final class NotRestrained implements Rule<Object> {
    @Override
    public Stream<Refusal> check(Object command, Case at) {
        return needingRestraint(at.authority(), at.railway())
                .map(train -> NOT_RESTRAINED
                        .because(
                                "Nothing stops %s moving from %s: restrain it",
                                train.train(), train.front().place())
                        .about(train.train()));
    }

    static Stream<TrainReported> needingRestraint(AuthorityState authority, Railway railway) {
        return switch (authority.kind()) {
            case TOA ->
                new TrafficPicture(authority, railway)
                        .inProtectedArea()
                        .filter(train -> train.state() == Movement.DISABLED);
            case SPA -> railway.traffic().on(new Extent(authority.footprint().behindUnblockablePoints(), List.of()));
            case TWA -> Stream.empty();
        };
    }
}
