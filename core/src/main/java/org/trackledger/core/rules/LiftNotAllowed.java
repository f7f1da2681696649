package org.trackledger.core.rules;

import static org.trackledger.core.decision.RefusalCode.BLOCK_IN_USE;

import java.util.stream.Stream;
import org.trackledger.core.authority.LiftBlock;
import org.trackledger.core.decision.Refusal;

/** A block is lifted only for a train that the holder expects, and only if everyone who relies on it has agreed to share. */
final class LiftNotAllowed implements Rule<LiftBlock> {
    @Override
    public Stream<Refusal> check(LiftBlock lift, Case at) {
        boolean expected = at.traffic().isAssociated(lift.train())
                || lift.train().equals(at.authority().fieldwork().transit());
        Stream<Refusal> stranger = expected
                ? Stream.empty()
                : BLOCK_IN_USE
                        .because(
                                "Train %s is neither associated with %s nor in a transit of it, so %s stays blocked",
                                lift.train(), at.id(), lift.device())
                        .about(lift.device(), lift.train())
                        .alone();
        Stream<Refusal> others = at.occupancy()
                .blocking(lift.device())
                .filter(other -> !other.id().equals(at.id()) && !at.authority().hasConferredWith(other))
                .map(other -> BLOCK_IN_USE
                        .because("%s holds %s too, and has not conferred with %s", other.id(), lift.device(), at.id())
                        .about(lift.device(), other.id()));
        return Stream.concat(stranger, others);
    }
}
