package org.trackledger.api.railml;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.input.Faults;
import org.trackledger.core.network.CrossingId;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.LevelCrossing;
import org.trackledger.core.network.Platform;
import org.trackledger.core.network.PlatformId;

/** What a railML 2.2 to 2.4 file says of the track. This is no certified import, and reads no schema. */
public final class RailMl {
    private final Faults faults = new Faults();
    private final Element infrastructure;
    private final SupplementLookup answers;
    private final NetworkDraft draft;

    private RailMl(Element infrastructure, Supplement supplement) {
        this.infrastructure = infrastructure;
        answers = new SupplementLookup(supplement, faults);
        draft = new NetworkDraft(supplement, answers);
    }

    /** @throws BadInput with every way in which the file contradicts itself, or its supplement */
    public static NetworkDraft draft(byte[] bytes, Supplement supplement) {
        Element document = Element.parse(bytes);
        List<Element> found = document.all("infrastructure").toList();
        if (Stream.concat(document.all("railML"), document.all("railml"))
                .anyMatch(root -> !root.get("version").orElse("2.").startsWith("2."))) {
            throw new BadInput("$", "is not railML 2, the only version that is read");
        } else if (found.size() != 1 || found.get(0).all("track").findAny().isEmpty()) {
            throw new BadInput("$", "must have one railML infrastructure, with tracks");
        }
        return new RailMl(found.get(0), supplement).read();
    }

    private NetworkDraft read() {
        Set<String> ids = new HashSet<>();
        Stream.of("track", "switch", "crossing", "levelCrossing", "signal")
                .flatMap(infrastructure::all)
                .forEach(element -> element.in(faults)
                        .require(
                                !element.id().isEmpty() && ids.add(element.id()),
                                element.id().isEmpty() ? "has no id" : "has the id of something else"));
        List<Alignment> tracks = alignments();
        Connections connections = new Connections(tracks, faults);
        Map<String, String> lines = new HashMap<>();
        infrastructure
                .all("line")
                .forEach(line -> line.all("trackRef")
                        .forEach(member -> member.get("ref").ifPresent(track -> lines.putIfAbsent(track, line.id()))));
        Map<String, String> stations = infrastructure
                .all("ocp")
                .collect(toMap(Element::id, ocp -> ocp.get("name").orElse(ocp.id()), (first, repeat) -> first));
        for (Alignment track : tracks) {
            // Tracks share a line only if they share a kilometrage.
            draft.track(
                    track, track.surveyed ? lines.getOrDefault(track.track.id(), track.track.id()) : track.track.id());
            track.track.all("signal").forEach(signal -> signal(signal, track));
            track.track
                    .all("crossing")
                    .filter(crossing -> Connections.isADiamond(crossing)
                            && crossing.all("connection").findAny().isEmpty())
                    .forEach(diamond -> draft.diamondWithOneRoad(diamond.id()));
            track.track
                    .all("levelCrossing")
                    .forEach(road -> track.checkedPosition(road)
                            .map(pos -> track.pieceAt(pos).at(pos))
                            .ifPresent(place -> draft.levelCrossing(new LevelCrossing(
                                    new CrossingId(road.id()),
                                    road.get("name")
                                            .filter(name -> !name.isBlank())
                                            .orElse(road.id()),
                                    place.track(),
                                    place.km()))));
            stations(track, stations);
        }
        connections.links.forEach(draft::link);
        connections.joins.forEach(draft::join);
        connections.turnouts.forEach(draft::points);
        connections.diamonds.forEach(draft::diamond);
        draft.finish(infrastructure.get("name").orElse(null));
        answers.requireAllUsed();
        faults.throwIfAny();
        return draft;
    }

    private List<Alignment> alignments() {
        List<Element> elements = infrastructure.all("track").toList();
        // Some tools copy pos into absPos. Connected tracks do not all begin at kilometre 0.
        boolean trustAbsPos = elements.size() == 1
                || infrastructure.all("mileageChange").findAny().isPresent()
                || infrastructure
                        .all("trackBegin")
                        .anyMatch(begin -> begin.metres("absPos", new Faults()).orElse(0) != 0);

        List<Alignment> tracks = new ArrayList<>();
        for (Element track : elements) {
            Supplement.ForTrack told = answers.track(track.id()).orElse(null);
            List<Element> begin = track.all("trackBegin").toList();
            List<Element> end = track.all("trackEnd").toList();
            if (begin.size() == 1 && end.size() == 1) {
                tracks.add(new Alignment(track, begin.get(0), end.get(0), trustAbsPos, told, faults));
                Stream.of(begin.get(0), end.get(0))
                        .forEach(terminal -> terminal.in(faults)
                                .require(
                                        Stream.of("connection", "bufferStop", "openEnd")
                                                        .flatMap(terminal::all)
                                                        .count()
                                                <= 1,
                                        "has more than one connection, buffer stop or open end"));
            } else {
                track.in(faults).add("must have one trackBegin and one trackEnd");
            }
        }
        return tracks;
    }

    private void signal(Element signal, Alignment track) {
        Optional<Supplement.ForDevice> told = answers.device(signal.id());
        boolean protectsNothing =
                signal.is("virtual", "true", "1") || signal.is("type", "distant", "repeater", "shunting");
        if (told.filter(Supplement.ForDevice::omit).isPresent()
                || (protectsNothing && told.map(Supplement.ForDevice::kind).isEmpty())) {
            // It is not wanted, but a place that it cannot have still shows the file to be wrong.
            signal.get("pos").ifPresent(given -> track.checkedPosition(signal));
            draft.leaveOut(signal.id());
            return;
        }
        track.checkedPosition(signal).ifPresent(pos -> {
            Alignment.Piece piece = track.pieceAt(pos);
            Direction said = told.map(Supplement.ForDevice::faces).orElse(null);
            Direction faces = signal.is("dir", "up", "down") ? piece.direction(signal.is("dir", "up")) : said;
            signal.in(faults)
                    .require(
                            said == null || said == faces,
                            "faces " + faces + " by the file, and " + said + " by the supplement");
            draft.signal(signal.id(), piece.at(pos), faces, signal.is("type", "main", "combined"));
        });
    }

    private void stations(Alignment track, Map<String, String> names) {
        track.track
                .all("crossSection")
                .forEach(section -> track.checkedPosition(section)
                        .ifPresent(pos -> section.get("ocpRef").ifPresent(ocp -> {
                            section.in(faults)
                                    .require(
                                            names.containsKey(ocp),
                                            "names the station " + ocp + ", which the file lacks");
                            draft.station(
                                    names.getOrDefault(ocp, ocp),
                                    track.pieceAt(pos).at(pos));
                        })));
        track.track
                .all("platformEdge")
                .forEach(edge -> track.checkedPosition(edge).ifPresent(pos -> {
                    Alignment.Piece piece = track.pieceAt(pos);
                    Optional<Integer> far = edge.metres("length", faults)
                            .map(length -> pos + length)
                            .filter(end -> end > pos && end <= piece.to());
                    Optional<String> station = edge.get("ocpRef").map(names::get);
                    if (far.isPresent() && station.isPresent()) {
                        draft.platform(new Platform(
                                new PlatformId(edge.id()),
                                station.get(),
                                edge.get("name").orElse(edge.id()),
                                piece.id(),
                                piece.at(pos).km(),
                                piece.at(far.get()).km()));
                    } else {
                        draft.leaveOutPlatform(edge.id());
                    }
                }));
    }
}
