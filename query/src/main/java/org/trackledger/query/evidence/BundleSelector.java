package org.trackledger.query.evidence;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityEvent.DutyArose;
import org.trackledger.core.authority.AuthorityEvent.DutyEnded;
import org.trackledger.core.decision.Event;
import org.trackledger.core.journal.Committed;
import org.trackledger.core.journal.Rewind;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.journal.format.Recorded;
import org.trackledger.core.journal.store.Meter;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Id;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.Range;
import org.trackledger.core.notice.NoticeEvent;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.notice.NoticeEvent.RestrictionImposed;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.traffic.ReportBatch;
import org.trackledger.core.traffic.TrainEvent;
import org.trackledger.core.traffic.TrainEvent.TrainAdvised;
import org.trackledger.core.traffic.TrainId;
import org.trackledger.query.evidence.EvidenceQueries.Selection;
import org.trackledger.query.history.History;
import org.trackledger.query.history.Index;
import org.trackledger.query.history.Key;
import org.trackledger.query.page.EvidenceReport;
import org.trackledger.query.reading.Reading;
import org.trackledger.query.replay.Frame;
import org.trackledger.query.replay.Replay;
import org.trackledger.query.replay.Span;
import org.trackledger.query.replay.Where;

/** Picks the entries for a place and a period, and writes their report. It reads only those that the index says may matter. */
final class BundleSelector {
    private final History history;
    private final Reading reading;
    private final List<Where> places;
    private final BiPredicate<Range, Network> place;
    private final Index index;
    private final BitSet candidates = new BitSet();
    private final Span span;
    private final BitSet chosen = new BitSet();

    // Once a train or a notice is in the bundle, so is what became of it, or it would seem to be there still.
    private final Map<Id, Long> followedFrom = new HashMap<>();
    private final Set<Id> followed = followedFrom.keySet();
    private final LongFunction<Network> networks;

    BundleSelector(History history, Reading reading, List<Where> places, Span span) {
        this.places = places;
        index = history.index(reading);
        networks = history.networks(reading);
        this.history = history;
        this.reading = reading;
        place = (range, network) -> Few.any(places, where -> where.touches(range, network));
        this.span = span;
    }

    Selection select(String subject, Meter meter) {
        boolean everywhere = places.contains(Where.EVERYWHERE);
        Railway start = history.rewind().to(span.after()).railway();
        EvidenceReport report = new EvidenceReport(subject, place, span, start);
        // Back to the earliest request of what was current, so that each of those authorities is whole.
        long after = start.occupancy()
                .current()
                .filter(authority -> isHere(authority.footprint().protectedArea().ranges().stream(), start))
                .mapToLong(authority -> history.trail(authority.id(), reading).get(0) - 1)
                .min()
                .orElse(span.after());
        Committed opening = history.rewind().to(after);
        chooseWhatStoodAt(opening);
        chooseDutiesDoneBefore(opening);
        chooseWhatEndedBefore(opening);

        Stream.concat(places.stream().map(Where::key), Stream.of(Key.BATCH, Key.RESTRAINT))
                .forEach(key -> consider(key, after));
        Replay replay = everywhere
                ? new Replay(history, reading, after, span.last())
                : new Replay(history, reading, opening.railway(), candidatesAfter(after));
        while (replay.hasNext()) {
            Frame frame = replay.next();
            Entry entry = frame.entry();
            boolean touches = everywhere || frame.touches(range -> place.test(range, frame.network()));
            if (everywhere) {
                chosen.set(Math.toIntExact(entry.position()));
            } else if (touches || subjectsOf(entry).anyMatch(followed::contains)) {
                chooseRestraintsOfNewcomers(frame);
                choose(entry);
            }
            if (entry.position() > span.after()) {
                report.add(frame, touches);
            }
            meter.show("Choosing entries", entry.position() - after, span.last() - after);
        }
        return new Selection(subject, span, runs(), report.page());
    }

    private void consider(Key key, long after) {
        index.under(key, after, span.last()).forEach(position -> candidates.set(Math.toIntExact(position)));
    }

    /** More are added as it goes, so each is looked for only when it is wanted. */
    private Iterator<Recorded> candidatesAfter(long after) {
        return new Iterator<>() {
            private int next = Math.toIntExact(after + 1);

            @Override
            public boolean hasNext() {
                return candidates.nextSetBit(next) >= 0;
            }

            @Override
            public Recorded next() {
                next = candidates.nextSetBit(next) + 1;
                return history.feed().get(next - 1);
            }
        };
    }

    private void chooseWhatStoodAt(Committed state) {
        Railway railway = state.railway();
        railway.advice()
                .all()
                .filter(report -> isHere(report.cover().extent().ranges().stream(), railway))
                .forEach(report -> chooseEntryOf(new TrainAdvised(report), report.at()));
        if (state.networkPosition() > 0) {
            chosen.set(Math.toIntExact(state.networkPosition()));
        }
        railway.traffic()
                .all()
                .filter(train -> train.report() != null
                        && isHere(requireNonNull(train.report()).cover().extent().ranges().stream(), railway))
                .forEach(train -> {
                    Optional.ofNullable(train.report()).ifPresent(report -> chooseEntryOf(report, report.at()));
                    Optional.ofNullable(train.restraint())
                            .ifPresent(restraint -> chooseEntryOf(restraint, restraint.at()));
                });
        railway.traffic()
                .all()
                .flatMap(train -> Stream.ofNullable(train.named()))
                .filter(named -> isHere(named.place(), railway))
                .forEach(named -> chooseEntryOf(named, named.at()));
        railway.traffic()
                .all()
                .flatMap(train -> Stream.ofNullable(train.presumed()))
                .filter(gone -> gone.beyond().stream().anyMatch(spot -> isHere(spot.place(), railway)))
                .forEach(gone -> chooseEntryOf(gone, gone.at()));
        railway.desks().values().stream()
                .filter(taken -> isHere(railway.network().rangesUnder(taken.desk()), railway))
                .forEach(taken -> chooseEntryOf(taken, taken.at()));
        railway.notices()
                .all(RestrictionImposed.class)
                .filter(imposed -> isHere(Stream.of(imposed.restriction().range()), railway))
                .forEach(imposed -> {
                    chooseEntryOf(imposed, imposed.at());
                    railway.warned().of(imposed.id(), state.time()).forEach(told -> chooseEntryOf(told, told.at()));
                });
        Stream.concat(
                        railway.notices().all(AlarmRaised.class),
                        railway.notices().activeAlarms())
                .filter(alarm -> isHere(alarm.place(), railway))
                .forEach(alarm -> chooseEntryOf(alarm, alarm.at()));
    }

