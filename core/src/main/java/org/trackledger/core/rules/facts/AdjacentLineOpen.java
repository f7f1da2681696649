package org.trackledger.core.rules.facts;

import static org.trackledger.core.decision.RefusalCode.ADJACENT_LINE_OPEN;
import static org.trackledger.core.decision.RefusalCode.NOT_APPLICABLE;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AdjacentLine;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.ProtectAdjacent;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.fieldwork.Flanks;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** An authority protects people from trains on its own track. A crane or a careless step can reach the next one. */
public final class AdjacentLineOpen implements Rule<Object> {
    @Override
    public Stream<Refusal> check(Object command, RuleContext at) {
        return linesOf(at)
                .flatMap(line -> at.authority()
                        .roll()
                        .answerFor(line.track())
                        .map(answer -> faultIn(answer.under(), line, at))
                        .orElseGet(() -> unanswered(line, at)));
    }

    public static Rule<ProtectAdjacent> despiteThisAnswer() {
        return (answer, at) -> {
            AdjacentLine line = linesOf(at)
                    .filter(beside -> beside.track().equals(answer.track()))
                    .findFirst()
                    .orElse(null);
            if (line == null) {
                return NOT_APPLICABLE
                        .because("%s is not beside a worksite of %s: check the track", answer.track(), at.id())
                        .about(answer.track())
                        .alone();
            } else if (answer.under() == null && line.foul()) {
                return ADJACENT_LINE_OPEN
                        .because(
                                "The work is foul of %s, so no %s is enough: get an authority over it",
                                Lists.inWords(line.stretches(), "and"), Phrase.lower(answer.means()))
                        .about(line.track())
                        .alone();
            }
            return faultIn(answer.under(), line, at);
        };
    }

    private static Stream<Refusal> unanswered(AdjacentLine line, RuleContext at) {
        return line.isTakenInBy(at.authority(), at.network())
                ? Stream.empty()
                : ADJACENT_LINE_OPEN
                        .because(
                                "Trains may run on %s, %s",
                                Lists.inWords(line.stretches(), "and"),
                                line.foul()
                                        ? "which is foul of the work: get an authority over it, and name that in `protect-adjacent`"
                                        : "beside the work: say what protects it, with `protect-adjacent`")
                        .about(line.track())
                        .alone();
    }

    private static Stream<Refusal> faultIn(@Nullable AuthorityId under, AdjacentLine line, RuleContext at) {
        if (under == null) {
            // A later network may have made the line foul.
            return line.foul() ? unanswered(line, at) : Stream.empty();
        }
        return new Flanks(at.authority(), at.railway())
                .gapIn(line, under).stream()
                        .filter(any -> !line.isTakenInBy(at.authority(), at.network()))
                        .map(gap -> ADJACENT_LINE_OPEN
                                .because(
                                        "%s %s: wait until no train can get there, or give `protect-adjacent` another answer",
                                        gap, Lists.inWords(line.stretches(), "and"))
                                .about(line.track()));
    }

    private static Stream<AdjacentLine> linesOf(RuleContext at) {
        return at.railway().bearingsOf(at.authority()).adjacentLines().stream();
    }
}
