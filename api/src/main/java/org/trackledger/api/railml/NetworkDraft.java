package org.trackledger.api.railml;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.journal.format.Json;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Diamond;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Join;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.Line;
import org.trackledger.core.network.LineId;
import org.trackledger.core.network.Place;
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
            "stationTrack",
            Track.Kind.LOOP,
            "connectingTrack",
            Track.Kind.CROSSOVER,
            "sidingTrack",
            Track.Kind.SIDING);

    private final ObjectNode tree = Json.MAPPER.createObjectNode();
    private final Map<String, String> namesOfLines = new LinkedHashMap<>();
    private final Map<String, Range> spansOfLines = new LinkedHashMap<>();
    private final Map<TrackId, String> lineOf = new HashMap<>();
    private final SupplementLookup answers;
    private final Supplement supplement;
    private final Supplement.Defaults defaults;
    private final Remarks remarks;
    private List<String> unused = List.of();

    NetworkDraft(Supplement supplement, SupplementLookup answers, Remarks remarks) {
        this.remarks = remarks;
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
        return remarks.todo.lines();
    }

    /** What they should know of how it was read. */
    public List<String> notes() {
        return remarks.notes.lines();
    }

    /** The notes, and then the elements and attributes that had no say. */
    public List<String> remarks() {
        return unused.isEmpty()
                ? notes()
                : Lists.with(notes(), List.of("These were read, and not used: " + String.join(", ", unused)));
    }

    /** YAML, with a place for the answer to each open question. */
    public String startingSupplement() {
        return StartingSupplement.of(tree.path("name").asString("A railway"), remarks.questions());
    }

    void track(Alignment source, String line, Optional<String> nameOfTheLine) {
        String id = source.track.id();
        Optional<Supplement.ForTrack> told = answers.track(id);
        Optional<String> type = source.track.get("type");
        Optional<Track.Kind> kind = told.map(Supplement.ForTrack::kind)
                .or(() -> type.isPresent() ? type.map(KINDS::get) : Optional.ofNullable(defaults.trackKind()));
        remarks.need(
                kind.isPresent(),
                "the kind of these tracks",
                id + type.map(given -> " (" + given + ")").orElse(""));
        type.filter(given -> !KINDS.containsKey(given))
                .ifPresent(given -> remarks.offer("tracks", source.track, "kind", "its type is " + given));
        if (told.map(Supplement.ForTrack::line).isEmpty()) {
            nameOfTheLine.ifPresent(name -> namesOfLines.putIfAbsent(line, name));
        }
        if (source.lengthened) {
            remarks.note("These tracks are under a metre long, and are made one metre", id);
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
                    .filter(this::hasABufferStop)
                    .map(source::placeOf)
                    .filter(stop -> stop.track().equals(piece.id()))
                    .forEach(stop ->
                            track.withArrayProperty("bufferStops").add(stop.km().toString()));
            if (previous != null) {
                add("joins", new Join(previous, piece.at(piece.from())));
            }
            previous = piece.at(piece.to());
        }
    }

    /** Where one is in doubt the end is left open, so that traffic from beyond it is allowed for. */
    private boolean hasABufferStop(Element end) {
        return end.all("bufferStop").anyMatch(stop -> {
            Optional<String> doubt = Service.doubtAbout(stop);
            doubt.ifPresent(
                    why -> remarks.note("These buffer stops are taken to be open ends", stop.id() + " (" + why + ")"));
            return doubt.isEmpty();
        });
    }

    void link(Connections.Link link) {
        Kilometrage km = link.from().km();
        addTrack(
                        new Range(link.id(), km, new Kilometrage(km.metres() + 1)),
                        link.id().value(),
                        lineOf.getOrDefault(link.from().track(), ""))
                .put("kind", Track.Kind.CROSSOVER.name())
                .put("running", Track.Running.BOTH.name());
        remarks.note(
                "These tracks of 1 m stand for points that lead straight to each other",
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

    void points(Connections.Turnout turnout) {
        ObjectNode points = device("points", turnout.id(), turnout.source(), turnout.place())
                .put("facing", turnout.facing().name());
        points.set("branch", Json.MAPPER.valueToTree(turnout.branch()));
        panel(points, turnout.id(), "the panel of these points");
    }

    /** @param ordinary whether a default may give its kind */
    void signal(Element source, Place place, @Nullable Direction faces, boolean ordinary) {
        String id = source.id();
        ObjectNode signal = device("signals", id, source, place);
        Optional.ofNullable(faces).ifPresent(known -> signal.put("faces", known.name()));
        Optional<Signal.Kind> kind = answers.device(id)
                .map(Supplement.ForDevice::kind)
                .or(() -> Optional.ofNullable(ordinary ? defaults.signalKind() : null));
        remarks.need(kind.isPresent() || !ordinary, "the kind (CONTROLLED, PERMISSIVE or BOARD) of these signals", id);
        kind.ifPresent(known -> signal.put("kind", known.name()));
        if (!kind.equals(Optional.of(Signal.Kind.PERMISSIVE))) {
            panel(signal, id, "the panel of these signals");
        }
    }

    private ObjectNode device(String list, String id, Element source, Place place) {
        Optional<String> renamed =
                answers.device(id).map(Supplement.ForDevice::as).map(DeviceId::value);
        ObjectNode device = tree.withArrayProperty(list).addObject().put("id", renamed.orElse(id));
        source.get("name")
                .or(() -> source.get("code"))
                .filter(name -> renamed.isEmpty() && !name.equals(id))
                .ifPresent(name -> device.put("name", name));
        return device.put("track", place.track().value()).put("km", place.km().toString());
    }

    private void panel(ObjectNode device, String id, String wanted) {
        Optional<DeskId> panel =
                answers.device(id).map(Supplement.ForDevice::panel).or(() -> Optional.ofNullable(defaults.panel()));
        panel.ifPresent(known -> device.put("panel", known.value()));
        remarks.need(panel.isPresent(), wanted, id);
    }

    void diamond(Diamond diamond) {
        // A supplement may list it, though the ledger can see this one.
        answers.acceptsDiamond(diamond.id().value());
        add("diamonds", diamond);
    }

    void finish(@Nullable String nameInTheFile, List<String> notUsed) {
        unused = notUsed;
        supplement.platforms().forEach(platform -> add("platforms", platform));
        namesOfLines.forEach((line, name) -> add("lines", new Line(new LineId(line), name)));
        supplement.zones().forEach(zone -> spansOfLines.remove(zone.line().value()));
        spansOfLines.forEach(this::zone);
        ObjectNode top = Json.MAPPER.createObjectNode();
        Optional.ofNullable(supplement.name())
                .or(() -> Optional.ofNullable(nameInTheFile))
                .ifPresent(name -> top.put("name", name));
        Optional.ofNullable(supplement.timeZone()).ifPresent(zone -> top.put("timeZone", zone.getId()));
        Stream.of("name", "timeZone", "controlAreas", "panels")
                .forEach(field -> remarks.need(top.has(field) || tree.has(field), "these fields", field));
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
                            namesOfLines.getOrDefault(line, line),
                            kind,
                            new LineId(line),
                            span.from(),
                            span.to(),
                            panel,
                            system,
                            false,
                            List.of()));
        } else {
            remarks.need(false, "zones that cover these lines", line + " (" + span.from() + " to " + span.to() + ")");
        }
    }

    void add(String list, Object item) {
        tree.withArrayProperty(list).add(Json.MAPPER.<ObjectNode>valueToTree(item));
    }
}
