package org.trackledger.query.replay;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityKind;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.LineId;
import org.trackledger.core.network.Range;
import org.trackledger.core.network.TrackId;
import org.trackledger.core.notice.AlarmKind;
import org.trackledger.core.notice.NoticeId;
import org.trackledger.core.traffic.TrainId;

/** A time-distance graph: what held and what moved on each line, over a period. */
public record Graph(
        long position,
        Instant from,
        Instant to,
        List<Box> boxes,
        List<Trace> traces,
        boolean truncated,
        List<Mark> alarms) {

    public Graph(long position, Instant from, Instant to, List<Box> boxes, List<Trace> traces, boolean truncated) {
        this(position, from, to, boxes, traces, truncated, List.of());
    }

    /**
     * One range of an authority's limits, from when it went live.
     *
     * @param until when it ended; absent if it had not by the end of the period
     * @param finishes each that it had, in order
     */
    public record Box(
            AuthorityId authority,
            AuthorityKind kind,
            String holder,
            LineId line,
            Range limits,
            List<Range> worksites,
            Instant since,
            @Nullable Instant until,
            List<Instant> finishes) {}

    /** Where and when an alarm was raised. */
    public record Mark(
            NoticeId id,
            AlarmKind kind,
            @Nullable AuthorityId authority,
            long position,
            Instant at,
            LineId line,
            Kilometrage km,
            String message) {}

    /** A run of one train's reports on one line, with no gap of over ten minutes. */
    public record Trace(TrainId train, LineId line, List<Fix> fixes, boolean advisory) {

        public Trace(TrainId train, LineId line, List<Fix> fixes) {
            this(train, line, fixes, false);
        }
    }

    public record Fix(Instant at, TrackId track, Kilometrage km) {}
}
