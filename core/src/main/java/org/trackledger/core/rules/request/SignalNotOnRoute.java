package org.trackledger.core.rules.request;

import static org.trackledger.core.decision.RefusalCode.SIGNAL_NOT_ON_ROUTE;

import java.util.stream.Stream;
import org.trackledger.core.authority.Request;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** A SPA lets its driver pass at STOP only signals on the track that it protects. */
public final class SignalNotOnRoute implements Rule<Request> {
    @Override
    public Stream<Refusal> check(Request request, RuleContext at) {
        return request.passSignals().stream()
                .map(id -> at.network().signal(id).orElseThrow())
                .filter(signal -> !at.footprint().protectedArea().contains(signal.place())
                        && !at.terms().nominated().signals().contains(signal.id()))
                .map(signal -> SIGNAL_NOT_ON_ROUTE
                        .because(
                                "%s is at %s, outside %s: check its number",
                                signal.inWords(), signal.place(), at.footprint().limits())
                        .about(signal.id()));
    }
}
