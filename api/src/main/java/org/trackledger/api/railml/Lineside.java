package org.trackledger.api.railml;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.trackledger.api.input.Scalars;
import org.trackledger.core.input.Faults;
import org.trackledger.core.network.CrossingId;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.LevelCrossing;
import org.trackledger.core.network.Platform;
import org.trackledger.core.network.PlatformId;
import org.trackledger.core.network.Signal;

/** What stands beside one track: its signals, crossings, stations and platforms. */
record Lineside(
        Alignment track, NetworkDraft draft, InUse inUse, SupplementLookup answers, Remarks remarks, Faults faults) {
    /** @param stations their names, by id */
    void read(Map<String, String> stations) {
        track.track.all("signal").forEach(this::signal);
        track.track
                .all("crossing")
                .filter(crossing -> Connections.mayBeADiamond(crossing)
                        && crossing.all("connection").findAny().isEmpty())
                .forEach(this::diamondWithOneRoad);
        levelCrossingsOn(track.track)
                .filter(this::isBuilt)
                .forEach(road -> track.place(road)
                        .ifPresent(place -> draft.add(
                                "levelCrossings",
                                new LevelCrossing(
                                        new CrossingId(road.id()),
                                        road.get("name").orElse(road.id()),
                                        place.track(),
                                        place.km()))));
        track.track
                .all("crossSection")
                .forEach(section -> track.place(section)
                        .ifPresent(place -> section.get("ocpRef").ifPresent(ocp -> {
                            section.in(faults)
                                    .require(
                                            stations.containsKey(ocp),
                                            "names the station " + ocp + ", which the file lacks");
                            remarks.note(
                                    "These stations may each need a yard zone",
                                    stations.getOrDefault(ocp, ocp) + " at " + place);
                        })));
        track.track
                .all("platformEdge")
                .filter(this::isBuilt)
                .forEach(edge -> platform(edge, edge.get("ocpRef").map(stations::get)));
    }

    /** A signal may have a child of this name too, which only says what the signal is for. */
    static Stream<Element> levelCrossingsOn(Element parent) {
        return parent.children()
                .filter(child -> !child.name.equals("signal"))
                .flatMap(child -> child.name.equals("levelCrossing") ? Stream.of(child) : levelCrossingsOn(child));
    }

    private boolean isBuilt(Element element) {
        boolean absent = Service.isAbsent(element);
        if (absent) {
            remarks.note("These are not built yet, or are gone, and are left out", element.name + " " + element.id());
        }
        return !absent;
    }

    private void signal(Element signal) {
        Optional<Supplement.ForDevice> told = answers.device(signal.id());
        Optional<Signal.Kind> kind = told.map(Supplement.ForDevice::kind);
        boolean protectsNothing =
                signal.saysOtherThan("virtual", false) || signal.is("type", "distant", "repeater", "shunting");
        boolean unwanted = told.filter(Supplement.ForDevice::omit).isPresent() || (protectsNothing && kind.isEmpty());
        if (unwanted) {
            remarks.note(
                    "These signals protect nothing, being distant, repeating, shunting, virtual or omitted, and are left out",
                    signal.id());
        }
        if (unwanted || !inUse.signal(signal)) {
            // A place that it cannot have still shows the file to be wrong.
            signal.get("pos").ifPresent(given -> track.position(signal));
            return;
        }
        track.positionBesidePoints(signal).ifPresent(pos -> {
            Alignment.Piece piece = track.pieceAt(pos);
            Direction said = told.map(Supplement.ForDevice::faces).orElse(null);
            Direction faces = signal.is("dir", "up", "down") ? piece.direction(signal.is("dir", "up")) : said;
            signal.in(faults)
                    .require(
                            said == null || said == faces,
                            "faces " + faces + " by the file, and " + said + " by the supplement");
            if (faces == null) {
                ask(
                        signal,
                        "faces",
                        "`faces` or `omit` for each of these signals, whose dir is neither up nor down",
                        "its dir is neither up nor down");
            }
            Optional<String> odd = whyNoDefaultSuits(signal);
            if (kind.isEmpty()) {
                odd.ifPresent(why ->
                        ask(signal, "kind", "a kind or `omit` for each of these signals, " + why, "a signal " + why));
            }
            draft.signal(signal, piece.at(pos), faces, odd.isEmpty());
        });
    }

    /** A default suits only an ordinary main signal. */
    private static Optional<String> whyNoDefaultSuits(Element signal) {
        if (!signal.is("type", "main", "combined")) {
            return Optional.of(signal.get("type")
                    .map(type -> "whose type is " + Scalars.quoted(type))
                    .orElse("whose type the file does not give"));
        } else if (signal.saysOtherThan("switchable", true)) {
            return Optional.of("which the file says is fixed, like a board");
        }
        return signal.get("function")
                .filter(function -> !Set.of("home", "exit", "intermediate").contains(function))
                .map(function ->
                        "whose function is " + Scalars.quoted(function) + ", so that it may be worked by no panel");
    }

    private void ask(Element signal, String field, String what, String reason) {
        remarks.need(false, what, signal.id());
        remarks.offer("signals", signal, field, reason);
        remarks.offer("signals", signal, "omit", "or leave it out");
    }

    private void diamondWithOneRoad(Element diamond) {
        remarks.need(
                answers.acceptsDiamond(diamond.id()),
                "under `diamonds`, your acceptance that the file does not say which track crosses at these, so the ledger cannot see one foul the other",
                diamond.id());
        remarks.offer("diamonds", diamond, "id", "list it to accept that the ledger cannot see what crosses here");
    }

    private void platform(Element edge, Optional<String> station) {
        track.position(edge).ifPresent(pos -> {
            Alignment.Piece piece = track.pieceAt(pos);
            Optional<Integer> far = edge.metres("length", faults)
                    .map(length -> pos + length)
                    .filter(end -> end > pos && end <= piece.to());
            if (far.isPresent() && station.isPresent()) {
                draft.add(
                        "platforms",
                        new Platform(
                                new PlatformId(edge.id()),
                                station.get(),
                                edge.get("name").orElse(edge.id()),
                                piece.id(),
                                piece.at(pos).km(),
                                piece.at(far.get()).km()));
            } else {
                remarks.note("These platforms lack a station or a length on one track, and are left out", edge.id());
            }
        });
    }
}
