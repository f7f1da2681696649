package org.trackledger.core.rules;

import static org.trackledger.core.decision.RefusalCode.PROTECTION_INADEQUATE;

import java.util.stream.Stream;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.protection.Shortfall;

/** Nobody goes on the track, and no train is let through, until everything is in place. */
final class ProtectionInadequate implements Rule<Object> {
    @Override
    public Stream<Refusal> check(Object command, Case at) {
        return refuse(at.field().shortfalls());
    }

    static Stream<Refusal> refuse(Stream<Shortfall> shortfalls) {
        return shortfalls.map(shortfall ->
                PROTECTION_INADEQUATE.because("%s", shortfall.message()).about(shortfall.subject()));
    }
}
