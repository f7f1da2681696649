package org.trackledger.api.network;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.springframework.web.util.HtmlUtils.htmlEscape;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trackledger.core.network.Device;
import org.trackledger.core.network.Diamond;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Join;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.Layout;
import org.trackledger.core.network.LevelCrossing;
import org.trackledger.core.network.LineId;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.Platform;
import org.trackledger.core.network.Points;
import org.trackledger.core.network.Signal;
import org.trackledger.core.network.Track;
import org.trackledger.core.network.TrackId;
import org.trackledger.core.network.Zone;

/** An SVG for checking a network by eye: a band for each line, with every kilometrage in use evenly spaced and labelled. */
public final class NetworkDrawing {
    private static final String OPENING = "<svg class=\"trackledger-network\"";
    private static final int MARGIN = 140;
    private static final int PITCH = 64;
    private static final int LANE = 84;

    private record Spot(int x, int y) {}

    private final Layout layout;
    private final StringBuilder shapes = new StringBuilder();
    private final Map<TrackId, List<Kilometrage>> marksOf = new HashMap<>();
    private final Map<TrackId, Integer> heights = new HashMap<>();
    private int width = 6 * MARGIN;
    private int bottom = 24;

    private final Map<String, Long> bearers;
    private final Map<TrackId, List<Join>> joins;
    private final Map<TrackId, List<Points>> points;

    private NetworkDrawing(Layout layout) {
        this.layout = layout;
        joins = layout.joins().stream().collect(groupingBy(join -> join.a().track()));
        points = layout.points().stream().collect(groupingBy(Points::track));
        bearers = Stream.<Device>concat(layout.signals().stream(), layout.points().stream())
                .collect(groupingBy(
                        device -> Objects.requireNonNullElse(
                                device.name(), device.id().value()),
                        Collectors.counting()));
    }

    public static String of(Layout layout) {
        return new NetworkDrawing(layout).draw();
    }

    public static boolean isOne(byte[] bytes) {
        return new String(bytes, UTF_8).startsWith(OPENING);
    }

    private String draw() {
        text(
                8,
                18,
                "Not to scale.  ▶ faces Down  ◀ faces Up  ▷ permissive  |  blue: points, diamonds and joins  |  grey: level crossings  |  amber: platforms  |  green: zones and their panels",
                "track");
        Map<LineId, List<Zone>> zones = layout.zones().stream().collect(groupingBy(Zone::line));
        Map<TrackId, List<Device>> devices = Stream.<Device>concat(layout.signals().stream(), layout.points().stream())
                .collect(groupingBy(Device::track));
        Map<TrackId, List<Platform>> platforms = layout.platforms().stream().collect(groupingBy(Platform::track));
        Map<TrackId, List<Place>> crossings = Stream.concat(
                        layout.levelCrossings().stream().map(LevelCrossing::place),
                        layout.diamonds().stream().flatMap(diamond -> Stream.of(diamond.a(), diamond.b())))
                .collect(groupingBy(Place::track));
        layout.tracks().stream()
                .collect(groupingBy(Track::line, LinkedHashMap::new, toList()))
                .forEach((line, tracks) -> band(
                        line,
                        tracks,
                        zones.getOrDefault(line, List.of()),
                        tracks.stream()
                                .flatMap(track -> Stream.of(
                                                Stream.of(track.from(), track.to()),
                                                devices.getOrDefault(track.id(), List.of()).stream()
                                                        .map(Device::km),
                                                platforms.getOrDefault(track.id(), List.of()).stream()
                                                        .flatMap(platform -> Stream.of(platform.from(), platform.to())),
                                                crossings.getOrDefault(track.id(), List.of()).stream()
                                                        .map(Place::km))
                                        .flatMap(kms -> kms))
                                .toList()));
        for (Join join : layout.joins()) {
            Spot end = at(join.a());
            line(end, at(join.b()), "link");
            line(new Spot(end.x(), end.y() - 5), new Spot(end.x(), end.y() + 5), "link");
        }
        for (Points set : layout.points()) {
            Spot toe = at(set.place());
            Spot heel = new Spot(
                    toe.x() + (set.facing() == Direction.DOWN ? 14 : -14),
                    toe.y() + (at(set.branch()).y() < toe.y() ? -9 : 9));
            line(toe, heel, "rail");
            line(heel, at(set.branch()), "link");
            text(toe.x(), toe.y() - 6, labelOf(set), "points");
        }
        for (Signal signal : layout.signals()) {
            Spot foot = at(new Place(signal.track(), signal.km()));
            boolean down = signal.faces() == Direction.DOWN;
            text(
                    foot.x(),
                    foot.y() + (down ? -20 : 28),
                    down
                            ? labelOf(signal) + (signal.isAbsolute() ? " ▶" : " ▷")
                            : (signal.isAbsolute() ? "◀ " : "◁ ") + labelOf(signal),
                    "signal");
            line(foot, new Spot(foot.x(), foot.y() + (down ? -16 : 16)), "post");
        }
        for (LevelCrossing crossing : layout.levelCrossings()) {
            Spot road = at(crossing.place());
            line(new Spot(road.x(), road.y() - 12), new Spot(road.x(), road.y() + 12), "road");
            text(road.x(), road.y() + 40, crossing.name(), "km");
        }
        for (Diamond diamond : layout.diamonds()) {
            line(at(diamond.a()), at(diamond.b()), "link");
            Stream.of(diamond.a(), diamond.b())
                    .map(this::at)
                    .forEach(spot -> text(spot.x(), spot.y() - 6, "◇ " + diamond.id(), "points"));
        }
        for (Platform platform : layout.platforms()) {
            line(
                    at(new Place(platform.track(), platform.from())),
                    at(new Place(platform.track(), platform.to())),
                    "platform");
        }
        return """
                %s xmlns="http://www.w3.org/2000/svg" width="%s" height="%s" font-family="sans-serif" font-size="11" text-anchor="middle">
                <title>%s</title>
                <style>line{stroke:#111}.rail{stroke-width:3}.link{stroke:#05a;stroke-dasharray:4 3}.grid{stroke:#ddd}.road{stroke:#777;stroke-width:6}
                .platform{stroke:#c80;stroke-width:12;opacity:.4}.points{fill:#05a}.name{text-anchor:start;font-weight:bold}.track{text-anchor:start;fill:#555}
                .zone{stroke:#060;stroke-width:2}.zoned{fill:#060}text{paint-order:stroke;stroke:#fff;stroke-width:3;white-space:pre}</style>
                <rect width="100%%" height="100%%" fill="white"/>
                %s</svg>
                """.formatted(OPENING, width, bottom + 10, htmlEscape(layout.name(), "UTF-8"), shapes);
    }

