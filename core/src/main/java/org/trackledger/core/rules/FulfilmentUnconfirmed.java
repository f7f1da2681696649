package org.trackledger.core.rules;

import static org.trackledger.core.authority.AuthorityKind.SPA;
import static org.trackledger.core.authority.Status.FULFILLED;
import static org.trackledger.core.decision.RefusalCode.FULFILMENT_UNCONFIRMED;

import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.Unblock;
import org.trackledger.core.decision.Refusal;

/** The desk repeats the fulfilment to the Protection Officer before any block comes off. */
final class FulfilmentUnconfirmed implements Rule<Unblock> {
    @Override
    public Stream<Refusal> check(Unblock unblock, Case at) {
        return isAwaited(at.authority())
                ? FULFILMENT_UNCONFIRMED
                        .because(
                                "Confirm the fulfilment of %s with %s first",
                                at.id(), at.authority().holder().name())
                        .about(at.id())
                        .alone()
                : Stream.empty();
    }

    static boolean isAwaited(AuthorityState authority) {
        return authority.kind() != SPA
                && authority.status() == FULFILLED
                && !authority.progress().fulfilmentConfirmed();
    }
}
