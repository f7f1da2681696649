package org.trackledger.query.live;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AdjacentMeans;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.EquipmentKind;
import org.trackledger.core.decision.PersonId;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Lie;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.TrackId;
import org.trackledger.core.occupancy.Railway;

/** The lists of an authority, as clients see them. */
public final class FactViews {
    public record GroupView(String group, PersonId leader, String leaderName) {}

    public record EquipmentView(String equipment, EquipmentKind kind) {}

    /** @param means how it has been answered for, if it has */
    public record AdjacentLineView(
            TrackId track,
            boolean foul,
            @Nullable AdjacentMeans means,
            @Nullable AuthorityId under) {}

    public record FacingPointsView(DeviceId id, Lie lie) {}

    private FactViews() {}

    public static List<GroupView> groupsOf(AuthorityState authority) {
        return Few.map(
                authority.roll().groups(),
                on -> new GroupView(on.group(), on.leader().id(), on.leader().name()));
    }

    public static List<EquipmentView> equipmentOf(AuthorityState authority) {
        return Few.map(authority.roll().equipment(), out -> new EquipmentView(out.equipment(), out.kind()));
    }

    public static List<AdjacentLineView> adjacentLinesOf(AuthorityState authority, Railway railway) {
        return Few.map(
                railway.bearingsOf(authority).adjacentLines(),
                line -> line.isTakenInBy(authority, railway.network())
                        ? new AdjacentLineView(line.track(), line.foul(), AdjacentMeans.AUTHORITY, authority.id())
                        : authority
                                .roll()
                                .answerFor(line.track())
                                .map(answer ->
                                        new AdjacentLineView(line.track(), line.foul(), answer.means(), answer.under()))
                                .orElse(new AdjacentLineView(line.track(), line.foul(), null, null)));
    }

    public static List<FacingPointsView> facingPointsOf(AuthorityState authority, Network network) {
        return authority.footprint().facingPoints(authority.terms(), network).stream()
                .flatMap(facing -> facing.inSections().stream())
                .map(set -> new FacingPointsView(set.id(), set.lie()))
                .toList();
    }
}
