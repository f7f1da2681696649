package org.trackledger.query.report;

import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.axonframework.messaging.annotation.MetaDataValue;
import org.axonframework.queryhandling.QueryHandler;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AuthorityKind;
import org.trackledger.core.decision.RefusalCode;
import org.trackledger.core.journal.store.DerivedStore;
import org.trackledger.core.journal.store.Sql;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.LineId;
import org.trackledger.core.notice.AlarmKind;
import org.trackledger.query.history.History;
import org.trackledger.query.reading.Query;
import org.trackledger.query.reading.Reading;
import org.trackledger.query.replay.Span;

/** Each report, and its rows. They read the history tables, so none has to replay its period. */
public final class ReportQueries {
    public record ReportOccupancy(
            @Nullable Instant from,
            @Nullable Instant to,
            @Nullable Interval by) implements Query<Figures<OccupancyRow>> {

        public ReportOccupancy(@Nullable Instant from, @Nullable Instant to) {
            this(from, to, null);
        }
    }

    public record ReportIssueTimes(
            @Nullable Instant from,
            @Nullable Instant to,
            @Nullable Interval by) implements Query<Figures<IssueTimesRow>> {

        public ReportIssueTimes(@Nullable Instant from, @Nullable Instant to) {
            this(from, to, null);
        }
    }

    public record ReportOverruns(
            @Nullable Instant from,
            @Nullable Instant to,
            @Nullable Interval by) implements Query<Figures<OverrunsRow>> {

        public ReportOverruns(@Nullable Instant from, @Nullable Instant to) {
            this(from, to, null);
        }
    }

    public record ReportRefusals(
            @Nullable Instant from,
            @Nullable Instant to,
            @Nullable Interval by) implements Query<Figures<RefusalsRow>> {

        public ReportRefusals(@Nullable Instant from, @Nullable Instant to) {
            this(from, to, null);
        }
    }

    public record ReportAlarms(
            @Nullable Instant from,
            @Nullable Instant to,
            @Nullable Interval by) implements Query<Figures<AlarmsRow>> {

        public ReportAlarms(@Nullable Instant from, @Nullable Instant to) {
            this(from, to, null);
        }
    }

    /**
     * An authority over two lines or areas is in both rows.
     *
     * @param trackHours for which they were live, within the period
     * @param kmHours the same, weighted by the length held
     */
    public record OccupancyRow(
            AuthorityKind kind,
            LineId line,
            DeskId controlArea,
            long authorities,
            double trackHours,
            double kmHours,
            @Nullable Instant period) {

        public OccupancyRow(
                AuthorityKind kind,
                LineId line,
                DeskId controlArea,
                long authorities,
                double trackHours,
                double kmHours) {
            this(kind, line, controlArea, authorities, trackHours, kmHours, null);
        }
    }

    /** From request to issue, for those issued in the period. */
    public record IssueTimesRow(
            AuthorityKind kind,
            long issued,
            double medianMinutes,
            double p90Minutes,
            double longestMinutes,
            @Nullable Instant period) {

        public IssueTimesRow(
                AuthorityKind kind, long issued, double medianMinutes, double p90Minutes, double longestMinutes) {
            this(kind, issued, medianMinutes, p90Minutes, longestMinutes, null);
        }
    }

    /** @param authorities those that were issued, at some time in the period */
    public record OverrunsRow(
            AuthorityKind kind,
            long authorities,
            long extended,
            long extensions,
            long overran,
            double overrunMinutes,
            @Nullable Instant period) {

        public OverrunsRow(
                AuthorityKind kind,
                long authorities,
                long extended,
                long extensions,
                long overran,
                double overrunMinutes) {
            this(kind, authorities, extended, extensions, overran, overrunMinutes, null);
        }
    }

    /** @param commands refused under the rule. One refused under several is in each row. */
    public record RefusalsRow(
            RefusalCode code,
            String source,
            long commands,
            @Nullable Instant period) {

        public RefusalsRow(RefusalCode code, String source, long commands) {
            this(code, source, commands, null);
        }
    }

