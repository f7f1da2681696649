package org.trackledger.core.rules.request;

import static org.trackledger.core.decision.RefusalCode.ROUTE_IN_YARD;

import java.util.stream.Stream;
import org.trackledger.core.authority.Request;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.network.Gazetteer;
import org.trackledger.core.network.Range;
import org.trackledger.core.network.Track;
import org.trackledger.core.network.Zone;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** A SPA names the line. The route through a yard is the Signaller's to give. */
public final class RouteInYard implements Rule<Request> {
    @Override
    public Stream<Refusal> check(Request request, RuleContext at) {
        return Range.merged(new Gazetteer(at.network()).ranges(request.limits())).stream()
                .filter(range -> !at.network().isKind(range.track(), Track.Kind.MAIN))
                .flatMap(range -> at.network().zonesOver(range).stream()
                        .filter(zone -> zone.kind() == Zone.Kind.YARD)
                        .map(yard -> ROUTE_IN_YARD
                                .because(
                                        "%s is a route within %s yard: name only the main line",
                                        range.track(), yard.name())
                                .about(range.track(), yard.id())));
    }
}
