package org.trackledger.core.rules.granting;

import static org.trackledger.core.decision.RefusalCode.READ_BACK_REQUIRED;

import java.util.stream.Stream;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** Nobody acts on an authority until its holder has shown that they understand it. */
public final class ReadBackRequired implements Rule<Object> {
    /** The first holder may give back track that they never read back, and so never used. */
    public static Rule<Object> afterAHandOver() {
        return (command, at) ->
                at.authority().holding().handedOver() ? new ReadBackRequired().check(command, at) : Stream.empty();
    }

    @Override
    public Stream<Refusal> check(Object command, RuleContext at) {
        return at.authority().holding().readBack() != null
                ? Stream.empty()
                : READ_BACK_REQUIRED
                        .because(
                                "%s must read back %s first",
                                at.authority().holder().name(), at.id())
                        .about(at.authority().holder().id())
                        .alone();
    }
}
