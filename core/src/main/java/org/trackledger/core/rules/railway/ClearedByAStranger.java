package org.trackledger.core.rules.railway;

import static org.trackledger.core.decision.RefusalCode.WRONG_ACTOR;

import java.util.stream.Stream;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.traffic.TrainCommand.Clear;

/** To clear a train is to say that its track is free, so it is not for whoever wants that track. */
public final class ClearedByAStranger {
    private ClearedByAStranger() {}

    public static Stream<Refusal> check(Clear clear, Actor actor, Railway railway) {
        boolean answersForIt = actor.desk() != null
                || railway.occupancy()
                        .carrying(clear.train())
                        .anyMatch(authority -> authority.holder().id().equals(actor.id()));
        return answersForIt
                ? Stream.empty()
                : WRONG_ACTOR
                        .because(
                                "`clear` on %s is for a desk, or the holder of an authority that it is moving under, not for %s",
                                clear.train(), actor.party())
                        .about(actor.party())
                        .alone();
    }
}
