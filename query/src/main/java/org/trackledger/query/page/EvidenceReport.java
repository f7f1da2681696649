package org.trackledger.query.page;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Range;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.traffic.ReportBatch;
import org.trackledger.core.traffic.TrainCommand.Report;
import org.trackledger.core.traffic.TrainEvent.TrainReported;
import org.trackledger.core.traffic.TrainId;
import org.trackledger.query.replay.Frame;
import org.trackledger.query.replay.Graph;
import org.trackledger.query.replay.GraphPlotter;
import org.trackledger.query.replay.Overruns;
import org.trackledger.query.replay.Span;

/** The page in a bundle, which can be read with nothing but a browser. */
public final class EvidenceReport {
    private static final int MOST_ROWS = 5000;
    private static final int MOST_NAMED = 20;
    private static final Duration BETWEEN_ROUTINE_ROWS = Duration.ofMinutes(10);

    record Sheet(
            String subject,
            String network,
            String from,
            String to,
            List<String> holding,
            String authorities,
            String trains,
            String refusals,
            List<Row> alarms,
            List<GraphDrawing.Drawing> drawings,
            List<Row> rows,
            long omitted,
            boolean truncated) {
        // Mustache has no test for "more than none".
        boolean isCutShort() {
            return omitted > 0 || truncated;
        }
    }

    private final String subject;
    private final Span span;
    private final GraphPlotter plotter;
    private final List<String> holding;
    private final List<Row> rows = new ArrayList<>();
    private final List<Row> alarms = new ArrayList<>();
    private final SortedMap<String, Integer> refusals = new TreeMap<>();
    private final BiPredicate<Range, Network> place;
    private final Overruns overruns;
    private final Map<TrainId, Instant> lastListed = new HashMap<>();
    private Network network;
    private long omitted;

    public EvidenceReport(String subject, BiPredicate<Range, Network> place, Span span, Railway start) {
        this.subject = subject;
        this.span = span;
        this.place = place;
        overruns = new Overruns(start, span.after(), span.from().minusNanos(1));
        network = start.network();
        plotter = new GraphPlotter(place, span, start);
        holding = start.occupancy()
                .current()
                .filter(authority -> authority.status().isLive()
                        && authority.limits().ranges().stream().anyMatch(range -> place.test(range, start.network())))
                .map(authority -> authority.id() + ", " + authority.status().word() + ", held by "
                        + authority.holder().name() + ": " + authority.limits())
                .toList();
    }

    public void add(Frame frame, boolean listed) {
        network = frame.network();
        plotter.add(frame);
        addOverdueBy(frame.entry().recordedAt());
        overruns.pass(frame.entry(), frame.after());
        if (listed && isWorthARow(frame)) {
            frame.entry().refusals().stream()
                    .map(refusal -> refusal.code().name())
                    .distinct()
                    .forEach(code -> refusals.merge(code, 1, Integer::sum));
            list(Row.of(frame));
        }
    }

    /** The graph has every report. The timeline has those that led to something, and one of each train's now and then. */
    private boolean isWorthARow(Frame frame) {
        Entry entry = frame.entry();
        if (entry.command() instanceof ReportBatch) {
            return !entry.isRoutineBatch() && frame.hasNewsOf(range -> place.test(range, network));
        }
        if (!(entry.command() instanceof Report report)) {
            return true;
        }
        boolean wanted = !entry.events().stream().allMatch(TrainReported.class::isInstance)
                || !lastListed
                        .getOrDefault(report.train(), Instant.MIN)
                        .plus(BETWEEN_ROUTINE_ROWS)
                        .isAfter(entry.recordedAt());
        if (wanted) {
            lastListed.put(report.train(), entry.recordedAt());
        }
        return wanted;
    }

    /** An alarm is in the summary even if the timeline has no room left for it. */
    private void list(Row row) {
        if (row.alarm() && alarms.size() < MOST_ROWS) {
            alarms.add(row);
        }
        if (rows.size() < MOST_ROWS) {
            rows.add(row);
        } else {
            omitted++;
        }
    }

    private void addOverdueBy(Instant moment) {
        overruns.until(moment).stream()
                .filter(overrun -> overrun.authority().limits().ranges().stream()
                        .anyMatch(range -> place.test(range, overrun.network())))
                .forEach(overrun -> list(Row.of(overrun.item())));
    }

    public Html page() {
        addOverdueBy(span.to());
        Graph graph = plotter.graph();
        return new Html(Templates.fill(
                "evidence",
                new Sheet(
                        subject,
                        network.layout().name(),
                        network.localTime(span.from()),
                        network.localTime(span.to()),
                        holding,
                        someOf(graph.boxes().stream().map(box -> box.authority() + " (" + box.holder() + ")")),
                        someOf(graph.traces().stream()
                                .map(trace -> trace.train().value())),
                        someOf(refusals.entrySet().stream().map(code -> code.getKey() + " (" + code.getValue() + ")")),
                        alarms,
                        GraphDrawing.of(graph, network.layout().timeZone()),
                        rows,
                        omitted,
                        graph.truncated())));
    }

    private static String someOf(Stream<String> things) {
        List<String> all = things.distinct().toList();
        return all.isEmpty()
                ? "None"
                : String.join(", ", all.subList(0, Math.min(MOST_NAMED, all.size())))
                        + (all.size() > MOST_NAMED ? ", and " + (all.size() - MOST_NAMED) + " more" : "");
    }
}
