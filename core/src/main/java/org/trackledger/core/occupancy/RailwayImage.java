package org.trackledger.core.occupancy;

import static java.util.Comparator.comparing;

import java.util.List;
import org.pcollections.HashTreePMap;
import org.pcollections.TreePMap;
import org.trackledger.core.admin.Tokens;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.desk.DeskTaken;
import org.trackledger.core.network.Id;
import org.trackledger.core.network.Network;
import org.trackledger.core.notice.NoticeEvent.Posted;
import org.trackledger.core.notice.Notices;
import org.trackledger.core.traffic.TrainState;

/** A railway without its indexes or its network, as a snapshot stores it. */
public record RailwayImage(
        List<AuthorityState> authorities,
        List<TrainState> trains,
        List<DeskTaken> desks,
        List<Posted> notices,
        int lastNotice,
        Tokens tokens,
        int lastNumber) {
    public static RailwayImage of(Railway railway) {
        return new RailwayImage(
                railway.occupancy().current().toList(),
                railway.traffic().all().toList(),
                railway.desks().values().stream()
                        .sorted(comparing(DeskTaken::desk, Id.ORDER))
                        .toList(),
                List.copyOf(railway.notices().open().values()),
                railway.notices().lastNumber(),
                railway.tokens(),
                railway.lastNumber());
    }

    public Railway on(Network network) {
        Occupancy occupancy = Occupancy.EMPTY;
        for (AuthorityState authority : authorities) {
            occupancy = occupancy.with(authority);
        }
        Traffic traffic = Traffic.EMPTY;
        for (TrainState train : trains) {
            traffic = traffic.with(train);
        }
        return new Railway(
                        network,
                        occupancy,
                        traffic,
                        HashTreePMap.empty(),
                        new Notices(TreePMap.empty(), lastNotice),
                        tokens,
                        lastNumber)
                .after(desks)
                .after(notices);
    }
}
