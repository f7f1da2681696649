package org.trackledger.query.replay;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.axonframework.messaging.annotation.MetaDataValue;
import org.axonframework.queryhandling.QueryHandler;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.decision.PersonId;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.Gazetteer;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.LineId;
import org.trackledger.core.network.TrackId;
import org.trackledger.core.traffic.TrainId;
import org.trackledger.query.history.History;
import org.trackledger.query.reading.Disclosure;
import org.trackledger.query.reading.Page;
import org.trackledger.query.reading.Query;
import org.trackledger.query.reading.Reading;
import org.trackledger.query.reading.Withheld;
import org.trackledger.query.replay.Overruns.Overrun;

/** What happened at a place, over a period. Their cost is that of the period's entries, whatever came before. */
public final class ReplayQueries {
    public record FindTimeline(
            @Nullable TrackId track,
            @Nullable LineId line,
            @Nullable Kilometrage fromKm,
            @Nullable Kilometrage toKm,
            @Nullable Instant from,
            @Nullable Instant to,
            @Nullable PersonId person,
            @Nullable DeskId desk,
            @Nullable TrainId train,
            @Nullable AuthorityId authority)
            implements Query<Page<TimelineItem>> {}

    public record FindGraph(
            @Nullable TrackId track,
            @Nullable LineId line,
            @Nullable Kilometrage fromKm,
            @Nullable Kilometrage toKm,
            @Nullable Instant from,
            @Nullable Instant to)
            implements Query<Graph> {}

    /** One request replays no more than this. A timeline then gives what it has, and says where to go on from. */
    private static final int MOST_ENTRIES = 200_000;

    private static final Duration A_DESKS_DAY = Duration.ofHours(25);

    private final History history;

    public ReplayQueries(History history) {
        this.history = history;
    }

    @QueryHandler
    Page<TimelineItem> answer(FindTimeline query, @MetaDataValue(Reading.KEY) Reading reading) {
        Where where = new Where(query.track(), query.line(), query.fromKm(), query.toKm());
        where.inspect(reading);
        reading.mustExist(query.desk(), "desk", Gazetteer::desk);
        Span span = Span.of(query.from(), query.to(), history, reading);
        long after =
                Math.min(span.last(), Math.max(span.after(), reading.paging().afterNumber()));
        long last = span.last();
        if (query.authority() != null) {
            history.authority(query.authority(), reading);
            List<Long> trail = history.trail(query.authority(), reading);
            last = Math.min(last, trail.get(trail.size() - 1));
            after = Math.min(last, Math.max(after, trail.get(0) - 1));
        }

        Replay replay = new Replay(history, reading, after, last);
        Overruns overruns = new Overruns(replay.railway(), after, span.from().minusNanos(1));
        Function<Instant, List<TimelineItem>> overdueBy = moment -> overruns.until(moment).stream()
                .filter(overrun -> passes(overrun, where, query))
                .map(Overrun::item)
                .toList();
        Frame next = replay.hasNext() ? replay.next() : null;
        List<TimelineItem> opening =
                overdueBy.apply(next == null ? span.to() : next.entry().recordedAt());
        // What went overdue after an entry goes on that entry's page.
        List<TimelineItem> items = new ArrayList<>(reading.paging().after() == null ? opening : List.of());
        for (int replayed = 0;
                next != null
                        && replayed < MOST_ENTRIES
                        && items.size() < reading.paging().size();
                replayed++) {
            Frame frame = next;
            next = replay.hasNext() ? replay.next() : null;
            after = frame.entry().position();
            if ((where.equals(Where.EVERYWHERE) || frame.touches(range -> where.touches(range, frame.network())))
                    && passes(frame, query)) {
                items.add(TimelineItem.of(frame));
            }
            overruns.pass(frame.entry(), frame.after());
            items.addAll(overdueBy.apply(next == null ? span.to() : next.entry().recordedAt()));
        }
        return new Page<>(reading.position(), items, next == null ? null : Long.toString(after));
    }

    @QueryHandler
    Graph answer(FindGraph query, @MetaDataValue(Reading.KEY) Reading reading) {
        Where where = new Where(query.track(), query.line(), query.fromKm(), query.toKm());
        where.inspect(reading);
        if (reading.disclosure() != Disclosure.EVERYTHING
                && (query.from() == null || query.from().isBefore(reading.now().minus(A_DESKS_DAY)))) {
            throw new Withheld("A graph of more than the last day needs the audit scope");
        }
        Span span = Span.of(query.from(), query.to(), history, reading);
        if (span.last() - span.after() > MOST_ENTRIES && !history.isExtract()) {
            throw new BadInput("from", "makes a period of more than " + MOST_ENTRIES + " entries: shorten it");
        }
        Replay replay = new Replay(history, reading, span.after(), span.last());
        GraphPlotter plotter = new GraphPlotter(where::touches, span, replay.railway());
        replay.forEachRemaining(plotter::add);
        return plotter.graph();
    }

    private static boolean passes(Frame frame, FindTimeline query) {
        return has(frame::people, query.person())
                && has(frame::desks, query.desk())
                && has(frame::trains, query.train())
                && has(frame.entry()::authorities, query.authority());
    }

    private static boolean passes(Overrun overrun, Where where, FindTimeline query) {
        AuthorityState authority = overrun.authority();
        return authority.footprint().protectedArea().ranges().stream()
                        .anyMatch(range -> where.touches(range, overrun.network()))
                && has(() -> Stream.of(authority.holder().id()), query.person())
                && has(authority.footprint().desks()::stream, query.desk())
                && has(authority.traffic()::stream, query.train())
                && has(() -> Stream.of(authority.id()), query.authority());
    }

    private static <T> boolean has(Supplier<Stream<T>> found, @Nullable T wanted) {
        return wanted == null || found.get().anyMatch(wanted::equals);
    }
}
