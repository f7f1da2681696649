package org.trackledger.query.evidence;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityEvent.DutyArose;
import org.trackledger.core.authority.AuthorityEvent.DutyEnded;
import org.trackledger.core.decision.Event;
import org.trackledger.core.journal.Committed;
import org.trackledger.core.journal.Rewind;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.journal.format.Recorded;
import org.trackledger.core.journal.store.Meter;
import org.trackledger.core.network.Id;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.Range;
import org.trackledger.core.notice.NoticeEvent;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.notice.NoticeEvent.Posted;
import org.trackledger.core.notice.NoticeEvent.RestrictionImposed;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.traffic.TrainEvent;
import org.trackledger.core.traffic.TrainEvent.TrainReported;
import org.trackledger.query.evidence.EvidenceQueries.Selection;
import org.trackledger.query.history.History;
import org.trackledger.query.page.EvidenceReport;
import org.trackledger.query.reading.Reading;
import org.trackledger.query.replay.Frame;
import org.trackledger.query.replay.Replay;
import org.trackledger.query.replay.Span;

/** One pass over the journal, which picks the entries for a place and a period, and writes their report. */
final class BundleSelector {
    private final History history;
    private final Reading reading;
    private final BiPredicate<Range, Network> place;
    private final Span span;
    private final BitSet chosen = new BitSet();

    // Once a train or a notice is in the bundle, so is what became of it, or it would seem to be there still.
    private final Set<Id> followed = new HashSet<>();

    BundleSelector(History history, Reading reading, BiPredicate<Range, Network> place, Span span) {
        this.history = history;
        this.reading = reading;
        this.place = place;
        this.span = span;
    }

    Selection select(String subject, boolean everywhere, Meter meter) {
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

        for (Replay replay = new Replay(history, reading, after, span.last()); replay.hasNext(); ) {
            Frame frame = replay.next();
            Entry entry = frame.entry();
            boolean touches = everywhere || frame.touches(range -> place.test(range, frame.network()));
            if (touches || subjectsOf(entry).anyMatch(followed::contains)) {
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

    private void chooseWhatStoodAt(Committed state) {
        Railway railway = state.railway();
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
        long first = chosen.stream()
                .filter(position -> history.feed().get(position).entry().events().stream()
                        .anyMatch(event -> isSuperseded(event, state.railway())))
                .asLongStream()
                .findFirst()
                .orElse(state.position());
        for (Recorded recorded : history.feed().between(first, state.position())) {
            if (subjectsOf(recorded.entry()).anyMatch(followed::contains)) {
                choose(recorded.entry());
            }
        }
    }

    private static boolean isSuperseded(Event event, Railway railway) {
        if (event instanceof TrainReported report) {
            return !report.equals(railway.traffic().train(report.train()).report());
        }
        return event instanceof Posted notice
                && (railway.notices().find(notice.id()).filter(notice::equals).isEmpty()
                        || (notice instanceof AlarmRaised && !railway.notices().isActive(notice.id())));
    }

    /** A train may have been restrained before it was first reported here. */
    private void chooseRestraintsOfNewcomers(Frame frame) {
        frame.entry()
                .eventsOf(TrainEvent.class)
                .filter(event -> !followed.contains(event.train()))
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
        subjectsOf(entry).forEach(followed::add);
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
