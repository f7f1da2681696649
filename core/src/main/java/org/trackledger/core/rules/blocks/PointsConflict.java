package org.trackledger.core.rules.blocks;

import static org.trackledger.core.decision.RefusalCode.POINTS_CONFLICT;

import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trackledger.core.authority.Block;
import org.trackledger.core.authority.Footprint.Nomination;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** Points cannot be held both ways at once. A live SPA holds those that it relies on, even if they cannot be blocked. */
public final class PointsConflict {
    private PointsConflict() {}

    public static Rule<Block> forTheDevicesNamed() {
        return (block, at) -> conflicts(nomination -> block.devices().contains(nomination.device()), at);
    }

    public static Rule<Object> forPointsWithNoBlock() {
        return (command, at) -> conflicts(nomination -> !nomination.needsBlock(), at);
    }

    private static Stream<Refusal> conflicts(Predicate<Nomination> concerned, RuleContext at) {
        return at.footprint().devices().stream()
                .filter(concerned)
                .flatMap(ours -> Stream.concat(
                                at.occupancy().blocking(ours.device()),
                                at.occupancy().liveAt(Stream.of(ours.device())))
                        .filter(other -> other.footprint()
                                .nominationOf(ours.device())
                                .filter(theirs -> theirs.lie() != ours.lie())
                                .isPresent())
                        .map(other -> POINTS_CONFLICT
                                .because(
                                        "%s holds %s in the other lie: wait until it gives them up",
                                        other.id(), ours.device())
                                .about(ours.device(), other.id())));
    }
}
