package org.trackledger.api.railml;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trackledger.api.railml.Plugs.Plug;
import org.trackledger.core.input.Faults;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.LineId;

/** Carries kilometrage across connections, to the tracks that lack it. Tracks that have none between them are laid out as one place. */
final class Chainage {
    private final Plugs plugs;
    private final Map<String, String> linesInTheFile;
    private final SupplementLookup answers;
    private final Remarks remarks;
    private final Faults faults;
    private final Map<Alignment, List<Plug>> plugsOf;
    private final Map<Alignment, String> lines = new HashMap<>();
    private final Set<Alignment> measured = new HashSet<>();

    /** @param linesInTheFile by track */
    Chainage(
            Plugs plugs, Map<String, String> linesInTheFile, SupplementLookup answers, Remarks remarks, Faults faults) {
        this.plugs = plugs;
        this.linesInTheFile = linesInTheFile;
        this.answers = answers;
        this.remarks = remarks;
        this.faults = faults;
        plugsOf = plugs.all().stream().collect(Collectors.groupingBy(Plug::track));
    }

    /** Settles every track, and answers with the line of each. */
    Map<Alignment, String> lay(List<Alignment> tracks, boolean distrusted) {
        List<Alignment> fixed = tracks.stream().filter(Alignment::isFixed).toList();
        fixed.forEach(track ->
                lines.put(track, toldLine(track).or(() -> lineInTheFile(track)).orElse(track.track.id())));
        spread(fixed.stream().filter(Alignment::isSettled).toList());
        for (Alignment track : fixed) {
            if (!track.isSettled()) {
                presumeRising(track);
                spread(List.of(track));
            }
        }
        plugs.all().forEach(this::requireNoJump);
        for (Alignment track : tracks) {
            if (!track.isSettled()) {
                measureFrom(track, distrusted);
            }
        }
        tracks.forEach(Alignment::finish);
        return lines;
    }

    private void presumeRising(Alignment track) {
        if (track.stretches.get(0).sign == 0) {
            remarks.note(
                    "Nothing shows which way the kilometrage runs on these tracks, so it is taken to rise with pos. Mark any that are `falling`",
                    track.track.id());
            remarks.offer("tracks", track.track, "falling", "its kilometrage is taken to rise with pos");
        }
        track.begin
                .in(faults)
                .require(
                        track.stretches.get(0).isFixed(),
                        "has no absPos, and nothing else gives the kilometrage before the track's mileage change");
        track.stretches.forEach(stretch -> stretch.settle(stretch.from, 0, 1));
    }

    private void measureFrom(Alignment root, boolean distrusted) {
        root.stretches.forEach(stretch -> stretch.settle(stretch.from, stretch.from, 1));
        lines.put(root, toldLine(root).orElse(root.track.id()));
        List<Stretch> place = spread(List.of(root)).stream()
                .flatMap(track -> track.stretches.stream())
                .toList();
        int least = place.stream()
                .mapToInt(stretch -> Math.min(stretch.metresAt(stretch.from), stretch.metresAt(stretch.to)))
                .min()
                .orElse(0);
        place.forEach(stretch -> stretch.shift(Math.max(0, -least)));
        remarks.note(
                distrusted
                        ? "Every absPos only repeats its pos, so a start at 0 is not trusted as a kilometrage. These tracks, with all that connect to each, are measured as places of their own. Give each a startKm, which may be 0, to trust it and put it on its line"
                        : "These tracks, and all that connect to each, have no kilometrage, so they are measured as places of their own. Give each a line and a startKm",
                root.track.id());
        remarks.offer("tracks", root.track, "startKm", "its kilometrage at pos 0 is not known");
        remarks.offer("tracks", root.track, "line", "those that connect to it follow");
    }

    /** Along joins before points, so that a line is unbroken even where a loop is longer than the track beside it. */
    private Set<Alignment> spread(List<Alignment> from) {
        Set<Alignment> reached = new HashSet<>(from);
        Deque<Plug> pending = new ArrayDeque<>();
        from.forEach(track -> queue(track, pending));
        while (!pending.isEmpty()) {
            Plug known = pending.remove();
            Plug next = plugs.other(known);
            Alignment track = next.track();
            if (!track.isSettled()
                    && known.outward() * next.outward() != 0
                    && mayShareALine(known.track(), track)
                    && !(isAPlaceOfItsOwn(track) && !track.isFixed())) {
                Stretch there = known.track().stretchAt(known.pos());
                if (!track.isFixed()) {
                    measured.add(track);
                }
                track.stretchAt(next.pos())
                        .settle(
                                next.pos(),
                                Optional.of(known.owner())
                                        .filter(any -> known.isAnEnd())
                                        .flatMap(known.track()::jumpBeyond)
                                        .orElse(there.metresAt(known.pos())),
                                -there.sign * known.outward() * next.outward());
                track.shareDirection();
                lines.putIfAbsent(track, toldLine(track).orElse(lines.getOrDefault(known.track(), "")));
                if (track.isSettled()) {
                    reached.add(track);
                    queue(track, pending);
                }
            }
        }
        return reached;
    }

    private void queue(Alignment track, Deque<Plug> pending) {
        for (Plug plug : plugsOf.getOrDefault(track, List.of())) {
            if (isAJoin(plug)) {
                pending.addFirst(plug);
            } else {
                pending.addLast(plug);
            }
        }
    }

    /** Two accounts of one spot on one line. A loop that is measured from its points may well come out longer than the line. */
    private void requireNoJump(Plug plug) {
        Plug other = plugs.other(plug);
        if (isAJoin(plug)
                && plug.connection().id().compareTo(other.connection().id()) > 0
                && lineInTheFile(plug.track()).isPresent()
                && lineInTheFile(plug.track()).equals(lineInTheFile(other.track()))
                && Stream.of(plug, other)
                        .allMatch(end -> end.track().isSettled()
                                && !end.track().stated
                                && !end.track().jumpsAt(end.pos())
                                && !isASideRoad(end.track()))) {
            int here = plug.track().stretchAt(plug.pos()).metresAt(plug.pos());
            int there = other.track().stretchAt(other.pos()).metresAt(other.pos());
            plug.owner()
                    .in(faults)
                    .require(
                            Math.abs(here - there) <= 2 * Stretch.ROUNDING,
                            "is at " + here + " m, and joins " + other.owner().place() + " at " + there
                                    + " m of the same line, with no mileage change. A supplement's startKm settles it");
        }
    }

    private boolean isASideRoad(Alignment track) {
        return measured.contains(track)
                && Few.any(plugsOf.getOrDefault(track, List.of()), plug -> plug.isAnEnd() && !isAJoin(plug));
    }

    private boolean isAJoin(Plug plug) {
        return plug.isAnEnd() && plugs.other(plug).isAnEnd();
    }

    private boolean mayShareALine(Alignment known, Alignment next) {
        return lineInTheFile(known).isEmpty()
                || lineInTheFile(next).isEmpty()
                || lineInTheFile(known).equals(lineInTheFile(next));
    }

    /** A supplement that has zones on a line of the track's own id has measured it from its own beginning. */
    private boolean isAPlaceOfItsOwn(Alignment track) {
        return answers.hasZonesOn(track.track.id());
    }

    private Optional<String> lineInTheFile(Alignment track) {
        return Optional.ofNullable(linesInTheFile.get(track.track.id()));
    }

    private Optional<String> toldLine(Alignment track) {
        return answers.track(track.track.id()).map(Supplement.ForTrack::line).map(LineId::value);
    }
}
