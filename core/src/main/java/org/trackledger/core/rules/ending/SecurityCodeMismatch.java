package org.trackledger.core.rules.ending;

import static org.trackledger.core.decision.RefusalCode.SECURITY_CODE_MISMATCH;

import java.util.stream.Stream;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** In Train Order territory nothing detects the workers, so the code proves who is giving the track back. */
public final class SecurityCodeMismatch implements Rule<Fulfil> {
    @Override
    public Stream<Refusal> check(Fulfil fulfil, RuleContext at) {
        return at.authority().holding().securityCodesGiven() == 0
                        || at.situation().accepts(at.authority(), fulfil.securityCode())
                ? Stream.empty()
                : SECURITY_CODE_MISMATCH
                        .because("Quote the `securityCode` that was given with %s", at.id())
                        .about(at.id())
                        .alone();
    }
}
