package org.trackledger.core.rules;

import static org.trackledger.core.decision.RefusalCode.TRANSIT_OPEN;

import java.util.stream.Stream;
import org.trackledger.core.decision.Refusal;

/** One train at a time, and nobody back on the track until it is through. */
final class TransitOpen implements Rule<Object> {
    @Override
    public Stream<Refusal> check(Object command, Case at) {
        return Stream.ofNullable(at.authority().fieldwork().transit())
                .map(train -> TRANSIT_OPEN
                        .because("Train %s has been let through: end its transit first", train)
                        .about(train));
    }
}
