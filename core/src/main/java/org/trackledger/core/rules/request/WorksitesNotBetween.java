package org.trackledger.core.rules.request;

import static org.trackledger.core.decision.RefusalCode.REFERENCE_POINTS_REQUIRED;

import java.util.stream.Stream;
import org.trackledger.core.authority.Request;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.Range;
import org.trackledger.core.network.Walk;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** The two signals in {@code between} are how the Signaller finds the work, so they must enclose it. */
public final class WorksitesNotBetween implements Rule<Request> {

    @Override
    public Stream<Refusal> check(Request request, RuleContext at) {
        if (request.between().isEmpty()) {
            return Stream.empty();
        }
        Place first =
                at.network().signal(request.between().get(0)).orElseThrow().place();
        Place second =
                at.network().signal(request.between().get(1)).orElseThrow().place();
        return at.footprint().worksites().stream()
                .filter(worksite ->
                        !runs(first, worksite, second, at.network()) && !runs(second, worksite, first, at.network()))
                .map(worksite -> REFERENCE_POINTS_REQUIRED
                        .because(
                                "%s do not enclose the worksite %s: name a signal on each side of it",
                                at.network().namesOf(request.between()), worksite)
                        .aboutAll(request.between()));
    }

    private static boolean runs(Place upSide, Range worksite, Place downSide, Network network) {
        return Walk.reaches(upSide, worksite.end(Direction.UP), network)
                && Walk.reaches(downSide, worksite.end(Direction.DOWN), network);
    }
}
