package org.trackledger.core.rules.request;

import static org.trackledger.core.decision.RefusalCode.REFERENCE_POINTS_REQUIRED;

import java.util.List;
import java.util.stream.Stream;
import org.trackledger.core.authority.Request;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Gazetteer;
import org.trackledger.core.network.Range;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** A TWA is placed by things that both parties can see, so that a misheard number cannot move it. */
public final class BareKilometrage implements Rule<Request> {
    @Override
    public Stream<Refusal> check(Request request, RuleContext at) {
        return request.limits().stream().flatMap(stated -> {
            Range range = new Gazetteer(at.network()).ranges(List.of(stated)).get(0);
            return Stream.of(Direction.UP, Direction.DOWN)
                    .map(range::end)
                    .filter(end -> end.km().equals(stated.from()) || end.km().equals(stated.to()))
                    // Where the limits go on over a join, this is not one of their ends.
                    .filter(end -> !at.network()
                            .setOut(end)
                            .pastSignals()
                            .isOn(at.footprint().limits()))
                    .map(end -> REFERENCE_POINTS_REQUIRED
                            .because(
                                    "The limit at %s is a bare kilometrage: name a signal, points or a platform",
                                    end.place())
                            .about(end.track()));
        });
    }
}
