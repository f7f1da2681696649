package org.trackledger.query.replay;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.network.LineId;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.Range;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.traffic.TrainId;
import org.trackledger.query.history.Fixes;
import org.trackledger.query.replay.Graph.Box;
import org.trackledger.query.replay.Graph.Fix;
import org.trackledger.query.replay.Graph.Trace;

/** Builds a graph from a replay's frames. It stops adding once there is more than any page could show. */
public final class GraphPlotter {
    static final int MOST_AUTHORITIES = 5000;
    private static final int MOST_FIXES = 100_000;

    /** A line across a longer gap would show a train where nobody reported it. */
    private static final Duration LONG_SILENCE = Duration.ofMinutes(10);

    private record Held(AuthorityState authority, Network network, List<Instant> finishes) {}

    private final BiPredicate<Range, Network> place;
    private final Span span;
    private final SortedMap<AuthorityId, Held> held = new TreeMap<>();
    private final List<Trace> traces = new ArrayList<>();
    private final Map<TrainId, Trace> running = new HashMap<>();
    private final Map<TrainId, Trace> advised = new HashMap<>();
    private final List<Graph.Mark> alarms = new ArrayList<>();
    private int fixes;
    private boolean truncated;

    public GraphPlotter(BiPredicate<Range, Network> place, Span span, Railway start) {
        this.place = place;
        this.span = span;
        start.occupancy()
                .current()
                .filter(authority -> authority.status().isLive())
                .forEach(authority -> hold(authority, start.network()));
    }

    public void add(Frame frame) {
        Network network = frame.network();
        frame.authorities().forEach(authority -> follow(authority, network));
        Fixes.in(frame.entry(), frame.before(), network)
                .forEach((line, all) -> all.forEach(fix ->
                        plot(line, fix, spot -> place.test(new Range(spot.track(), spot.km(), spot.km()), network))));
        markAlarms(frame.entry(), network);
    }

    void follow(AuthorityState authority, Network network) {
        if (authority.status().isLive() || held.containsKey(authority.id())) {
            hold(authority, network);
        }
    }

    void markAlarms(Entry entry, Network network) {
        entry.eventsOf(AlarmRaised.class).forEach(alarm -> mark(alarm, entry.position(), network));
    }

    boolean isFull() {
        return fixes == MOST_FIXES && truncated;
    }

    public Graph graph() {
        return new Graph(
                span.last(),
                span.from(),
                span.to(),
                held.values().stream().flatMap(this::boxes).toList(),
                List.copyOf(traces),
                truncated,
                List.copyOf(alarms));
    }

    private void hold(AuthorityState authority, Network network) {
        Held before = held.get(authority.id());
        if (before == null && authority.limits().ranges().stream().noneMatch(range -> place.test(range, network))) {
            return;
        }
        if (before == null && held.size() == MOST_AUTHORITIES) {
            truncated = true;
            return;
        }
        List<Instant> finishes = Lists.with(
                before == null ? List.of(authority.terms().finish()) : before.finishes(),
                List.of(authority.holding().finish()));
        held.put(authority.id(), new Held(authority, before == null ? network : before.network(), finishes));
    }

    private void mark(AlarmRaised alarm, long position, Network network) {
        Place spot = alarm.place();
        if (alarms.size() < MOST_AUTHORITIES
                && ((alarm.authority() != null && held.containsKey(alarm.authority()))
                        || place.test(new Range(spot.track(), spot.km(), spot.km()), network))) {
            network.track(spot.track())
                    .ifPresent(track -> alarms.add(new Graph.Mark(
                            alarm.id(),
                            alarm.kind(),
                            alarm.authority(),
                            position,
                            alarm.at(),
                            track.line(),
                            spot.km(),
                            alarm.message())));
        }
    }

    void plot(LineId line, Fixes.Spotted fix, Predicate<Place> isHere) {
        Place spot = fix.place();
        if (spot == null) {
            running.remove(fix.train());
            advised.remove(fix.train());
            return;
        }
        Map<TrainId, Trace> open = fix.advisory() ? advised : running;
        Trace trace = open.get(fix.train());
        // A train that overruns the limits has left the place, but that is the report that a reader is looking for.
        boolean wanted = isHere.test(spot) || (fix.alarming() && trace != null);
        if (!wanted || fixes == MOST_FIXES) {
            truncated |= wanted;
            open.remove(fix.train());
            return;
        }
        if (trace == null
                || !trace.line().equals(line)
                || trace.fixes()
                        .get(trace.fixes().size() - 1)
                        .at()
                        .plus(LONG_SILENCE)
                        .isBefore(fix.at())) {
            trace = new Trace(fix.train(), line, new ArrayList<>(), fix.advisory());
            open.put(fix.train(), trace);
            traces.add(trace);
        }
        trace.fixes().add(new Fix(fix.at(), spot.track(), spot.km()));
        fixes++;
    }

    private Stream<Box> boxes(Held one) {
        AuthorityState authority = one.authority();
        return authority.limits().ranges().stream()
                .filter(range -> place.test(range, one.network()))
                .map(range -> new Box(
                        authority.id(),
                        authority.kind(),
                        authority.holder().name(),
                        one.network().track(range.track()).orElseThrow().line(),
                        range,
                        authority.footprint().worksites().stream()
                                .filter(range::overlaps)
                                .toList(),
                        requireNonNull(authority.progress().authorised()).at(),
                        authority.progress().endedAt().orElse(null),
                        one.finishes()));
    }
}
