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
import org.trackledger.api.input.OtherFormats;
import org.trackledger.api.input.Scalars;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.input.Faults;

/** What a railML 2.2 to 2.5 file says of the track. This is no certified import, and reads no schema. */
public final class RailMl {
    private final Faults faults = new Faults();
    private final Element infrastructure;
    private final SupplementLookup answers;
    private final Remarks remarks = new Remarks();
    private final NetworkDraft draft;

    private RailMl(Element infrastructure, Supplement supplement) {
        this.infrastructure = infrastructure;
        answers = new SupplementLookup(supplement, faults);
        draft = new NetworkDraft(supplement, answers, remarks);
    }

    /** @throws BadInput with every way in which the file contradicts itself, or its supplement */
    public static NetworkDraft draft(byte[] bytes, Supplement supplement) {
        OtherFormats.ofXml(bytes).ifPresent(format -> {
            throw new BadInput("$", "is " + format + ", and the only XML that is read is railML 2");
        });
        Element document = Element.parse(bytes);
        List<Element> found = document.all("infrastructure").toList();
        Stream.concat(document.all("railML"), document.all("railml"))
                .flatMap(root -> root.get("version").stream())
                .filter(version -> !version.startsWith("2."))
                .findFirst()
                .ifPresent(version -> {
                    throw new BadInput("$", "is railML " + Scalars.quoted(version) + ", and only railML 2 is read");
                });
        if (found.size() != 1 || found.get(0).all("track").findAny().isEmpty()) {
            throw new BadInput(
                    "$",
                    "must have one railML infrastructure, with tracks, and "
                            + (found.size() == 1 ? "its own has none" : "has " + found.size()));
        }
        return new RailMl(found.get(0), supplement).read();
    }

    private NetworkDraft read() {
        Set<String> ids = new HashSet<>();
        Stream.concat(
                        Stream.of("track", "switch", "crossing", "signal").flatMap(infrastructure::all),
                        Lineside.levelCrossingsOn(infrastructure))
                .forEach(element -> element.in(faults)
                        .require(
                                !element.id().isEmpty() && ids.add(element.id()),
                                element.id().isEmpty() ? "has no id" : "has the id of something else"));
        Map<String, Element> linesByTrack = new HashMap<>();
        infrastructure
                .children("trackGroups")
                .flatMap(groups -> groups.all("line"))
                .forEach(line -> line.all("trackRef")
                        .forEach(
                                member -> member.get("ref").ifPresent(track -> linesByTrack.putIfAbsent(track, line))));
        List<Element> elements = infrastructure.all("track").toList();
        boolean distrusted = onlyRepeatsPos(elements);
        List<Alignment> tracks = alignments(elements, !distrusted);
        Plugs plugs = new Plugs(tracks, faults);
        Map<Alignment, String> lines = new Chainage(
                        plugs,
                        linesByTrack.entrySet().stream()
                                .collect(toMap(
                                        Map.Entry::getKey,
                                        member -> member.getValue().id())),
                        answers,
                        remarks,
                        faults)
                .lay(tracks, distrusted);
        InUse inUse = new InUse(infrastructure, linesByTrack, answers, remarks);
        Connections connections = new Connections(plugs, inUse, answers, remarks, faults);
        Map<String, String> stations = infrastructure
                .all("ocp")
                .collect(toMap(Element::id, ocp -> ocp.get("name").orElse(ocp.id()), (first, repeat) -> first));
        for (Alignment track : tracks) {
            if (inUse.track(track)) {
                draft.track(
                        track,
                        lines.getOrDefault(track, ""),
                        Optional.ofNullable(linesByTrack.get(track.track.id())).flatMap(line -> line.get("name")));
                new Lineside(track, draft, inUse, answers, remarks, faults).read(stations);
            } else {
                remarks.note(
                        "These tracks are not in use, and are left out with all that is on them", track.track.id());
                track.track.all("signal").forEach(signal -> answers.device(signal.id()));
            }
        }
        connections.links.forEach(draft::link);
        connections.joins.forEach(join -> draft.add("joins", join));
        connections.turnouts.forEach(draft::points);
        connections.diamonds.forEach(draft::diamond);
        draft.finish(infrastructure.get("name").orElse(null), infrastructure.unused());
        answers.requireAllUsed();
        faults.throwIfAny();
        return draft;
    }

    /** Some tools copy pos into absPos, and the tracks of a station do not all begin at kilometre 0. */
    private static boolean onlyRepeatsPos(List<Element> tracks) {
        List<Element> given = tracks.stream()
                .flatMap(Element::descendants)
                .filter(any -> any.has("absPos"))
                .toList();
        Faults reportedLater = new Faults();
        return tracks.size() > 1
                && !given.isEmpty()
                && given.stream()
                        .allMatch(any -> !any.name.equals("mileageChange")
                                && any.evidence("absPos", reportedLater)
                                        .equals(any.evidence("pos", reportedLater)
                                                .filter(pos -> pos == 0 || !any.name.equals("trackBegin"))));
    }

    private List<Alignment> alignments(List<Element> elements, boolean trustAbsPos) {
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
}
