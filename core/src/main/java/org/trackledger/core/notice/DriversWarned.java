package org.trackledger.core.notice;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toMap;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.trackledger.core.decision.Event;
import org.trackledger.core.network.Id;
import org.trackledger.core.notice.NoticeEvent.RestrictionImposed;
import org.trackledger.core.notice.NoticeEvent.RestrictionLifted;
import org.trackledger.core.notice.NoticeEvent.TrainWarned;
import org.trackledger.core.traffic.TrainEvent.TrainCleared;
import org.trackledger.core.traffic.TrainId;

/** For each restriction that drivers must be warned of, the trains that have been. */
public record DriversWarned(PMap<NoticeId, PMap<TrainId, TrainWarned>> given) {
    public static final DriversWarned NONE = new DriversWarned(HashTreePMap.empty());

    /** A train's number is used again the next day, with another driver. */
    private static final Duration LASTS = Duration.ofHours(12);

    public Stream<TrainWarned> of(NoticeId restriction, Instant now) {
        return given.getOrDefault(restriction, HashTreePMap.empty()).values().stream()
                .filter(told -> stands(told, now))
                .sorted(comparing(TrainWarned::train, Id.ORDER));
    }

    public boolean isOwed(NoticeId restriction, TrainId train, Instant now) {
        PMap<TrainId, TrainWarned> told = given.get(restriction);
        return told != null
                && Optional.ofNullable(told.get(train))
                        .filter(warning -> stands(warning, now))
                        .isEmpty();
    }

    public DriversWarned after(Event event) {
        if (event instanceof RestrictionImposed imposed && imposed.restriction().needsWarnings()) {
            return new DriversWarned(given.plus(imposed.id(), HashTreePMap.empty()));
        } else if (event instanceof RestrictionLifted lifted) {
            return new DriversWarned(given.minus(lifted.id()));
        } else if (event instanceof TrainWarned told && given.containsKey(told.id())) {
            Map<TrainId, TrainWarned> standing =
                    of(told.id(), told.at()).collect(toMap(TrainWarned::train, same -> same));
            return new DriversWarned(
                    given.plus(told.id(), HashTreePMap.from(standing).plus(told.train(), told)));
        } else if (event instanceof TrainCleared cleared) {
            PMap<NoticeId, PMap<TrainId, TrainWarned>> left = given;
            for (Map.Entry<NoticeId, PMap<TrainId, TrainWarned>> restriction : given.entrySet()) {
                left = left.plus(restriction.getKey(), restriction.getValue().minus(cleared.train()));
            }
            return new DriversWarned(left);
        }
        return this;
    }

    private static boolean stands(TrainWarned told, Instant now) {
        return !told.at().plus(LASTS).isBefore(now);
    }
}