    private void band(LineId line, List<Track> tracks, List<Zone> zones, List<Kilometrage> onTracks) {
        List<Kilometrage> marks = Stream.concat(
                        onTracks.stream(), zones.stream().flatMap(zone -> Stream.of(zone.from(), zone.to())))
                .distinct()
                .sorted()
                .toList();
        int top = bottom + 30;
        Map<TrackId, Integer> lanes = Lanes.of(
                tracks,
                tracks.stream()
                        .flatMap(track -> joins.getOrDefault(track.id(), List.of()).stream())
                        .toList(),
                tracks.stream()
                        .flatMap(track -> points.getOrDefault(track.id(), List.of()).stream())
                        .toList());
        lanes.forEach((track, lane) -> {
            marksOf.put(track, marks);
            heights.put(track, top + 60 + lane * LANE);
        });
        bottom = top + 50 + (Collections.max(lanes.values()) + 1) * LANE;
        for (Zone zone : zones) {
            int left = xOf(zone.from().min(zone.to()), marks);
            int right = xOf(zone.from().max(zone.to()), marks);
            line(new Spot(left + 2, bottom - 14), new Spot(right - 2, bottom - 14), "zone");
            text((left + right) / 2, bottom - 20, zone.id(), "zoned");
            text((left + right) / 2, bottom, zone.panel(), "zoned");
        }
        width = Math.max(width, 2 * MARGIN + marks.size() * PITCH);
        text(
                8,
                top,
                layout.lines().stream()
                        .filter(named -> named.id().equals(line))
                        .map(named -> named.name() + " (" + line + ")")
                        .findFirst()
                        .orElse(line.value()),
                "name");
        for (int mark = 0; mark < marks.size(); mark++) {
            int x = MARGIN + mark * PITCH;
            text(x, top + 14, marks.get(mark), "km");
            line(new Spot(x, top + 20), new Spot(x, bottom), "grid");
        }
        for (Track track : tracks) {
            Spot start = at(new Place(track.id(), track.range().from()));
            line(start, at(new Place(track.id(), track.range().to())), "rail");
            text(
                    start.x() + 4,
                    start.y() + 14,
                    (track.name().equalsIgnoreCase(track.id().value()) ? track.id() : track.id() + " " + track.name())
                            + (track.running() == Track.Running.BOTH ? "" : " (" + track.running() + ")"),
                    "track");
            track.bufferStops().stream()
                    .map(km -> at(new Place(track.id(), km)))
                    .forEach(stop -> line(new Spot(stop.x(), stop.y() - 8), new Spot(stop.x(), stop.y() + 8), "rail"));
        }
    }

    /** A name that others have too does not say which it is. */
    private String labelOf(Device device) {
        return device.name() != null && bearers.getOrDefault(device.name(), 0L) == 1 ? device.name() : device.inWords();
    }

    private static int xOf(Kilometrage km, List<Kilometrage> marks) {
        return MARGIN + PITCH * Collections.binarySearch(marks, km);
    }

    private Spot at(Place place) {
        return new Spot(
                xOf(place.km(), marksOf.getOrDefault(place.track(), List.of())),
                heights.getOrDefault(place.track(), 0));
    }

    private void line(Spot from, Spot to, String style) {
        shapes.append("<line class=\"%s\" x1=\"%s\" y1=\"%s\" x2=\"%s\" y2=\"%s\"/>\n"
                .formatted(style, from.x(), from.y(), to.x(), to.y()));
    }

    private void text(int x, int y, Object words, String style) {
        shapes.append("<text class=\"%s\" x=\"%s\" y=\"%s\">%s</text>\n"
                .formatted(style, x, y, htmlEscape(words.toString(), "UTF-8")));
    }
}
