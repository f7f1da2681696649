package org.trackledger.core.rules;

import static org.trackledger.core.decision.RefusalCode.LOCATION_MISMATCH;

import java.util.stream.Stream;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.decision.Refusal;

/** Restating the location catches a caller who is fulfilling the wrong authority. */
final class LocationMismatch implements Rule<Fulfil> {
    @Override
    public Stream<Refusal> check(Fulfil fulfil, Case at) {
        return Stream.ofNullable(fulfil.location())
                .filter(location -> !at.authority().limits().contains(location))
                .map(location -> LOCATION_MISMATCH
                        .because(
                                "%s is outside %s: check the authority's number, and where the workers are",
                                location, at.authority().limits())
                        .about(at.id()));
    }
}