    /** @param acknowledged by the end of the period. An overdue alarm never is. */
    public record AlarmsRow(
            AlarmKind kind,
            long raised,
            long acknowledged,
            @Nullable Instant period) {

        public AlarmsRow(AlarmKind kind, long raised, long acknowledged) {
            this(kind, raised, acknowledged, null);
        }
    }

    private static final double HOUR_MILLIS = 3_600_000;
    private static final double MINUTE_MILLIS = 60_000;

    private final History history;

    public ReportQueries(History history) {
        this.history = history;
    }

    @QueryHandler
    Figures<OccupancyRow> answer(ReportOccupancy query, @MetaDataValue(Reading.KEY) Reading reading) {
        return report(
                query.from(),
                query.to(),
                query.by(),
                reading,
                (sql, span, period) -> sql.query(
                        """
                SELECT kind, line, area, count(*), sum(held), sum(held * metres / 1000.0) FROM (
                  SELECT number, kind, min(coalesce(ended_millis, ?2), ?2) - max(authorised_millis, ?1) AS held FROM authorities
                  WHERE authorised <= ?4 AND coalesce(fulfilled, cancelled, 9223372036854775807) > ?3)
                JOIN holdings USING (number) GROUP BY kind, line, area ORDER BY kind, line, area""",
                        row -> new OccupancyRow(
                                AuthorityKind.valueOf(row.getString(1)),
                                new LineId(row.getString(2)),
                                new DeskId(row.getString(3)),
                                row.getLong(4),
                                rounded(row.getDouble(5) / HOUR_MILLIS),
                                rounded(row.getDouble(6) / HOUR_MILLIS),
                                period),
                        span.from().toEpochMilli(),
                        span.to().toEpochMilli(),
                        span.after(),
                        span.last()));
    }

    @QueryHandler
    Figures<IssueTimesRow> answer(ReportIssueTimes query, @MetaDataValue(Reading.KEY) Reading reading) {
        // Percentiles are by nearest rank.
        return report(
                query.from(),
                query.to(),
                query.by(),
                reading,
                (sql, span, period) -> sql.query(
                        """
                SELECT kind, count(*), min(wait) FILTER (WHERE share >= 0.5), min(wait) FILTER (WHERE share >= 0.9), max(wait) FROM (
                  SELECT kind, issued_millis - requested_millis AS wait,
                         cume_dist() OVER (PARTITION BY kind ORDER BY issued_millis - requested_millis) AS share
                  FROM authorities WHERE issued > ? AND issued <= ?)
                GROUP BY kind ORDER BY kind""",
                        row -> new IssueTimesRow(
                                AuthorityKind.valueOf(row.getString(1)),
                                row.getLong(2),
                                minutes(row.getLong(3)),
                                minutes(row.getLong(4)),
                                minutes(row.getLong(5)),
                                period),
                        span.after(),
                        span.last()));
    }

    @QueryHandler
    Figures<OverrunsRow> answer(ReportOverruns query, @MetaDataValue(Reading.KEY) Reading reading) {
        return report(
                query.from(),
                query.to(),
                query.by(),
                reading,
                (sql, span, period) -> sql.query(
                        Overruns.FINISHES + """
                SELECT kind, count(DISTINCT number), count(DISTINCT number) FILTER (WHERE extension), count(*) FILTER (WHERE extension),
                       count(DISTINCT number) FILTER (WHERE overrun > 0), sum(max(overrun, 0))
                FROM terms GROUP BY kind ORDER BY kind""",
                        row -> new OverrunsRow(
                                AuthorityKind.valueOf(row.getString(1)),
                                row.getLong(2),
                                row.getLong(3),
                                row.getLong(4),
                                row.getLong(5),
                                minutes(row.getLong(6)),
                                period),
                        span.from().toEpochMilli(),
                        span.to().toEpochMilli(),
                        span.after(),
                        span.last()));
    }

