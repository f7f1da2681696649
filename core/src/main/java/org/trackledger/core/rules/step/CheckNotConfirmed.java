package org.trackledger.core.rules.step;

import static org.trackledger.core.decision.RefusalCode.CHECK_NOT_CONFIRMED;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.trackledger.core.authority.Check;
import org.trackledger.core.authority.Checked;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.form.AskedCheck;

/** What the ledger cannot see, a person must say. */
public final class CheckNotConfirmed implements Rule<Checked> {
    private final List<Check> required;

    public CheckNotConfirmed(Check... required) {
        this.required = List.of(required);
    }

    /** These checks, and one more that only some cases need. */
    public <C extends Checked> Rule<C> andWhere(BiPredicate<C, RuleContext> needed, Check extra) {
        return new Varying<>(
                (command, at) -> needed.test(command, at) ? Lists.with(required, List.of(extra)) : required,
                Stream.concat(checks(), Stream.of(new AskedCheck(extra, extra.words(), true)))
                        .toList());
    }

    /** These checks, unless the command gives something that stands in for them. */
    public <C extends Checked> Rule<C> exceptWhere(BiPredicate<C, RuleContext> excused) {
        return new Varying<>((command, at) -> excused.test(command, at) ? List.of() : required, checks().toList());
    }

    @Override
    public Stream<Refusal> check(Checked command, RuleContext at) {
        return refuse(required, command);
    }

    @Override
    public Stream<AskedCheck> checks() {
        return required.stream().map(check -> new AskedCheck(check, check.words(), false));
    }

    private record Varying<C extends Checked>(BiFunction<C, RuleContext, List<Check>> required, List<AskedCheck> asked)
            implements Rule<C> {
        @Override
        public Stream<Refusal> check(C command, RuleContext at) {
            return refuse(required.apply(command, at), command);
        }

        @Override
        public Stream<AskedCheck> checks() {
            return asked.stream();
        }
    }

    private static Stream<Refusal> refuse(List<Check> required, Checked command) {
        List<Check> missing = Lists.without(required, check -> command.checks().getOrDefault(check, false));
        return missing.isEmpty()
                ? Stream.empty()
                : CHECK_NOT_CONFIRMED
                        .because("Confirm %s in `checks`, once each is true", Lists.inWords(missing, "and"))
                        .aboutAll(missing)
                        .alone();
    }
}