    /** A fulfilment chosen for its restriction also brings duties, which would seem to be owed still. */
    private void chooseDutiesDoneBefore(Committed state) {
        List<Entry> done = chosen.stream()
                .mapToObj(position -> history.feed().get(position).entry())
                .flatMap(entry -> entry.eventsOf(DutyArose.class)
                        .map(DutyArose::authority)
                        .distinct()
                        .flatMap(id -> history.trail(id, reading).stream())
                        .filter(position -> position > entry.position() && position <= state.position()))
                .map(position -> history.feed().get(position).entry())
                .filter(entry -> entry.eventsOf(DutyEnded.class).findAny().isPresent())
                .toList();
        done.forEach(this::choose);
    }

    /** An entry chosen for one thing may bring another, such as a train's report and its alarm, that has since ended. */
    private void chooseWhatEndedBefore(Committed state) {
        Railway railway = state.railway();
        int before;
        do {
            before = chosen.cardinality();
            candidates.stream()
                    .takeWhile(position -> position <= state.position())
                    .filter(position -> !chosen.get(position))
                    .boxed()
                    .toList()
                    .stream()
                    .map(position -> history.feed().get(position).entry())
                    .filter(entry -> subjectsOf(entry).anyMatch(followed::contains))
                    .forEach(this::choose);
            // Of the batches since, only the last about each train is needed.
            for (TrainId train : followed.stream()
                    .filter(TrainId.class::isInstance)
                    .map(TrainId.class::cast)
                    .toList()) {
                Optional.ofNullable(railway.traffic().train(train).report())
                        .ifPresent(report -> chooseEntryOf(report, report.at()));
                railway.advice().of(train).forEach(report -> chooseEntryOf(new TrainAdvised(report), report.at()));
            }
        } while (chosen.cardinality() > before);
    }

    /** A train may have been restrained before it was first reported here. */
    private void chooseRestraintsOfNewcomers(Frame frame) {
        frame.entry()
                .eventsOf(TrainEvent.class)
                .filter(event -> !followed.contains(event.train()) && isWorthFollowing(event, frame.entry()))
                .flatMap(event -> Stream.ofNullable(
                        frame.before().traffic().train(event.train()).restraint()))
                .forEach(restraint -> chooseEntryOf(restraint, restraint.at()));
    }

    private void chooseEntryOf(Event event, Instant at) {
        Rewind rewind = history.rewind();
        history.feed()
                .between(rewind.positionAt(at.minusMillis(1)), Math.min(span.last(), rewind.positionAt(at)))
                .forEach(recorded -> {
                    if (recorded.entry().events().contains(event)) {
                        choose(recorded.entry());
                    }
                });
    }

    private void choose(Entry entry) {
        chosen.set(Math.toIntExact(entry.position()));
        Stream.<Id>concat(
                        entry.eventsOf(TrainEvent.class)
                                .filter(word -> isWorthFollowing(word, entry))
                                .map(TrainEvent::train),
                        entry.eventsOf(NoticeEvent.class).map(NoticeEvent::id))
                .filter(subject -> entry.position() < followedFrom.getOrDefault(subject, Long.MAX_VALUE))
                .forEach(subject -> {
                    followedFrom.put(subject, entry.position());
                    consider(Key.of(subject), entry.position());
                });
    }

    /** A batch has every train on the railway. */
    private boolean isWorthFollowing(TrainEvent word, Entry entry) {
        return !(entry.command() instanceof ReportBatch)
                || word.asReport()
                        .map(report -> Few.any(
                                report.cover().runs(),
                                run -> place.test(run.range(), networks.apply(entry.position()))))
                        .orElse(true);
    }

    private static Stream<Id> subjectsOf(Entry entry) {
        return Stream.concat(
                entry.eventsOf(TrainEvent.class).map(TrainEvent::train),
                entry.eventsOf(NoticeEvent.class).map(NoticeEvent::id));
    }

    private boolean isHere(Place spot, Railway railway) {
        return place.test(new Range(spot.track(), spot.km(), spot.km()), railway.network());
    }

    private boolean isHere(Stream<Range> ranges, Railway railway) {
        return ranges.anyMatch(range -> place.test(range, railway.network()));
    }

    private List<Manifest.Positions> runs() {
        List<Manifest.Positions> runs = new ArrayList<>();
        for (int first = chosen.nextSetBit(0); first >= 0; first = chosen.nextSetBit(chosen.nextClearBit(first))) {
            runs.add(new Manifest.Positions(first, chosen.nextClearBit(first) - 1));
        }
        return runs;
    }
}
