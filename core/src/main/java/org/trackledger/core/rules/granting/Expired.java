package org.trackledger.core.rules.granting;

import static org.trackledger.core.authority.Status.ISSUED;
import static org.trackledger.core.decision.RefusalCode.EXPIRED;

import java.util.stream.Stream;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** Nothing new is granted or begun on an authority whose time is up. */
public final class Expired implements Rule<Object> {
    @Override
    public Stream<Refusal> check(Object command, RuleContext at) {
        if (!at.authority().hasExpiredBy(at.situation().happenedAt())) {
            return Stream.empty();
        }
        return EXPIRED.because(
                        "The finish, %s, has passed: %s",
                        at.network().localTime(at.authority().holding().finish()),
                        at.authority().status() == ISSUED ? "get an extension" : "request it again with a later one")
                .alone();
    }
}
