package org.trackledger.core.rules.blocks;

import static org.trackledger.core.decision.RefusalCode.BLOCK_IN_USE;

import java.util.Optional;
import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.LiftBlock;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.occupancy.TrafficPicture;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** A block is lifted only for a train that the holder expects, and only if everyone who relies on it has agreed to share. */
public final class LiftNotAllowed implements Rule<LiftBlock> {

    @Override
    public Stream<Refusal> check(LiftBlock lift, RuleContext at) {
        boolean expected = isOnItsWay(lift, at.traffic())
                || at.authority().fieldwork().transits().contains(lift.train());
        Stream<Refusal> stranger = expected
                ? Stream.empty()
                : BLOCK_IN_USE
                        .because(
                                "Train %s is neither associated with %s here nor in a transit of it, so %s stays blocked",
                                lift.train(), at.id(), at.network().nameOf(lift.device()))
                        .about(lift.device(), lift.train())
                        .alone();
        Stream<Refusal> others = at.occupancy()
                .blocking(lift.device())
                .filter(other -> !other.id().equals(at.id()))
                .flatMap(other -> objectionOf(other, lift, expected, at).stream()
                        .map(why -> BLOCK_IN_USE
                                .because(
                                        "%s holds %s too, and %s",
                                        other.id(), at.network().nameOf(lift.device()), why)
                                .about(lift.device(), other.id())));
        return Stream.concat(stranger, others);
    }

    /** To agree to share track is not to agree to whatever the other lets in. */
    private static Optional<String> objectionOf(
            AuthorityState other, LiftBlock lift, boolean expected, RuleContext at) {
        if (!at.authority().hasConferredWith(other)) {
            return Optional.of("has not conferred with " + at.id());
        }
        boolean keepsItOut = other.status().isLive()
                && other.kind().keepsTrafficOut()
                && !isOnItsWay(lift, new TrafficPicture(other, at.railway()));
        return Optional.of("train " + lift.train() + " is not associated with it")
                .filter(why -> expected && keepsItOut);
    }

    /** A neighbour's train is let past only what stands between it and its own limits. */
    private static boolean isOnItsWay(LiftBlock lift, TrafficPicture traffic) {
        return traffic.isAdmitted(
                lift.train(),
                traffic.railway().network().device(lift.device()).orElseThrow().place());
    }
}
