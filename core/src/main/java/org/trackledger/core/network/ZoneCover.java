package org.trackledger.core.network;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.trackledger.core.input.Faults;

/** Checks that every metre of track lies in exactly one zone, so that someone answers for it. */
final class ZoneCover {
    private ZoneCover() {}

    static void inspect(Layout layout, Faults faults) {
        Set<LineId> lines = layout.tracks().stream().map(Track::line).collect(toSet());
        if (hasAMisspeltLine(layout, lines, faults)) {
            return;
        }
        Map<LineId, NavigableMap<Kilometrage, Zone>> zones = new HashMap<>();
        faults.at("zones").each(layout.zones(), (zone, here) -> {
            here.at("line").require(lines.contains(zone.line()), "no track is on line " + zone.line());
            NavigableMap<Kilometrage, Zone> line = zones.computeIfAbsent(zone.line(), id -> new TreeMap<>());
            Map.Entry<Kilometrage, Zone> last = line.lowerEntry(high(zone));
            if (last != null && high(last.getValue()).compareTo(low(zone)) > 0) {
                here.add("zone " + zone.id() + " overlaps zone "
                        + last.getValue().id());
            } else if (!low(zone).equals(high(zone))) {
                line.put(low(zone), zone);
            }
        });
        faults.at("tracks")
                .each(
                        layout.tracks(),
                        (track, here) -> gaps(track.range(), zones.getOrDefault(track.line(), new TreeMap<>()))
                                .forEach(gap -> here.add("no zone of line " + track.line() + " covers " + gap)));
    }

    /** Nothing defines a line, so one in another case would be a new line, and every other fault would follow from that. */
    private static boolean hasAMisspeltLine(Layout layout, Set<LineId> ofTracks, Faults faults) {
        Set<LineId> ofZones = layout.zones().stream().map(Zone::line).collect(toSet());
        Set<LineId> whole = ofZones.stream().filter(ofTracks::contains).collect(toSet());
        int before = faults.count();
        faults.at("zones").each(layout.zones(), (zone, here) -> suggest(zone.line(), ofTracks, "track", here));
        faults.at("tracks").each(layout.tracks(), (track, here) -> suggest(track.line(), whole, "zone", here));
        return faults.count() > before;
    }

    private static void suggest(LineId given, Set<LineId> known, String lacking, Faults here) {
        if (!known.contains(given)) {
            known.stream()
                    .filter(line -> line.value().equalsIgnoreCase(given.value()))
                    .min(Id.ORDER)
                    .ifPresent(meant -> here.at("line")
                            .add("no " + lacking + " is on line " + given + ". Did you mean " + meant + "?"));
        }
    }

    private static List<Range> gaps(Range track, NavigableMap<Kilometrage, Zone> zones) {
        List<Range> gaps = new ArrayList<>();
        Kilometrage covered = track.from();
        for (Zone zone : Network.zonesOver(zones, track)) {
            if (low(zone).compareTo(covered) > 0) {
                gaps.add(new Range(track.track(), covered, low(zone)));
            }
            covered = high(zone);
        }
        if (covered.compareTo(track.to()) < 0) {
            gaps.add(new Range(track.track(), covered, track.to()));
        }
        return gaps;
    }

    private static Kilometrage low(Zone zone) {
        return zone.from().min(zone.to());
    }

    private static Kilometrage high(Zone zone) {
        return zone.from().max(zone.to());
    }
}
