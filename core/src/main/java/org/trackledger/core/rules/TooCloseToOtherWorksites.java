package org.trackledger.core.rules;

import static org.trackledger.core.authority.AuthorityKind.TOA;
import static org.trackledger.core.decision.RefusalCode.WORKSITES_TOO_CLOSE;
import static org.trackledger.core.network.ToaProcedure.NPR_701;

import java.util.stream.Stream;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Id;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Walk;
import org.trackledger.core.protection.Worksites;

/** Where NPR 701 governs either TOA, another's worksite needs the same room as one's own. */
final class TooCloseToOtherWorksites implements Rule<Object> {
    @Override
    public Stream<Refusal> check(Object command, Case at) {
        Network network = at.network();
        Extent ours = network.extent(at.footprint().worksites());
        Stream<Id> near = Stream.concat(
                ours.sites(),
                Walk.from(network.exitsFrom(ours), Distance.metres(500), step -> false).steps().stream()
                        .map(step -> step.heading().track()));
        return at.occupancy()
                .liveAt(near)
                .filter(other -> other.kind() == TOA && !other.id().equals(at.id()))
                .filter(other ->
                        at.footprint().isUnder(NPR_701) || other.footprint().isUnder(NPR_701))
                .flatMap(other -> Worksites.gap(
                                ours,
                                network.extent(other.footprint().worksites()),
                                WorksitesTooClose.WIDEST_GAP_REFUSED,
                                network)
                        .stream()
                        .map(gap -> WORKSITES_TOO_CLOSE
                                .because(
                                        "A worksite of %s is %s away: manage the two as one worksite, under one TOA",
                                        other.id(), gap)
                                .about(other.id())));
    }
}
