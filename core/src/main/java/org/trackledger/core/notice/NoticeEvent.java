package org.trackledger.core.notice;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.Restriction;
import org.trackledger.core.decision.Event;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.Range;
import org.trackledger.core.traffic.TrainId;

public sealed interface NoticeEvent extends Event {
    NoticeId id();

    /** The one that it concerns. A restriction may stand alone, and so may an alarm about a train. */
    @Nullable
    AuthorityId authority();

    /** A notice that is up, and the desks that may take it down. */
    sealed interface Posted extends NoticeEvent {
        List<DeskId> desks();
    }

    /**
     * An alarm goes up, or goes up again under the same id.
     *
     * @param watched true if the ledger ends it when its cause has gone. Otherwise its acknowledgement does.
     * @param train if it is about one
     * @param inDoubt the track on which nothing is granted while it is active
     */
    @JsonTypeName("alarm-raised")
    record AlarmRaised(
            NoticeId id,
            AlarmKind kind,
            @Nullable AuthorityId authority,
            @Nullable TrainId train,
            Place place,
            Instant at,
            String message,
            List<DeskId> desks,
            @Nullable Boolean watched,
            @Nullable Extent inDoubt,
            @Nullable NoticeId restriction)
            implements Posted {

        public AlarmRaised(
                NoticeId id,
                AlarmKind kind,
                @Nullable AuthorityId authority,
                @Nullable TrainId train,
                Place place,
                Instant at,
                String message,
                List<DeskId> desks,
                @Nullable Boolean watched,
                @Nullable Extent inDoubt) {
            this(id, kind, authority, train, place, at, message, desks, watched, inDoubt, null);
        }

        public AlarmRaised(
                NoticeId id,
                AlarmKind kind,
                @Nullable AuthorityId authority,
                TrainId train,
                Place place,
                Instant at,
                String message,
                List<DeskId> desks,
                @Nullable Boolean watched) {
            this(id, kind, authority, train, place, at, message, desks, watched, null);
        }

        public AlarmRaised(
                NoticeId id,
                AlarmKind kind,
                @Nullable AuthorityId authority,
                TrainId train,
                Place place,
                Instant at,
                String message,
                List<DeskId> desks) {
            this(id, kind, authority, train, place, at, message, desks, null);
        }

        public boolean endsByItself() {
            return Boolean.TRUE.equals(watched);
        }
    }

    @JsonTypeName("alarm-ended")
    record AlarmEnded(NoticeId id, @Nullable AuthorityId authority, TrainId train, Place place)
            implements NoticeEvent {}

    @JsonTypeName("alarm-acknowledged")
    record AlarmAcknowledged(NoticeId id, @Nullable AuthorityId authority, Place place)
            implements NoticeEvent, Untold {}

    @JsonTypeName("restriction-imposed")
    record RestrictionImposed(
            NoticeId id, @Nullable AuthorityId authority, Restriction restriction, Instant at, List<DeskId> desks)
            implements Posted {}

    @JsonTypeName("restriction-lifted")
    record RestrictionLifted(NoticeId id, @Nullable AuthorityId authority, Range range)
            implements NoticeEvent, Untold {}

    /**
     * @param authority the SPA that the warning was issued with, if it was
     * @param wording what the driver was told
     */
    @JsonTypeName("train-warned")
    record TrainWarned(
            NoticeId id, @Nullable AuthorityId authority, TrainId train, Range range, Instant at, String wording)
            implements NoticeEvent {}
}
