package org.trackledger.query.page;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.trackledger.core.network.Id;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.LineId;
import org.trackledger.core.network.Range;
import org.trackledger.query.replay.Graph;
import org.trackledger.query.replay.Graph.Box;
import org.trackledger.query.replay.Graph.Fix;
import org.trackledger.query.replay.Graph.Trace;

/** Lays one line of a time-distance graph out for the report's SVG: time across, and kilometrage down. */
final class GraphDrawing {
    private static final int LEFT = 70;
    private static final int WIDTH = 810;
    private static final int TOP = 30;
    private static final int HEIGHT = 440;
    private static final int MOST_TICKS = 8;
    private static final int PAGE_WIDTH = 940;
    private static final int LETTER_WIDTH = 7;
    private static final int LINE_HEIGHT = 12;

    record Drawing(
            LineId line,
            List<Tick> times,
            List<Tick> kilometres,
            List<Rectangle> boxes,
            List<Stroke> traces,
            List<Ring> alarms,
            List<Label> labels) {}

    record Tick(long at, String label) {}

    record Rectangle(String style, long x, long y, long width, long height, String title) {}

    record Stroke(String path, long x, long y, String title) {}

    record Ring(long x, long y, String title) {}

    record Label(long x, long y, String text) {
        long right() {
            return x + (long) text.length() * LETTER_WIDTH;
        }

        boolean overlaps(Label other) {
            return Math.abs(y - other.y) < LINE_HEIGHT && x < other.right() && other.x < right();
        }
    }

    private final Graph graph;
    private final List<Box> boxes;
    private final List<Trace> traces;
    private final long millis;
    private final int lowest;
    private final int metres;

    private GraphDrawing(Graph graph, LineId line) {
        this.graph = graph;
        boxes = graph.boxes().stream().filter(box -> box.line().equals(line)).toList();
        traces = graph.traces().stream()
                .filter(trace -> trace.line().equals(line))
                .toList();
        IntSummaryStatistics reach = Stream.concat(
                        boxes.stream()
                                .flatMap(box -> Stream.of(
                                        box.limits().from(), box.limits().to())),
                        traces.stream().flatMap(trace -> trace.fixes().stream().map(Fix::km)))
                .mapToInt(Kilometrage::metres)
                .summaryStatistics();
        int margin = Math.max(100, (reach.getMax() - reach.getMin()) / 25);
        lowest = reach.getMin() - margin;
        metres = reach.getMax() + margin - lowest;
        millis = Math.max(1000, Duration.between(graph.from(), graph.to()).toMillis());
    }

    static List<Drawing> of(Graph graph, java.time.ZoneId zone) {
        return Stream.concat(
                        graph.boxes().stream().map(Box::line),
                        graph.traces().stream().map(Trace::line))
                .distinct()
                .sorted(Id.ORDER)
                .map(line -> new GraphDrawing(graph, line).draw(line, zone))
                .toList();
    }

    private Drawing draw(LineId line, java.time.ZoneId zone) {
        long timeStep = step(
                millis / 1000, 1, 10, 60, 300, 900, 1800, 3600, 10_800, 21_600, 86_400, 604_800, 2_592_000, 31_536_000);
        DateTimeFormatter format = DateTimeFormatter.ofPattern(
                        timeStep < 60 ? "HH:mm:ss" : timeStep < 10_800 ? "HH:mm" : "d MMM HH:mm", Locale.ENGLISH)
                .withZone(zone);
        long offset = zone.getRules().getOffset(graph.from()).getTotalSeconds();
        List<Tick> times = ticks(
                        graph.from().getEpochSecond() + offset + 1, graph.to().getEpochSecond() + offset, timeStep)
                .mapToObj(local -> Instant.ofEpochSecond(local - offset))
                .map(time -> new Tick(x(time), format.format(time)))
                .toList();
        List<Tick> kilometres = ticks(
                        lowest,
                        (long) lowest + metres,
                        step(metres, 50, 100, 200, 500, 1000, 2000, 5000, 10_000, 20_000, 50_000, 100_000, 500_000))
                .mapToObj(at -> new Kilometrage((int) at))
                .map(km -> new Tick(y(km), km.toString()))
                .toList();
        List<Graph.Mark> raised = graph.alarms().stream()
                .filter(alarm -> alarm.line().equals(line))
                .filter(alarm -> alarm.km().metres() >= lowest && alarm.km().metres() <= lowest + metres)
                .toList();
        return new Drawing(
                line,
                times,
                kilometres,
                boxes.stream().flatMap(this::rectangles).toList(),
                traces.stream().map(this::stroke).toList(),
                raised.stream()
                        .map(alarm -> new Ring(x(alarm.at()), y(alarm.km()), alarm.message()))
                        .toList(),
                labels(raised));
    }

