package org.trackledger.core.network;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The named places along each line. A kilometrage can occur twice on a railway, and these tell a driver which is meant. */
public final class Landmarks {
    private final Network network;
    private final Map<LineId, NavigableMap<Kilometrage, String>> names = new HashMap<>();
    private final Map<LineId, List<LevelCrossing>> crossings = new HashMap<>();

    Landmarks(Network network) {
        this.network = network;
        Layout layout = network.layout();
        for (Zone zone : layout.zones().stream()
                .filter(any -> any.kind() == Zone.Kind.YARD)
                .toList()) {
            List.of(zone.from(), zone.to()).forEach(km -> on(zone.line()).put(km, zone.name()));
        }
        for (Platform platform : layout.platforms()) {
            List.of(platform.from(), platform.to())
                    .forEach(km -> on(lineOf(platform.track())).putIfAbsent(km, platform.station() + " platform"));
        }
        for (LevelCrossing crossing : layout.levelCrossings()) {
            on(lineOf(crossing.track())).putIfAbsent(crossing.km(), crossing.name() + " level crossing");
            crossings
                    .computeIfAbsent(lineOf(crossing.track()), none -> new ArrayList<>())
                    .add(crossing);
        }
    }

    /** Its line, its track, its kilometrages, and the nearest named place on each side. */
    public String describe(Range range) {
        Track track = network.track(range.track()).orElse(null);
        if (track == null) {
            return range.toString();
        }
        NavigableMap<Kilometrage, String> line = names.getOrDefault(track.line(), Collections.emptyNavigableMap());
        List<Zone> zones = network.zonesOver(range);
        boolean inAYard = zones.stream().allMatch(zone -> zone.kind() == Zone.Kind.YARD);
        List<String> nearest = Stream.of(line.floorEntry(range.from()), line.ceilingEntry(range.to()))
                .filter(place -> place != null && !inAYard)
                .map(place -> place.getValue() + " (" + place.getKey() + " km)")
                .toList();
        String where = nearest.size() == 2
                ? "between " + nearest.get(0) + " and " + nearest.get(1)
                : "in " + String.join(" and ", Few.map(zones, Zone::name)) + (inAYard ? " yard" : "")
                        + (nearest.isEmpty() ? "" : ", near " + nearest.get(0));
        return "line " + network.nameOf(track.line()) + ", " + track.name() + ", from " + range.from() + " km to "
                + range.to() + " km, " + where;
    }

    /** In rising kilometrage along each range. */
    public List<LevelCrossing> levelCrossingsOn(List<Range> ranges) {
        return ranges.stream()
                .flatMap(range -> network.track(range.track()).stream()
                        .flatMap(track -> crossings.getOrDefault(track.line(), List.of()).stream())
                        .filter(crossing -> range.contains(new Place(range.track(), crossing.km())))
                        .sorted(comparing(LevelCrossing::km)))
                .distinct()
                .toList();
    }

    private LineId lineOf(TrackId track) {
        return network.track(track).orElseThrow().line();
    }

    private NavigableMap<Kilometrage, String> on(LineId line) {
        return names.computeIfAbsent(line, none -> new TreeMap<>());
    }
}
