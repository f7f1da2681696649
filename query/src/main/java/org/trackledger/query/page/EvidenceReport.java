package org.trackledger.query.page;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Range;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.query.replay.Frame;
import org.trackledger.query.replay.Graph;
import org.trackledger.query.replay.GraphPlotter;
import org.trackledger.query.replay.Overruns;
import org.trackledger.query.replay.Span;

/** The page in a bundle, which can be read with nothing but a browser. */
public final class EvidenceReport {
    private static final int MOST_ROWS = 5000;

    record Sheet(
            String subject,
            String network,
            String from,
            String to,
            List<String> holding,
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
    private final List<GraphDrawing.Alarm> alarms = new ArrayList<>();
    private final BiPredicate<Range, Network> place;
    private final Overruns overruns;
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
        if (listed && rows.size() < MOST_ROWS) {
            rows.add(Row.of(frame));
            frame.entry()
                    .eventsOf(AlarmRaised.class)
                    .forEach(alarm -> network.track(alarm.place().track())
                            .ifPresent(track -> alarms.add(new GraphDrawing.Alarm(track.line(), alarm))));
        } else if (listed) {
            omitted++;
        }
    }

    private void addOverdueBy(Instant moment) {
        overruns.until(moment).stream()
                .filter(overrun -> rows.size() < MOST_ROWS
                        && overrun.authority().limits().ranges().stream()
                                .anyMatch(range -> place.test(range, overrun.network())))
                .forEach(overrun -> rows.add(Row.of(overrun.item())));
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
                        GraphDrawing.of(graph, alarms, network.layout().timeZone()),
                        rows,
                        omitted,
                        graph.truncated())));
    }
}