    /** In order of importance. One that fits neither in its place nor just below is left to its shape's title. */
    private List<Label> labels(List<Graph.Mark> alarms) {
        List<Label> placed = new ArrayList<>();
        Stream.of(
                        alarms.stream()
                                .map(alarm -> new Label(
                                        x(alarm.at()) + 10,
                                        y(alarm.km()) + 4,
                                        alarm.id().value())),
                        boxes.stream()
                                .map(box -> new Label(
                                        x(box.since()),
                                        y(box.limits().from()) - 3,
                                        box.authority().toString())),
                        traces.stream()
                                .map(trace -> new Label(
                                        x(last(trace).at()) + 10,
                                        y(last(trace).km()) + 4,
                                        trace.train().value())))
                .flatMap(wanted -> wanted)
                .forEach(wanted -> LongStream.of(0, LINE_HEIGHT + 2)
                        .mapToObj(down -> new Label(
                                wanted.x() - Math.max(0, wanted.right() - PAGE_WIDTH),
                                wanted.y() + down,
                                wanted.text()))
                        .filter(label -> placed.stream().noneMatch(label::overlaps))
                        .findFirst()
                        .ifPresent(placed::add));
        return placed;
    }

    private Stream<Rectangle> rectangles(Box box) {
        Instant until = requireNonNullElse(box.until(), graph.to());
        String title = box.authority() + ", " + box.holder() + ", " + box.limits();
        BiFunction<String, Range, Rectangle> over = (style, range) -> new Rectangle(
                style,
                x(box.since()),
                y(range.from()),
                Math.max(2, x(until) - x(box.since())),
                Math.max(2, y(range.to()) - y(range.from())),
                title);
        return Stream.concat(
                Stream.of(over.apply(box.kind().name(), box.limits())),
                box.worksites().stream().map(worksite -> over.apply("work", worksite)));
    }

    private Stroke stroke(Trace trace) {
        return new Stroke(
                trace.fixes().stream().map(this::point).collect(joining("L", "M", "")),
                x(last(trace).at()),
                y(last(trace).km()),
                "Train " + trace.train());
    }

    private static Fix last(Trace trace) {
        return trace.fixes().get(trace.fixes().size() - 1);
    }

    private String point(Fix fix) {
        return x(fix.at()) + "," + y(fix.km());
    }

    private long x(Instant time) {
        return LEFT
                + Math.max(
                        0, Math.min(WIDTH, Duration.between(graph.from(), time).toMillis() * WIDTH / millis));
    }

    private long y(Kilometrage km) {
        return TOP + ((long) km.metres() - lowest) * HEIGHT / metres;
    }

    private static long step(long whole, long... choices) {
        return LongStream.of(choices)
                .filter(step -> whole / step <= MOST_TICKS)
                .findFirst()
                .orElse(whole / MOST_TICKS);
    }

    private static LongStream ticks(long from, long to, long step) {
        return LongStream.iterate(Math.floorDiv(from + step - 1, step) * step, tick -> tick <= to, tick -> tick + step);
    }
}
