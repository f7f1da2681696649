package org.trackledger.core.rules.blocks;

import static org.trackledger.core.authority.Status.FULFILLED;
import static org.trackledger.core.decision.RefusalCode.FULFILMENT_UNCONFIRMED;

import java.util.stream.Stream;
import org.trackledger.core.authority.ConfirmFulfilment;
import org.trackledger.core.authority.Unblock;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** The desk repeats the fulfilment to the Protection Officer before any block comes off. */
public final class FulfilmentUnconfirmed implements Rule<Unblock> {
    @Override
    public Stream<Refusal> check(Unblock unblock, RuleContext at) {
        return isAwaited(at)
                ? FULFILMENT_UNCONFIRMED
                        .because(
                                "Confirm the fulfilment of %s with %s first",
                                at.id(), at.authority().holder().name())
                        .about(at.id())
                        .alone()
                : Stream.empty();
    }

    public static boolean isAwaited(RuleContext at) {
        return at.procedure().has(ConfirmFulfilment.class)
                && at.authority().status() == FULFILLED
                && !at.authority().progress().fulfilmentConfirmed();
    }
}
