package org.trackledger.core.rules.trains;

import static org.trackledger.core.decision.RefusalCode.REFERENCE_POINTS_REQUIRED;

import java.util.stream.Stream;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.occupancy.TrafficPicture.Account;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** To follow a train, the work must be placed between two signals that the Signaller can see it clear. */
public final class BetweenRequired implements Rule<Object> {
    @Override
    public Stream<Refusal> check(Object command, RuleContext at) {
        return at.traffic()
                .trains(Account.PASSED)
                .filter(train -> at.terms().between().isEmpty())
                .map(train -> REFERENCE_POINTS_REQUIRED
                        .because(
                                "%s is still within the limits: wait until it clears, or request again with the two signals that the work is `between`",
                                train.train())
                        .about(train.train()));
    }
}
