package org.trackledger.core.rules.ending;

import static org.trackledger.core.decision.RefusalCode.LOCATION_MISMATCH;

import java.util.stream.Stream;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** Restating the location catches a caller who is fulfilling the wrong authority. */
public final class LocationMismatch implements Rule<Fulfil> {
    @Override
    public Stream<Refusal> check(Fulfil fulfil, RuleContext at) {
        return Stream.ofNullable(fulfil.location())
                .filter(location -> !at.authority().limits().contains(location))
                .map(location -> LOCATION_MISMATCH
                        .because(
                                "%s is outside %s: check the authority's number, and where the workers are",
                                location, at.authority().limits())
                        .about(at.id()));
    }
}
