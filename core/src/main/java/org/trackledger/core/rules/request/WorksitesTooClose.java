package org.trackledger.core.rules.request;

import static org.trackledger.core.decision.RefusalCode.WORKSITES_TOO_CLOSE;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trackledger.core.authority.Request;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Range;
import org.trackledger.core.protection.Worksites;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** Worksites this close leave no room for protection between them. */
public final class WorksitesTooClose implements Rule<Request> {
    public static final Distance WIDEST_GAP_REFUSED = Distance.metres(499);

    @Override
    public Stream<Refusal> check(Request request, RuleContext at) {
        List<Range> ranges = at.footprint().worksites();
        List<Extent> sites = Worksites.of(ranges, at.network());
        Stream<Refusal> touching = pairsOf(
                ranges,
                (first, second) -> first.touches(second)
                        ? Stream.of(refusal(first, second, Distance.ZERO).about(first.track()))
                        : Stream.empty());
        Stream<Refusal> near = pairsOf(
                sites,
                (first, second) -> Worksites.gap(first, second, WIDEST_GAP_REFUSED, at.network()).stream()
                        .map(gap -> refusal(first, second, gap)
                                .about(first.ranges().get(0).track())));
        return Stream.concat(touching, near);
    }

    private static Refusal refusal(Object first, Object second, Distance gap) {
        return WORKSITES_TOO_CLOSE.because("%s and %s are %s apart: request them as one worksite", first, second, gap);
    }

    public static <T> Stream<Refusal> pairsOf(List<T> items, BiFunction<T, T, Stream<Refusal>> rule) {
        return IntStream.range(0, items.size())
                .boxed()
                .flatMap(index -> items.subList(index + 1, items.size()).stream()
                        .flatMap(later -> rule.apply(items.get(index), later)));
    }
}
