package org.trackledger.core.occupancy;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import org.pcollections.HashTreePMap;
import org.pcollections.TreePMap;
import org.trackledger.core.admin.AdminEvent.PersonRegistered;
import org.trackledger.core.admin.People;
import org.trackledger.core.admin.Tokens;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.desk.DeskTaken;
import org.trackledger.core.network.Id;
import org.trackledger.core.network.Network;
import org.trackledger.core.notice.DriversWarned;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.notice.NoticeEvent.Posted;
import org.trackledger.core.notice.NoticeEvent.TrainWarned;
import org.trackledger.core.notice.Notices;
import org.trackledger.core.traffic.FeedHeard;
import org.trackledger.core.traffic.TrainEvent.TrainAdvised;
import org.trackledger.core.traffic.TrainState;

/** A railway without its indexes or its network, as a snapshot stores it. */
public record RailwayImage(
        List<AuthorityState> authorities,
        List<TrainState> trains,
        List<DeskTaken> desks,
        List<Posted> notices,
        int lastNotice,
        Tokens tokens,
        int lastNumber,
        List<AlarmRaised> activeAlarms,
        List<TrainWarned> warnings,
        List<PersonRegistered> people,
        List<TrainAdvised> advice,
        List<FeedHeard> feeds) {

    public RailwayImage(
            List<AuthorityState> authorities,
            List<TrainState> trains,
            List<DeskTaken> desks,
            List<Posted> notices,
            int lastNotice,
            Tokens tokens,
            int lastNumber,
            List<AlarmRaised> activeAlarms) {
        this(
                authorities,
                trains,
                desks,
                notices,
                lastNotice,
                tokens,
                lastNumber,
                activeAlarms,
                List.of(),
                List.of(),
                List.of(),
                List.of());
    }

    public RailwayImage(
            List<AuthorityState> authorities,
            List<TrainState> trains,
            List<DeskTaken> desks,
            List<Posted> notices,
            int lastNotice,
            Tokens tokens,
            int lastNumber) {
        this(
                authorities,
                trains,
                desks,
                notices,
                lastNotice,
                tokens,
                lastNumber,
                notices.stream()
                        .filter(AlarmRaised.class::isInstance)
                        .map(AlarmRaised.class::cast)
                        .toList());
    }

    public static RailwayImage of(Railway railway) {
        return new RailwayImage(
                railway.occupancy().current().toList(),
                railway.traffic().remembered().toList(),
                railway.desks().values().stream()
                        .sorted(comparing(DeskTaken::desk, Id.ORDER))
                        .toList(),
                List.copyOf(railway.notices().open().values()),
                railway.notices().lastNumber(),
                railway.tokens(),
                railway.lastNumber(),
                railway.notices().activeAlarms().toList(),
                railway.warned().given().values().stream()
                        .flatMap(told -> told.values().stream())
                        .sorted(comparing(TrainWarned::at)
                                .thenComparing(TrainWarned::id, Id.ORDER)
                                .thenComparing(TrainWarned::train, Id.ORDER))
                        .toList(),
                List.copyOf(railway.people().byId().values()),
                railway.advice().all().map(TrainAdvised::new).toList(),
                railway.advice().feeds().values().stream()
                        .sorted(comparing(FeedHeard::client, Id.ORDER))
                        .toList());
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
        DriversWarned warned = DriversWarned.NONE;
        for (Posted notice : notices) {
            warned = warned.after(notice);
        }
        return new Railway(
                        network,
                        occupancy,
                        traffic,
                        HashTreePMap.empty(),
                        new Notices(byNumber(notices), lastNotice, byNumber(activeAlarms)),
                        tokens,
                        lastNumber,
                        warned,
                        People.NONE,
                        Advice.NONE)
                .after(desks)
                .after(warnings)
                .after(people)
                .after(advice)
                .after(feeds);
    }

    private static <N extends Posted> TreePMap<Integer, N> byNumber(List<N> notices) {
        Map<Integer, N> numbered =
                notices.stream().collect(toMap(notice -> notice.id().number().orElseThrow(), notice -> notice));
        return TreePMap.from(numbered);
    }
}
