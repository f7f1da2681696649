package org.trackledger.query.replay;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.axonframework.messaging.annotation.MetaDataValue;
import org.axonframework.queryhandling.QueryHandler;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AuthorityEvent;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.decision.PersonId;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.LineId;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Track;
import org.trackledger.core.network.TrackId;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.traffic.TrainId;
import org.trackledger.query.history.History;
import org.trackledger.query.history.Index;
import org.trackledger.query.reading.Disclosure;
import org.trackledger.query.reading.Page;
import org.trackledger.query.reading.Query;
import org.trackledger.query.reading.Reading;
import org.trackledger.query.reading.Withheld;

/** What happened at a place, over a period. They cost what they show, whatever else the railway was doing. */
public final class ReplayQueries {
    /** @param routine false leaves out train reports that led to nothing */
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
            @Nullable AuthorityId authority,
            @Nullable Boolean routine)
            implements Query<Page<TimelineItem>> {

        public FindTimeline(
                @Nullable TrackId track,
                @Nullable LineId line,
                @Nullable Kilometrage fromKm,
                @Nullable Kilometrage toKm,
                @Nullable Instant from,
                @Nullable Instant to,
                @Nullable PersonId person,
                @Nullable DeskId desk,
                @Nullable TrainId train,
                @Nullable AuthorityId authority) {
            this(track, line, fromKm, toKm, from, to, person, desk, train, authority, null);
        }
    }

    public record FindGraph(
            @Nullable TrackId track,
            @Nullable LineId line,
            @Nullable Kilometrage fromKm,
            @Nullable Kilometrage toKm,
            @Nullable Instant from,
            @Nullable Instant to)
            implements Query<Graph> {}

    private static final Duration A_DESKS_DAY = Duration.ofHours(25);

    private final History history;

    public ReplayQueries(History history) {
        this.history = history;
    }

    @QueryHandler
    Page<TimelineItem> answer(FindTimeline query, @MetaDataValue(Reading.KEY) Reading reading) {
        return new Timeline(query, history, reading).page();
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
        Index index = history.index(reading);
        LongFunction<Network> networks = history.networks(reading);
        GraphPlotter plotter = new GraphPlotter(where::touches, span, Railway.EMPTY);
        for (AuthorityId id : index.live(where.key(), span.after(), span.last(), GraphPlotter.MOST_AUTHORITIES + 1)) {
            AuthorityState state = null;
            for (long position : Lists.without(history.trail(id, reading), later -> later > span.last())) {
                for (AuthorityEvent event :
                        history.feed().get(position).entry().eventsOf(id).toList()) {
                    state = AuthorityState.next(state, event);
                }
                plotter.follow(requireNonNull(state), networks.apply(position));
            }
        }
        for (LineId line : linesOf(where, networks.apply(span.after()), networks.apply(span.last()))) {
            index.fixes(line, span.after(), span.last(), fixes -> {
                fixes.forEach(fix -> plotter.plot(line, fix, where::has));
                return plotter.isFull();
            });
        }
        for (long position : index.alarmsRaised(span.after(), span.last())) {
            plotter.markAlarms(history.feed().get(position).entry(), networks.apply(position));
        }
        return plotter.graph();
    }

    private static List<LineId> linesOf(Where where, Network... networks) {
        return where.line() != null
                ? List.of(where.line())
                : Stream.of(networks)
                        .flatMap(network -> network.layout().tracks().stream())
                        .filter(track -> where.track() == null || track.id().equals(where.track()))
                        .map(Track::line)
                        .distinct()
                        .toList();
    }
}
