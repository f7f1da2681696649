package org.trackledger.core.rules.trains;

import static org.trackledger.core.decision.RefusalCode.NOT_RESTRAINED;
import static org.trackledger.core.traffic.Movement.DISABLED;

import java.util.stream.Stream;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.occupancy.Traffic;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** A train that no blocked device holds back must have been told not to move. */
public final class NotRestrained implements Rule<Object> {
    @Override
    public Stream<Refusal> check(Object command, RuleContext at) {
        Traffic traffic = at.railway().traffic();
        return traffic.on(at.authority().restraintArea())
                .filter(train -> (at.id().kind().movesATrain() || train.state() == DISABLED)
                        && !traffic.train(train.train()).isRestrained())
                .map(train -> NOT_RESTRAINED
                        .because(
                                "Nothing stops %s moving from %s: restrain it",
                                train.train(), train.front().place())
                        .about(train.train()));
    }
}
