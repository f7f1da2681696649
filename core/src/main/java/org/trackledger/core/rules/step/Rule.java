package org.trackledger.core.rules.step;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.network.ToaProcedure;

/** One condition on a command. It answers with everything that it finds wrong. */
@FunctionalInterface
public interface Rule<C> {
    Stream<Refusal> check(C command, RuleContext at);

    /** The same rule, for TOAs that a procedure governs. */
    default Rule<C> under(ToaProcedure procedure) {
        return (command, at) -> at.footprint().isUnder(procedure) ? check(command, at) : Stream.empty();
    }

    static <C> Rule<C> all(List<? extends Rule<? super C>> rules) {
        return (command, at) -> {
            List<Refusal> found = new ArrayList<>();
            rules.forEach(rule -> rule.check(command, at).forEachOrdered(found::add));
            return found.stream();
        };
    }
}
