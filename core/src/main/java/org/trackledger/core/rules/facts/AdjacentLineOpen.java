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
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** An authority protects people from trains on its own track. A crane or a careless step can reach the next one. */
public final class AdjacentLineOpen implements Rule<Object> {
    @Override
    public Stream<Refusal> check(Object command, RuleContext at) {
        return linesOf(at)
                .filter(line -> !isAnswered(line, at))
                .map(line -> ADJACENT_LINE_OPEN
                        .because(
                                "Trains may run on %s, %s",
                                Lists.inWords(line.stretches(), "and"),
                                line.foul()
                                        ? "which is foul of the work: get an authority over it, and name that in `protect-adjacent`"
                                        : "beside the work: say what protects it, with `protect-adjacent`")
                        .about(line.track()));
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
            } else if (serves(answer.under(), line, at)) {
                return Stream.empty();
            }
            return (answer.under() == null
                            ? ADJACENT_LINE_OPEN.because(
                                    "The work is foul of %s, so no %s is enough: get an authority over it",
                                    Lists.inWords(line.stretches(), "and"), Phrase.lower(answer.means()))
                            : ADJACENT_LINE_OPEN.because(
                                    "%s does not keep trains off %s: name a live work authority that does",
                                    answer.under(), Lists.inWords(line.stretches(), "and")))
                    .about(line.track())
                    .alone();
        };
    }

    private static boolean isAnswered(AdjacentLine line, RuleContext at) {
        return line.isTakenInBy(at.authority(), at.network())
                || at.authority()
                        .roll()
                        .answerFor(line.track())
                        .filter(answer -> serves(answer.under(), line, at))
                        .isPresent();
    }

    private static boolean serves(@Nullable AuthorityId under, AdjacentLine line, RuleContext at) {
        return under == null
                ? !line.foul()
                : line.isTakenInBy(at.authority(), at.network())
                        || (!under.equals(at.id())
                                && at.occupancy()
                                        .find(under)
                                        .filter(line::isHeldBy)
                                        .isPresent());
    }

    private static Stream<AdjacentLine> linesOf(RuleContext at) {
        return at.railway().bearingsOf(at.authority()).adjacentLines().stream();
    }
}
