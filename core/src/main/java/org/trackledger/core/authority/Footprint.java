package org.trackledger.core.authority;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Lie;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Range;
import org.trackledger.core.network.Run;
import org.trackledger.core.network.SafeworkingSystem;
import org.trackledger.core.network.ToaProcedure;
import org.trackledger.core.network.Zone;
import org.trackledger.core.network.ZoneId;
import org.trackledger.core.protection.FacingPoints;

/**
 * What a request comes to on the ground. It is worked out once, by {@link Survey}, and recorded.
 *
 * @param approaches each way in as far as what closes it, in the direction of inward traffic
 * @param behindUnblockablePoints track from which only a restraint keeps a train out
 * @param sections for each track of the limits, its whole length through each section that they reach
 * @param procedures the TOA procedures that apply; none for the other kinds
 */
public record Footprint(
        Extent limits,
        List<Range> worksites,
        List<Run> approaches,
        List<Range> behindUnblockablePoints,
        List<Nomination> devices,
        List<ZoneId> zones,
        List<Range> sections,
        List<AffectedPanel> panels,
        List<ToaProcedure> procedures) {

    public record Nomination(
            DeviceId device,
            @Nullable DeskId panel,
            @Nullable Lie lie,
            boolean needsBlock) {}

    public record AffectedPanel(DeskId panel, DeskId controlArea) {}

    public List<DeskId> panelIds() {
        return Few.map(panels, AffectedPanel::panel);
    }

    public List<DeskId> controlAreas() {
        return Lists.with(List.of(), Few.map(panels, AffectedPanel::controlArea));
    }

    /** Every affected panel and control area. */
    public List<DeskId> desks() {
        return Lists.with(panelIds(), controlAreas());
    }

    public Optional<Nomination> nominationOf(DeviceId device) {
        return Few.first(devices, nomination -> nomination.device().equals(device));
    }

    /** The limits and their approaches. */
    public Extent protectedArea() {
        return new Extent(Lists.with(limits.ranges(), Few.map(approaches, Run::range)), limits.points());
    }

    /** Whether a procedure's demands apply. */
    public boolean isUnder(ToaProcedure procedure) {
        return procedures.contains(procedure);
    }

    /** Whether a procedure's concessions apply: they do not when the other one governs too. */
    public boolean isOnlyUnder(ToaProcedure procedure) {
        return procedures.equals(List.of(procedure));
    }

    public Stream<Zone> zonesOn(Network network) {
        return zones.stream().flatMap(zone -> network.zone(zone).stream());
    }

    public boolean reachesTrainOrderTerritory(Network network) {
        return zonesOn(network).anyMatch(zone -> zone.system() == SafeworkingSystem.TRAIN_ORDER);
    }

    /** A movement's facing points. Under a work authority, the holder directs each vehicle over points. */
    public Optional<FacingPoints> facingPoints(Request terms, Network network) {
        return Optional.ofNullable(terms.journey())
                .filter(any -> terms.kind().movesATrain())
                .map(journey -> new FacingPoints(journey, limits, terms.nominated(), network));
    }
}
