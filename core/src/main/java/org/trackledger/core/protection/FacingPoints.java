package org.trackledger.core.protection;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Lie;
import org.trackledger.core.network.Met;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Walk;
import org.trackledger.core.network.Zone;
import org.trackledger.core.protection.Protection.NominatedPoints;

/** The points that could turn a journey off its limits, in the order met, each with the lie that keeps it on them. */
public record FacingPoints(Heading journey, Extent limits, Protection nominated, Network network) {
    /** Those in sections, which the authority must secure. */
    public List<NominatedPoints> inSections() {
        return all().filter(set -> Few.any(zonesOf(set), zone -> zone.kind() == Zone.Kind.SECTION))
                .toList();
    }

    /** Those that a yard's Signaller sets, before letting the train in. */
    public List<NominatedPoints> in(Zone yard) {
        return all().filter(set -> zonesOf(set).equals(List.of(yard))).toList();
    }

    public List<NominatedPoints> unsecured() {
        return Lists.without(inSections(), this::isNominated);
    }

    private Stream<NominatedPoints> all() {
        if (!network.has(journey.place())) {
            return Stream.empty();
        }
        Map<DeviceId, NominatedPoints> met = new LinkedHashMap<>();
        Walk.from(
                        List.of(network.standAt(journey)),
                        Walk.ANY_DISTANCE,
                        step -> step.run().isPresent() && !step.isOn(limits))
                .steps()
                .stream()
                .filter(step -> step.run().isPresent())
                .flatMap(step -> step.path().stream())
                .forEach(step -> {
                    if (step.met() instanceof Met.Crossing crossing && crossing.diverging()) {
                        // If the limits take in both legs, either will do.
                        met.merge(
                                crossing.points().id(),
                                new NominatedPoints(crossing.points().id(), crossing.leg(), null),
                                (first, other) ->
                                        isNominated(other) || (!isNominated(first) && other.lie() == Lie.NORMAL)
                                                ? other
                                                : first);
                    }
                });
        return met.values().stream();
    }

    private boolean isNominated(NominatedPoints needed) {
        return Few.any(nominated.points(), set -> set.id().equals(needed.id()) && set.lie() == needed.lie());
    }

    private List<Zone> zonesOf(NominatedPoints set) {
        return network.zonesAt(network.points(set.id()).orElseThrow().place());
    }
}