    @QueryHandler
    Figures<RefusalsRow> answer(ReportRefusals query, @MetaDataValue(Reading.KEY) Reading reading) {
        return report(
                query.from(),
                query.to(),
                query.by(),
                reading,
                (sql, span, period) -> sql.query(
                        "SELECT code, count(*) FROM refusals WHERE position > ? AND position <= ? GROUP BY code ORDER BY count(*) DESC, code",
                        row -> new RefusalsRow(
                                RefusalCode.valueOf(row.getString(1)),
                                RefusalCode.valueOf(row.getString(1)).source(),
                                row.getLong(2),
                                period),
                        span.after(),
                        span.last()));
    }

    @QueryHandler
    Figures<AlarmsRow> answer(ReportAlarms query, @MetaDataValue(Reading.KEY) Reading reading) {
        return report(
                query.from(),
                query.to(),
                query.by(),
                reading,
                (sql, span, period) -> sql.query(
                        Overruns.FINISHES + """
                SELECT kind, count(*), count(*) FILTER (WHERE acknowledged <= ?4) FROM alarms WHERE raised > ?3 AND raised <= ?4 GROUP BY kind
                UNION ALL SELECT 'OVERDUE', count(*), 0 FROM terms WHERE overrun > 0 AND finish_millis >= ?1 HAVING count(*) > 0
                ORDER BY 2 DESC, 1""",
                        row -> new AlarmsRow(
                                AlarmKind.valueOf(row.getString(1)), row.getLong(2), row.getLong(3), period),
                        span.from().toEpochMilli(),
                        span.to().toEpochMilli(),
                        span.after(),
                        span.last()));
    }

    private static final class Overruns {
        /** Each finish that an issued authority had, and for how long within the period it was past that finish. */
        static final String FINISHES = """
                WITH terms AS (
                  SELECT number, kind, finish_millis, position > issued AND position > ?3 AS extension,
                         min(coalesce(lead(since_millis) OVER (PARTITION BY number ORDER BY position), ended_millis, ?2), ?2)
                           - max(finish_millis, ?1) AS overrun
                  FROM authorities JOIN finishes USING (number)
                  WHERE issued <= ?4 AND position <= ?4 AND coalesce(fulfilled, cancelled, 9223372036854775807) > ?3)
                """;
    }

    private interface Rows<T> {
        List<T> over(Sql sql, Span span, @Nullable Instant period) throws SQLException;
    }

    private <T> Figures<T> report(
            @Nullable Instant from, @Nullable Instant to, @Nullable Interval by, Reading reading, Rows<T> rows) {
        Span whole = Span.of(from, to, history, reading);
        DerivedStore tables = history.tables(reading);
        List<T> items = new ArrayList<>();
        if (by == null) {
            items.addAll(tables.read(sql -> rows.over(sql, whole, null)));
        } else {
            List<Instant> starts = by.startsOver(
                    whole.from(),
                    whole.to(),
                    reading.railway().network().layout().timeZone());
            Span part = new Span(whole.from(), whole.from(), whole.after(), whole.after());
            for (int index = 0; index < starts.size(); index++) {
                Instant start = starts.get(index);
                Instant end = index + 1 < starts.size() ? starts.get(index + 1) : null;
                Span next = end == null
                        ? new Span(part.to(), whole.to(), part.last(), whole.last())
                        : new Span(
                                part.to(),
                                end,
                                part.last(),
                                Math.min(whole.last(), history.rewind().positionAt(end.minusNanos(1))));
                items.addAll(tables.read(sql -> rows.over(sql, next, start)));
                part = next;
            }
        }
        return new Figures<>(whole.last(), whole.from(), whole.to(), items);
    }

    private static double minutes(long millis) {
        return rounded(millis / MINUTE_MILLIS);
    }

    private static double rounded(double value) {
        return Math.round(value * 1000) / 1000.0;
    }
}
