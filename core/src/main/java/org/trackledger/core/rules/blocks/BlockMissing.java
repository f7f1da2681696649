package org.trackledger.core.rules.blocks;

import static org.trackledger.core.decision.RefusalCode.BLOCK_MISSING;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.trackledger.core.authority.Footprint.Nomination;
import org.trackledger.core.authority.LiftBlock;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Walk;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** A signal at STOP protects nothing until it cannot be cleared by mistake. */
public final class BlockMissing implements Rule<Object> {
    private final BiPredicate<Nomination, RuleContext> counts;

    private BlockMissing(BiPredicate<Nomination, RuleContext> counts) {
        this.counts = counts;
    }

    public static BlockMissing anywhere() {
        return new BlockMissing((nomination, at) -> true);
    }

    /** One block is lifted at a time, except that a train cannot pass either of two signals at one spot alone. */
    public static Rule<LiftBlock> beforeALift() {
        return (lift, at) -> new BlockMissing(
                        (nomination, same) -> !at.authority().blocks().isLiftedFor(nomination.device(), lift.train())
                                || !standTogether(lift.device(), nomination.device(), at.network()))
                .check(lift, at);
    }

    private static boolean standTogether(DeviceId first, DeviceId second, Network network) {
        return !first.equals(second) && (leadsTo(first, second, network) || leadsTo(second, first, network));
    }

    private static boolean leadsTo(DeviceId first, DeviceId second, Network network) {
        return network.signal(first).stream()
                .flatMap(signal -> Walk.from(
                        network.standAt(new Heading(signal.track(), signal.km(), signal.faces())), Distance.metres(1))
                        .steps()
                        .stream())
                .anyMatch(step -> step.signal()
                        .filter(met -> met.id().equals(second)
                                && met.faces() == step.heading().direction())
                        .isPresent());
    }

    public static BlockMissing atTheActorsPanel() {
        return new BlockMissing(
                (nomination, at) -> at.situation().actor().party().equals(nomination.panel()));
    }

    @Override
    public Stream<Refusal> check(Object command, RuleContext at) {
        List<Nomination> missing =
                missing(at).filter(nomination -> counts.test(nomination, at)).toList();
        if (missing.isEmpty()) {
            return Stream.empty();
        }
        List<String> words = missing.stream()
                .map(nomination -> at.network().nameOf(nomination.device()) + " (panel " + nomination.panel() + ")")
                .toList();
        return BLOCK_MISSING
                .because("Block %s first", Lists.inWords(words, "and"))
                .aboutAll(missing.stream().map(Nomination::device).toList())
                .alone();
    }

    private static Stream<Nomination> missing(RuleContext at) {
        return at.footprint().devices().stream()
                .filter(nomination ->
                        nomination.needsBlock() && !at.authority().blocks().isApplied(nomination.device()));
    }
}
