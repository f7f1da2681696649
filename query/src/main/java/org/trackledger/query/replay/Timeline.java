package org.trackledger.query.replay;

import static java.util.Comparator.comparing;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Gazetteer;
import org.trackledger.core.network.Id;
import org.trackledger.core.network.Network;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.traffic.TrainEvent;
import org.trackledger.core.traffic.TrainEvent.TrainReported;
import org.trackledger.query.history.History;
import org.trackledger.query.history.Index;
import org.trackledger.query.history.Key;
import org.trackledger.query.reading.Page;
import org.trackledger.query.reading.Reading;
import org.trackledger.query.replay.Overruns.Overrun;
import org.trackledger.query.replay.ReplayQueries.FindTimeline;

/** One page of what happened, found through the index. */
final class Timeline {
    /** A page reads no more of a feed than this, in looking for one train. It then says where to go on from. */
    private static final int MOST_BATCHES = 1000;

    private final FindTimeline query;
    private final History history;
    private final Reading reading;
    private final Index index;
    private final Where where;
    private final Span span;
    private final LongFunction<Network> networks;

    Timeline(FindTimeline query, History history, Reading reading) {
        this.query = query;
        this.history = history;
        this.reading = reading;
        where = new Where(query.track(), query.line(), query.fromKm(), query.toKm());
        where.inspect(reading);
        reading.mustExist(query.desk(), "desk", Gazetteer::desk);
        Optional.ofNullable(query.authority()).ifPresent(id -> history.authority(id, reading));
        span = Span.of(query.from(), query.to(), history, reading);
        index = history.index(reading);
        networks = history.networks(reading);
    }

    Page<TimelineItem> page() {
        long after =
                Math.min(span.last(), Math.max(span.after(), reading.paging().afterNumber()));
        int size = reading.paging().size();
        List<Long> filed = index.under(
                keys(), query.authority(), !Boolean.FALSE.equals(query.routine()), after, span.last(), size + 1);
        List<Long> batches = batchesAfter(after);
        long horizon = batches.size() == MOST_BATCHES ? batches.get(MOST_BATCHES - 1) : span.last();
        List<TimelineItem> items = new ArrayList<>();
        for (long position : new TreeSet<>(Lists.with(filed, batches)).headSet(horizon, true)) {
            if (items.size() == size) {
                horizon = items.get(size - 1).position();
                break;
            }
            Entry entry = history.feed().get(position).entry();
            Network network = networks.apply(position);
            Predicate<TrainReported> wanted = report -> report.train().equals(query.train())
                    && Few.any(report.cover().runs(), run -> where.touches(run.range(), network));
            if (filed.contains(position)
                    || entry.eventsOf(TrainEvent.class)
                            .anyMatch(word -> word.asReport().filter(wanted).isPresent())) {
                items.add(TimelineItem.of(entry, network, wanted));
            }
        }
        // What went overdue after an entry goes on that entry's page.
        long first = reading.paging().after() == null ? after : after + 1;
        long last = horizon;
        overruns(after)
                .filter(overrun -> overrun.position() >= first && overrun.position() <= last)
                .forEach(overrun -> items.add(overrun.item()));
        items.sort(comparing(TimelineItem::position));
        return new Page<>(reading.position(), items, last == span.last() ? null : Long.toString(last));
    }

    /** The rarest first. */
    private List<Key> keys() {
        Stream<Key> who = Stream.<@Nullable Id>of(query.train(), query.person(), query.desk())
                .flatMap(Stream::ofNullable)
                .map(Key::of);
        Stream<Key> line =
                Stream.ofNullable(query.track() == null ? null : query.line()).map(Key::of);
        return Stream.of(who, Stream.of(where.key()), line)
                .flatMap(keys -> keys)
                .toList();
    }

    /** A feed's reports are listed only for someone who is following one train. */
    private List<Long> batchesAfter(long after) {
        boolean following = query.person() == null
                && query.desk() == null
                && query.authority() == null
                && !Boolean.FALSE.equals(query.routine());
        return following && query.train() != null
                ? index.batchesWith(query.train(), after, span.last(), MOST_BATCHES)
                : List.of();
    }

    private Stream<Overrun> overruns(long after) {
        List<AuthorityId> late = query.authority() != null
                ? List.of(query.authority())
                : index.perhapsOverdue(where.key(), after, span.last(), span.to());
        return late.stream()
                .flatMap(this::overrunsOf)
                .filter(overrun -> !overrun.at().isBefore(span.from()) && passes(overrun))
                .sorted(comparing(Overrun::at));
    }

    private Stream<Overrun> overrunsOf(AuthorityId id) {
        List<Overrun> found = new ArrayList<>();
        Railway alone = Railway.EMPTY;
        Overruns overruns = new Overruns(alone, 0, Instant.MIN);
        for (long position : Lists.without(history.trail(id, reading), later -> later > span.last())) {
            Entry entry = history.feed().get(position).entry();
            found.addAll(overruns.until(entry.recordedAt()));
            alone = alone.after(entry.eventsOf(id).toList());
            overruns.pass(entry, alone);
        }
        found.addAll(overruns.until(span.to()));
        return found.stream().map(overrun -> {
            long position = Math.min(
                    span.last(),
                    Math.max(
                            overrun.position(),
                            history.rewind().positionAt(overrun.at().minusNanos(1))));
            return new Overrun(overrun.authority(), overrun.at(), position, networks.apply(position));
        });
    }

    private boolean passes(Overrun overrun) {
        AuthorityState authority = overrun.authority();
        return Few.any(authority.footprint().protectedArea().ranges(), range -> where.touches(range, overrun.network()))
                && (query.person() == null
                        || query.person().equals(authority.holder().id()))
                && (query.desk() == null || authority.footprint().desks().contains(query.desk()))
                && (query.train() == null || authority.traffic().contains(query.train()));
    }
}
