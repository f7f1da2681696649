package org.trackledger.core.rules.request;

import static org.trackledger.core.decision.RefusalCode.ENTRY_UNPROTECTED;

import java.util.stream.Stream;
import org.trackledger.core.authority.Request;
import org.trackledger.core.authority.Survey;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.protection.Protection;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** A train standing in a siding in the section could come out in front of the movement, buffer stop or not. */
public final class IntermediateSidingOpen implements Rule<Request> {
    @Override
    public Stream<Refusal> check(Request request, RuleContext at) {
        return new Survey(at.terms(), at.network())
                .openIntermediateSidings()
                .flatMap(exit -> Protection.lieThatShutsOff(exit, at.network()).stream()
                        .map(points -> ENTRY_UNPROTECTED
                                .because(
                                        "Traffic can enter the limits from the intermediate siding %s. Nominate points %s %s",
                                        exit.heading().track(), points.id(), points.lie())
                                .about(exit.heading().track(), points.id())));
    }
}
