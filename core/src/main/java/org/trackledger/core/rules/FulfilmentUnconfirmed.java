package org.trackledger.core.rules;

import static org.trackledger.core.authority.Status.FULFILLED;
import static org.trackledger.core.decision.RefusalCode.FULFILMENT_UNCONFIRMED;

import java.util.stream.Stream;
import org.trackledger.core.authority.ConfirmFulfilment;
import org.trackledger.core.authority.Unblock;
import org.trackledger.core.decision.Refusal;

/** The desk repeats the fulfilment to the Protection Officer before any block comes off. */
final class FulfilmentUnconfirmed implements Rule<Unblock> {
    @Override
    public Stream<Refusal> check(Unblock unblock, Case at) {
        return isAwaited(at)
                ? FULFILMENT_UNCONFIRMED
                        .because(
                                "Confirm the fulfilment of %s with %s first",
                                at.id(), at.authority().holder().name())
                        .about(at.id())
                        .alone()
                : Stream.empty();
    }

    static boolean isAwaited(Case at) {
        return at.procedure().has(ConfirmFulfilment.class)
                && at.authority().status() == FULFILLED
                && !at.authority().progress().fulfilmentConfirmed();
    }
}
