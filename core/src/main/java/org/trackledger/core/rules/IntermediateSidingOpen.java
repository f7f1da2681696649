package org.trackledger.core.rules;

import static org.trackledger.core.decision.RefusalCode.ENTRY_UNPROTECTED;

import java.util.stream.Stream;
import org.trackledger.core.authority.Request;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Met;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.Range;
import org.trackledger.core.network.Step;
import org.trackledger.core.network.Track;
import org.trackledger.core.network.Zone;
import org.trackledger.core.protection.Protection;

/** A train standing in a siding in the section could come out in front of the movement, buffer stop or not. */
final class IntermediateSidingOpen implements Rule<Request> {
    @Override
    public Stream<Refusal> check(Request request, Case at) {
        return sidingsOf(at.footprint().limits(), at.network())
                .filter(exit -> !at.terms().nominated().shutsOff(exit, at.network()))
                .flatMap(exit -> Protection.lieThatShutsOff(exit, at.network()).stream()
                        .map(points -> ENTRY_UNPROTECTED
                                .because(
                                        "Traffic can enter the limits from the intermediate siding %s. Nominate points %s %s",
                                        exit.heading().track(), points.id(), points.lie())
                                .about(exit.heading().track(), points.id())));
    }

    /** The exits from the limits into sidings that are not in a yard. */
    static Stream<Step> sidingsOf(Extent limits, Network network) {
        return network.exitsFrom(limits).stream()
                .filter(exit -> exit.met() instanceof Met.Crossing crossing
                        && network.isKind(exit.heading().track(), Track.Kind.SIDING)
                        && isInSection(crossing.points().place(), network));
    }

    private static boolean isInSection(Place place, Network network) {
        Distance metre = Distance.metres(1);
        Range around = new Range(
                place.track(), place.km().moved(Direction.UP, metre), place.km().moved(Direction.DOWN, metre));
        return network.zonesOver(around).stream().anyMatch(zone -> zone.kind() == Zone.Kind.SECTION);
    }
}
