package org.trackledger.core.rules.working;

import static org.trackledger.core.decision.RefusalCode.PROTECTION_INADEQUATE;

import java.util.stream.Stream;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.protection.Shortfall;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** Nobody goes on the track, and no train is let through, until everything is in place. */
public final class ProtectionInadequate implements Rule<Object> {
    @Override
    public Stream<Refusal> check(Object command, RuleContext at) {
        return refuse(at.field().shortfalls());
    }

    public static Stream<Refusal> refuse(Stream<Shortfall> shortfalls) {
        return shortfalls.map(shortfall ->
                PROTECTION_INADEQUATE.because("%s", shortfall.message()).about(shortfall.subject()));
    }
}
