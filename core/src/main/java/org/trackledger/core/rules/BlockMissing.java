package org.trackledger.core.rules;

import static org.trackledger.core.decision.RefusalCode.BLOCK_MISSING;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.trackledger.core.authority.Footprint.Nomination;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.decision.Refusal;

/** A signal at STOP protects nothing until it cannot be cleared by mistake. */
final class BlockMissing implements Rule<Object> {
    private final BiPredicate<Nomination, Case> counts;

    private BlockMissing(BiPredicate<Nomination, Case> counts) {
        this.counts = counts;
    }

    static BlockMissing anywhere() {
        return new BlockMissing((nomination, at) -> true);
    }

    static BlockMissing atTheActorsPanel() {
        return new BlockMissing(
                (nomination, at) -> at.situation().actor().party().equals(nomination.panel()));
    }

    @Override
    public Stream<Refusal> check(Object command, Case at) {
        List<Nomination> missing =
                missing(at).filter(nomination -> counts.test(nomination, at)).toList();
        if (missing.isEmpty()) {
            return Stream.empty();
        }
        List<String> words = missing.stream()
                .map(nomination -> nomination.device() + " (panel " + nomination.panel() + ")")
                .toList();
        return BLOCK_MISSING
                .because("Block %s first", Lists.inWords(words, "and"))
                .aboutAll(missing.stream().map(Nomination::device).toList())
                .alone();
    }

    private static Stream<Nomination> missing(Case at) {
        return at.footprint().devices().stream()
                .filter(nomination ->
                        nomination.needsBlock() && !at.authority().blocks().isApplied(nomination.device()));
    }
}
