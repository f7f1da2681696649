package org.trackledger.core.network;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.input.Faults;

/** Finds everything in a layout that contradicts itself. */
public final class LayoutInspection {
    private final Layout layout;
    private final Faults faults;
    private final Map<TrackId, Track> tracks;
    private final Set<DeskId> panels;
    private final Set<Id> ids = new HashSet<>();
    private final Map<Place, String> endsInUse = new HashMap<>();

    private LayoutInspection(Layout layout, Faults faults) {
        this.layout = layout;
        this.faults = faults;
        this.tracks = layout.tracks().stream().collect(toMap(Track::id, track -> track, (first, repeat) -> first));
        this.panels = layout.panels().stream().map(Panel::id).collect(toSet());
    }

    public static void inspect(Layout layout, Faults faults) {
        new LayoutInspection(layout, faults).inspect();
    }

    private void inspect() {
        Set<DeskId> areas = layout.controlAreas().stream().map(ControlArea::id).collect(toSet());
        faults.at("controlAreas").each(layout.controlAreas(), (area, here) -> unique(area.id(), here.at("id")));
        faults.at("panels").each(layout.panels(), (panel, here) -> {
            unique(panel.id(), here.at("id"));
            here.at("controlArea")
                    .require(areas.contains(panel.controlArea()), "there is no control area " + panel.controlArea());
        });
        faults.at("zones").each(layout.zones(), this::zone);
        faults.at("tracks").require(!tracks.isEmpty(), "a network needs at least one track");
        faults.at("tracks").each(layout.tracks(), this::track);
        ZoneCover.inspect(layout, faults);
        faults.at("joins").each(layout.joins(), (join, here) -> {
            claimEnd(join.a(), "a join", here.at("a"));
            claimEnd(join.b(), "a join", here.at("b"));
        });
        faults.at("points").each(layout.points(), this::points);
        faults.at("signals").each(layout.signals(), this::signal);
        faults.at("platforms").each(layout.platforms(), this::platform);
        faults.at("levelCrossings").each(layout.levelCrossings(), (crossing, here) -> {
            unique(crossing.id(), here.at("id"));
            place(crossing.place(), here);
        });
        faults.at("diamonds").each(layout.diamonds(), this::diamond);
        faults.at("circuits")
                .each(layout.circuits(), (circuit, here) -> range(circuit.track(), circuit.from(), circuit.to(), here));
        Set<LineId> lines = layout.tracks().stream().map(Track::line).collect(toSet());
        faults.at("lines").each(layout.lines(), (line, here) -> {
            unique(line.id(), here.at("id"));
            here.at("id").require(lines.contains(line.id()), "no track is on line " + line.id());
        });
        Set<Place> mapped = new HashSet<>();
        faults.at("coordinates").each(layout.coordinates(), (spot, here) -> {
            place(spot.place(), here);
            spot.position().inspect(here);
            here.at("km").require(mapped.add(spot.place()), spot.place() + " already has coordinates");
        });
        clearance(layout.clearanceMetres(), faults);
    }

    private void zone(Zone zone, Faults here) {
        unique(zone.id(), here.at("id"));
        hasLength(zone.from(), zone.to(), here);
        panel(zone.panel(), here);
        here.at("attended").require(!zone.attended() || zone.isAttendedYard(), "only a yard can be attended");
        here.at("staffs").each(zone.staffs(), this::unique);
    }

    private void track(Track track, Faults here) {
        unique(track.id(), here.at("id"));
        hasLength(track.from(), track.to(), here);
        here.at("bufferStops")
                .each(
                        track.bufferStops(),
                        (km, stop) -> claimEnd(new Place(track.id(), km), "a buffer stop", stop, stop));
    }

    private void points(Points points, Faults here) {
        device(points, here);
        clearance(points.clearanceMetres(), here);
        if (points.branch().track().equals(points.track())) {
            here.at("branch").at("track").add("must be another track than the through track");
        } else {
            claimEnd(points.branch(), "points " + points.id(), here.at("branch"));
        }
    }

    private void signal(Signal signal, Faults here) {
        device(signal, here);
        if (signal.isAbsolute()) {
            here.at("panel").require(signal.panel() != null, "is required, unless the signal is permissive");
        } else {
            here.at("panel").require(signal.panel() == null, "a permissive signal is worked by no panel");
        }
    }

    private void device(Device device, Faults here) {
        unique(device.id(), here.at("id"));
        place(device.place(), here);
        Optional.ofNullable(device.panel()).ifPresent(panel -> panel(panel, here));
    }

    private void diamond(Diamond diamond, Faults here) {
        unique(diamond.id(), here.at("id"));
        place(diamond.a(), here.at("a"));
        place(diamond.b(), here.at("b"));
        here.at("b").require(!diamond.a().equals(diamond.b()), "must be on the other road");
        clearance(diamond.clearanceMetres(), here);
    }

    private void place(Place place, Faults here) {
        track(place.track(), here).ifPresent(track -> Gazetteer.onTrack(track, place.km(), here.at("km")));
    }

    private static void clearance(@Nullable Integer metres, Faults here) {
        here.at("clearanceMetres")
                .require(
                        metres == null || (metres >= 1 && metres <= Layout.WIDEST_CLEARANCE_METRES),
                        "must be from 1 to " + Layout.WIDEST_CLEARANCE_METRES + ", and is " + metres);
    }

    private void platform(Platform platform, Faults here) {
        unique(platform.id(), here.at("id"));
        range(platform.track(), platform.from(), platform.to(), here);
    }

    private void range(TrackId id, Kilometrage from, Kilometrage to, Faults here) {
        hasLength(from, to, here);
        track(id, here).ifPresent(track -> {
            Gazetteer.onTrack(track, from, here.at("from"));
            Gazetteer.onTrack(track, to, here.at("to"));
        });
    }

    private void claimEnd(Place end, String by, Faults here) {
        claimEnd(end, by, here, here.at("km"));
    }

    private void claimEnd(Place end, String by, Faults here, Faults km) {
        track(end.track(), here).ifPresent(track -> {
            if (!end.km().equals(track.from()) && !end.km().equals(track.to())) {
                km.add(end.km() + " is not an end of " + track.range());
                return;
            }
            String earlier = endsInUse.putIfAbsent(end, by);
            here.require(earlier == null, "the end " + end + " already has " + earlier);
        });
    }

    private Optional<Track> track(TrackId id, Faults here) {
        here.at("track").require(tracks.containsKey(id), "there is no track " + id);
        return Optional.ofNullable(tracks.get(id));
    }

    private void panel(DeskId id, Faults here) {
        here.at("panel").require(panels.contains(id), "there is no panel " + id);
    }

    private void unique(Id id, Faults here) {
        here.require(ids.add(id), id + " is already the id of something else");
    }

    private static void hasLength(Kilometrage from, Kilometrage to, Faults here) {
        here.at("to").require(!from.equals(to), "must differ from `from`, and both are " + from);
    }
}
