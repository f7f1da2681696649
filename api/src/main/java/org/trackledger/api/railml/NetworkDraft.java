package org.trackledger.api.railml;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.journal.format.Json;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Diamond;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Join;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.LevelCrossing;
import org.trackledger.core.network.LineId;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.Platform;
import org.trackledger.core.network.Range;
import org.trackledger.core.network.SafeworkingSystem;
import org.trackledger.core.network.Signal;
import org.trackledger.core.network.Track;
import org.trackledger.core.network.TrackId;
import org.trackledger.core.network.Zone;
import org.trackledger.core.network.ZoneId;
import tools.jackson.databind.node.ObjectNode;

/** A network from railML and its supplement. While anything is missing it has a {@code todo}, so it cannot be published. */
public final class NetworkDraft {
    private static final Map<String, Track.Kind> KINDS = Map.of(
            "mainTrack",
            Track.Kind.MAIN,
            "secondaryTrack",
            Track.Kind.LOOP,
            "connectingTrack",
            Track.Kind.CROSSOVER,
            "sidingTrack",
            Track.Kind.SIDING);

    private final ObjectNode tree = Json.MAPPER.createObjectNode();
    private final GroupedRemarks todo = new GroupedRemarks();
    private final GroupedRemarks notes = new GroupedRemarks();
    private final Map<String, Range> spansOfLines = new LinkedHashMap<>();
    private final Map<TrackId, String> lineOf = new HashMap<>();
    private final SupplementLookup answers;
    private final Supplement supplement;
    private final Supplement.Defaults defaults;

    NetworkDraft(Supplement supplement, SupplementLookup answers) {
        this.supplement = supplement;
        this.answers = answers;
        defaults = supplement.defaultsOrNone();

        supplement.controlAreas().forEach(area -> add("controlAreas", area));
        supplement.panels().forEach(panel -> add("panels", panel));
        supplement.zones().forEach(zone -> add("zones", zone));
    }

    public ObjectNode tree() {
        return tree;
    }

    /** What a person must still supply. */
    public List<String> todo() {
        return todo.lines();
    }

    /** What they should know of how it was read. */
    public List<String> notes() {
        return notes.lines();
    }

    void track(Alignment source, String lineInTheFile) {
        String id = source.track.id();
        Optional<Supplement.ForTrack> told = answers.track(id);
        String line = told.map(Supplement.ForTrack::line).map(LineId::value).orElse(lineInTheFile);
        Optional<Track.Kind> kind = told.map(Supplement.ForTrack::kind)
                .or(() -> source.track.get("type").map(KINDS::get))
                .or(() -> Optional.ofNullable(defaults.trackKind()));
        need(kind.isPresent(), "the kind of these tracks", id);
        if (!source.surveyed) {
            notes.add(
                    "These tracks have no kilometrage at their beginning, so each is measured from there. Give each a line and a startKm",
                    id);
        }
        if (source.presumesRising) {
            notes.add(
                    "Nothing shows which way the kilometrage runs on these tracks, so it is taken to rise with pos. Mark any that are `falling`",
                    id);
        }
        Place previous = null;
        for (Alignment.Piece piece : source.pieces) {
            Range range = new Range(
                    piece.id(),
                    piece.at(piece.from()).km(),
                    piece.at(piece.to()).km());
            ObjectNode track = addTrack(
                    range,
                    told.map(Supplement.ForTrack::name)
                            .or(() -> source.track.get("name"))
                            .orElse(id),
                    line);
            kind.ifPresent(known -> track.put("kind", known.name()));
            // railML has only a usual direction, and traffic from both is the safer reading.
            track.put(
                    "running",
                    told.map(Supplement.ForTrack::running)
                            .orElse(Track.Running.BOTH)
                            .name());
            Stream.of(source.begin, source.end)
                    .filter(end -> end.all("bufferStop").findAny().isPresent())
                    .map(source::placeOf)
                    .filter(stop -> stop.track().equals(piece.id()))
                    .forEach(stop ->
                            track.withArrayProperty("bufferStops").add(stop.km().toString()));
            if (previous != null) {
                join(new Join(previous, piece.at(piece.from())));
            }
            previous = piece.at(piece.to());
        }
    }

    void link(Connections.Link link) {
        Kilometrage km = link.from().km();
        addTrack(
                        new Range(link.id(), km, new Kilometrage(km.metres() + 1)),
                        link.id().value(),
                        lineOf.getOrDefault(link.from().track(), ""))
                .put("kind", Track.Kind.CROSSOVER.name())
                .put("running", Track.Running.BOTH.name());
        notes.add(
                "These tracks of 1 m stand for switches that lead straight to each other",
                link.id().value());
    }

    private ObjectNode addTrack(Range range, String name, String line) {
        lineOf.put(range.track(), line);
        spansOfLines.merge(
                line,
                range,
                (so, far) ->
                        new Range(so.track(), so.from().min(far.from()), so.to().max(far.to())));
        return tree.withArrayProperty("tracks")
                .addObject()
                .put("id", range.track().value())
                .put("name", name)
                .put("line", line)
                .put("from", range.from().toString())
                .put("to", range.to().toString());
    }

