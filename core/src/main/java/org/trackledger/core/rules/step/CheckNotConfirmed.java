package org.trackledger.core.rules.step;

import static org.trackledger.core.decision.RefusalCode.CHECK_NOT_CONFIRMED;

import java.util.List;
import java.util.stream.Stream;
import org.trackledger.core.authority.Check;
import org.trackledger.core.authority.Checked;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.decision.Refusal;

/** What the ledger cannot see, a person must say. */
public final class CheckNotConfirmed implements Rule<Checked> {
    private final List<Check> required;

    public CheckNotConfirmed(Check... required) {
        this.required = List.of(required);
    }

    @Override
    public Stream<Refusal> check(Checked command, RuleContext at) {
        List<Check> missing = Lists.without(required, check -> command.checks().getOrDefault(check, false));
        return missing.isEmpty()
                ? Stream.empty()
                : CHECK_NOT_CONFIRMED
                        .because("Confirm %s in `checks`, once each is true", Lists.inWords(missing, "and"))
                        .aboutAll(missing)
                        .alone();
    }
}
