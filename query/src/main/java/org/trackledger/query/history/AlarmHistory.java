package org.trackledger.query.history;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityKind;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.network.Id;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.notice.NoticeId;
import org.trackledger.query.live.NoticeQueries;
import org.trackledger.query.live.NoticeQueries.AlarmStep;
import org.trackledger.query.live.NoticeQueries.AlarmStep.Change;
import org.trackledger.query.live.NoticeQueries.AlarmView;
import org.trackledger.query.live.NoticeQueries.FindAlarms;
import org.trackledger.query.reading.Page;
import org.trackledger.query.reading.Reading;

/** Every alarm that there has been, with what became of it. */
public final class AlarmHistory implements NoticeQueries.PastAlarms {
    /** Each time that an issued authority was past its finish. It ended with the next finish, or with the authority. */
    private static final String OVERRUNS = """
            SELECT kind, number, finish_millis, began, until, ending FROM (
                SELECT kind, number, finish_millis, max(finish_millis, since_millis, issued_millis) AS began,
                    coalesce(lead(since_millis) OVER later, iif(coalesce(fulfilled, cancelled) <= ?1, ended_millis, NULL)) AS until,
                    coalesce(lead(position) OVER later, fulfilled, cancelled) AS ending
                FROM authorities JOIN finishes USING (number)
                WHERE issued <= ?1 AND position <= ?1 AND number BETWEEN ?3 AND ?4
                WINDOW later AS (PARTITION BY number ORDER BY position))
            WHERE began <= coalesce(until, ?2) AND finish_millis <= coalesce(until, ?2) ORDER BY kind, number, began""";

    private record Overrun(
            AuthorityId authority,
            Instant finish,
            Instant began,
            @Nullable AlarmStep end) {}

    private final History history;

    public AlarmHistory(History history) {
        this.history = history;
    }

    @Override
    public Page<AlarmView> find(FindAlarms query, Reading reading) {
        if (query.from() != null && query.to() != null && query.to().isBefore(query.from())) {
            throw new BadInput("to", "is before `from`");
        }
        // Each is read only when it is wanted, and "ALM" sorts before every authority's number.
        return reading.page(
                Stream.concat(raised(query, reading), overdue(query, reading))
                        .filter(alarm -> (query.desk() == null || alarm.desks().contains(query.desk()))
                                && wasActiveIn(query, alarm)),
                AlarmView::id,
                alarm -> alarm);
    }

    private Stream<AlarmView> raised(FindAlarms query, Reading reading) {
        Set<NoticeId> ids = new TreeSet<>(Id.ORDER);
        reading.railway()
                .notices()
                .activeAlarms()
                .filter(alarm -> query.authority() == null || query.authority().equals(alarm.authority()))
                .forEach(alarm -> ids.add(alarm.id()));
        ids.addAll(history.tables(reading)
                .read(sql -> sql.query(
                        "SELECT DISTINCT id FROM alarm_steps WHERE position <= ?1 AND millis >= ?2 AND (?3 = '' OR authority = ?3)",
                        row -> new NoticeId(row.getString(1)),
                        reading.position(),
                        query.from() == null ? 0 : query.from().toEpochMilli(),
                        Objects.toString(query.authority(), ""))));

        return ids.stream()
                .filter(reading.paging()::admits)
                .map(id -> viewOf(id, reading))
                .filter(Optional::isPresent)
                .map(Optional::get);
    }

    /** Part of a journal may have the end of an alarm without its beginning. */
    private Optional<AlarmView> viewOf(NoticeId id, Reading reading) {
        List<AlarmStep> steps = history.tables(reading)
                .read(sql -> sql.query(
                        "SELECT change, millis, position FROM alarm_steps WHERE id = ? AND position <= ? ORDER BY position",
                        row -> new AlarmStep(
                                Change.valueOf(row.getString(1)), Instant.ofEpochMilli(row.getLong(2)), row.getLong(3)),
                        id.value(),
                        reading.position()));
        return steps.stream()
                .filter(step -> step.change() == Change.RAISED)
                .reduce((earlier, later) -> later)
                .flatMap(last -> history.feed()
                        .get(requireNonNull(last.position()))
                        .entry()
                        .eventsOf(AlarmRaised.class)
                        .filter(alarm -> alarm.id().equals(id))
                        .findFirst())
                .map(alarm -> AlarmView.of(
                        alarm,
                        reading.railway().notices(),
                        alarm.endsByItself() ? steps : endedWhenAcknowledged(steps)));
    }

    private static List<AlarmStep> endedWhenAcknowledged(List<AlarmStep> steps) {
        AlarmStep last = steps.get(steps.size() - 1);
        return last.change() == Change.ACKNOWLEDGED
                ? Lists.with(steps, List.of(new AlarmStep(Change.ENDED, last.at(), last.position())))
                : steps;
    }

    private Stream<AlarmView> overdue(FindAlarms query, Reading reading) {
        AuthorityId only = query.authority();
        List<Overrun> overruns = history.tables(reading)
                .read(sql -> sql.query(
                        OVERRUNS,
                        row -> new Overrun(
                                new AuthorityId(AuthorityKind.valueOf(row.getString(1)), row.getInt(2)),
                                Instant.ofEpochMilli(row.getLong(3)),
                                Instant.ofEpochMilli(row.getLong(4)),
                                row.getObject(5) == null
                                        ? null
                                        : new AlarmStep(
                                                Change.ENDED, Instant.ofEpochMilli(row.getLong(5)), row.getLong(6))),
                        reading.position(),
                        reading.now().toEpochMilli(),
                        only == null ? 0 : only.number(),
                        only == null ? Integer.MAX_VALUE : only.number()));
        return overruns.stream()
                .filter(overrun -> (only == null || only.equals(overrun.authority()))
                        && reading.paging().admits(NoticeId.overdue(overrun.authority())))
                .collect(groupingBy(Overrun::authority, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(times -> {
                    Overrun last = times.get(times.size() - 1);
                    List<AlarmStep> steps = times.stream()
                            .flatMap(time -> Stream.concat(
                                    Stream.of(new AlarmStep(Change.RAISED, time.began(), null)),
                                    Stream.ofNullable(time.end())))
                            .toList();
                    return AlarmView.overdue(
                            history.authority(last.authority(), reading),
                            last.finish(),
                            reading.railway().network(),
                            last.end() == null,
                            steps);
                });
    }

    private static boolean wasActiveIn(FindAlarms period, AlarmView alarm) {
        Instant from = requireNonNullElse(period.from(), Instant.MIN);
        Instant to = requireNonNullElse(period.to(), Instant.MAX);
        boolean active = false;
        for (AlarmStep step : requireNonNull(alarm.history())) {
            if (step.change() == Change.RAISED && !step.at().isAfter(to)) {
                active = true;
            } else if (step.change() == Change.ENDED && step.at().isBefore(from)) {
                active = false;
            }
        }
        return active;
    }
}