    void join(Join join) {
        add("joins", join);
    }

    void points(Connections.Turnout turnout) {
        ObjectNode points = device("points", turnout.id(), turnout.place())
                .put("facing", turnout.facing().name());
        points.set("branch", Json.MAPPER.valueToTree(turnout.branch()));
        panel(points, turnout.id(), "the panel of these points");
    }

    /** @param stopsTrains whether the file says so. If it does not, no default may. */
    void signal(String id, Place place, @Nullable Direction faces, boolean stopsTrains) {
        ObjectNode signal = device("signals", id, place);
        Optional.ofNullable(faces).ifPresent(known -> signal.put("faces", known.name()));
        need(faces != null, "`faces` or `omit` for each of these signals, whose dir is neither up nor down", id);
        Optional<Signal.Kind> kind = answers.device(id)
                .map(Supplement.ForDevice::kind)
                .or(() -> Optional.ofNullable(stopsTrains ? defaults.signalKind() : null));
        need(
                kind.isPresent(),
                stopsTrains
                        ? "the kind (CONTROLLED, PERMISSIVE or BOARD) of these signals"
                        : "a kind or `omit` for each of these signals, whose type the file does not give",
                id);
        kind.ifPresent(known -> signal.put("kind", known.name()));
        if (!kind.equals(Optional.of(Signal.Kind.PERMISSIVE))) {
            panel(signal, id, "the panel of these signals");
        }
    }

    private ObjectNode device(String list, String id, Place place) {
        return tree.withArrayProperty(list)
                .addObject()
                .put(
                        "id",
                        answers.device(id)
                                .map(Supplement.ForDevice::as)
                                .map(DeviceId::value)
                                .orElse(id))
                .put("track", place.track().value())
                .put("km", place.km().toString());
    }

    private void panel(ObjectNode device, String id, String wanted) {
        Optional<DeskId> panel =
                answers.device(id).map(Supplement.ForDevice::panel).or(() -> Optional.ofNullable(defaults.panel()));
        panel.ifPresent(known -> device.put("panel", known.value()));
        need(panel.isPresent(), wanted, id);
    }

    void leaveOut(String signal) {
        notes.add(
                "These signals protect nothing, being distant, repeating, shunting, virtual or omitted, and are left out",
                signal);
    }

    void diamond(Diamond diamond) {
        // A supplement may list it, though the ledger can see this one.
        answers.acceptsDiamond(diamond.id().value());
        add("diamonds", diamond);
    }

    void diamondWithOneRoad(String id) {
        need(
                answers.acceptsDiamond(id),
                "under `diamonds`, your acceptance that the file does not say which track crosses at these, so the ledger cannot see one foul the other",
                id);
    }

    void levelCrossing(LevelCrossing crossing) {
        add("levelCrossings", crossing);
    }

    void station(String name, Place place) {
        notes.add("These stations may each need a yard zone", name + " at " + place);
    }

    void platform(Platform platform) {
        add("platforms", platform);
    }

    void leaveOutPlatform(String id) {
        notes.add("These platforms lack a station or a length on one track, and are left out", id);
    }

    void finish(@Nullable String nameInTheFile) {
        supplement.platforms().forEach(this::platform);
        supplement.zones().forEach(zone -> spansOfLines.remove(zone.line().value()));
        spansOfLines.forEach(this::zone);
        ObjectNode top = Json.MAPPER.createObjectNode();
        Optional.ofNullable(supplement.name())
                .or(() -> Optional.ofNullable(nameInTheFile))
                .ifPresent(name -> top.put("name", name));
        Optional.ofNullable(supplement.timeZone()).ifPresent(zone -> top.put("timeZone", zone.getId()));
        Stream.of("name", "timeZone", "controlAreas", "panels")
                .forEach(field -> need(top.has(field) || tree.has(field), "these fields", field));
        todo().forEach(line -> top.withArrayProperty("todo").add(line));
        top.setAll(tree);
        tree.removeAll().setAll(top);
    }

    private void zone(String line, Range span) {
        DeskId panel = defaults.panel();
        Zone.Kind kind = defaults.zoneKind();
        SafeworkingSystem system = defaults.system();
        if (panel != null && kind != null && system != null) {
            add(
                    "zones",
                    new Zone(
                            new ZoneId(line),
                            line,
                            kind,
                            new LineId(line),
                            span.from(),
                            span.to(),
                            panel,
                            system,
                            false,
                            List.of()));
        } else {
            todo.add("zones that cover these lines", line + " (" + span.from() + " to " + span.to() + ")");
        }
    }

    private void add(String list, Object item) {
        tree.withArrayProperty(list).add(Json.MAPPER.<ObjectNode>valueToTree(item));
    }

    private void need(boolean had, String what, String subject) {
        if (!had) {
            todo.add(what, subject);
        }
    }
}
