package org.trackledger.core.rules.step;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.form.AskedCheck;
import org.trackledger.core.network.ToaProcedure;

/** One condition on a command. It answers with everything that it finds wrong. */
@FunctionalInterface
public interface Rule<C> {
    Stream<Refusal> check(C command, RuleContext at);

    /** The same rule, for TOAs that a procedure governs. */
    default Rule<C> under(ToaProcedure procedure) {
        return (command, at) -> at.footprint().isUnder(procedure) ? check(command, at) : Stream.empty();
    }
    /** The checks that it wants confirmed, so that a form can ask for just those. */
    default Stream<AskedCheck> checks() {
        return Stream.empty();
    }

    static <C> Rule<C> all(List<? extends Rule<? super C>> rules) {
        return new Rule<>() {
            @Override
            public Stream<Refusal> check(C command, RuleContext at) {
                List<Refusal> found = new ArrayList<>();
                rules.forEach(rule -> rule.check(command, at).forEachOrdered(found::add));
                return found.stream();
            }

            @Override
            public Stream<AskedCheck> checks() {
                return rules.stream().flatMap(Rule::checks);
            }
        };
    }
}
