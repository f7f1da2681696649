package org.trackledger.core.rules.trains;

import static org.trackledger.core.decision.RefusalCode.SIGHTING_REQUIRED;

import java.util.stream.Stream;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.occupancy.TrafficPicture.Account;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;
import org.trackledger.core.traffic.TrainEvent.TrainReported;

/** To follow a train, the Protection Officer must have watched it pass. */
public final class SightingRequired implements Rule<Object> {
    @Override
    public Stream<Refusal> check(Object command, RuleContext at) {
        return at.traffic()
                .trains(Account.PASSED)
                .map(TrainReported::train)
                .filter(train -> at.authority().assurances().sightings().stream()
                        .noneMatch(sighting -> sighting.train().equals(train)
                                && LeadUnitMismatch.agrees(train, sighting.leadUnit(), at)))
                .map(train -> SIGHTING_REQUIRED
                        .because(
                                "%s is still within the limits: %s must see it pass, and give its lead unit",
                                train, at.authority().holder().name())
                        .about(train));
    }
}
