package org.trackledger.api.railml;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.api.railml.Stretch.Datum;
import org.trackledger.core.input.Faults;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.TrackId;

/** The kilometrage along one railML track. Ours cannot jump within a track, so each mileage change starts another. */
final class Alignment {
    /** @param sign 1 if the kilometrage rises with {@code pos}, which makes railML's "up" our Down */
    record Piece(TrackId id, int from, int to, int startMetres, int sign) {
        Place at(int pos) {
            return new Place(id, new Kilometrage(startMetres + sign * (pos - from)));
        }

        Direction direction(boolean risingPos) {
            return risingPos == (sign > 0) ? Direction.DOWN : Direction.UP;
        }
    }

    final Element track;
    final Element begin;
    final Element end;
    final List<Stretch> stretches = new ArrayList<>();

    /** Empty until {@link #finish}. */
    final List<Piece> pieces = new ArrayList<>();

    /** Whether the supplement gave its kilometrage, which overrules the file's. */
    final boolean stated;

    /** Whether it is under a metre long in the file. */
    final boolean lengthened;

    private final List<Element> changes;
    private final Map<Integer, List<Element>> pointsByPos = new HashMap<>();
    private final Faults faults;
    private final int first;
    private final int last;

    Alignment(
            Element track,
            Element begin,
            Element end,
            boolean trustAbsPos,
            Supplement.@Nullable ForTrack told,
            Faults faults) {
        this.track = track;
        this.begin = begin;
        this.end = end;
        this.faults = faults;
        Stream.of(begin, end)
                .forEach(terminal ->
                        terminal.in(faults).require(terminal.has("pos") || terminal.equals(begin), "has no pos"));
        first = begin.metres("pos", faults).orElse(0);
        int given = end.metres("pos", faults).orElse(first);
        end.in(faults)
                .require(given >= first, "has pos " + given + ", which is before the track's beginning at " + first);
        lengthened = given <= first;
        last = Math.max(given, first + 1);
        changes = track.all("mileageChange")
                .filter(change -> position(change).isPresent())
                .sorted(comparing(this::posOn))
                .toList();
        Stream.of("switch", "crossing")
                .flatMap(track::all)
                .forEach(points -> points.metres("pos", new Faults())
                        .ifPresent(pos -> pointsByPos
                                .computeIfAbsent(pos, none -> new ArrayList<>())
                                .add(points)));
        Kilometrage start = told == null ? null : told.startKm();
        int toldSign = told != null && told.falling() ? -1 : 0;
        stated = start != null;
        if (start != null) {
            track.in(faults)
                    .require(
                            changes.isEmpty(),
                            "has a mileage change, so its absPos must give its kilometrage, and a startKm cannot");
            stretches.add(new Stretch(first, last));
            stretches.get(0).settle(first, start.metres(), toldSign == 0 ? 1 : toldSign);
        } else {
            divide(trustAbsPos ? evidence() : List.of(), toldSign);
            track.in(faults)
                    .require(
                            toldSign == 0 || isFixed(),
                            "is falling by the supplement, which must give the startKm that it falls from");
        }
    }

    /** From everything on the track that has both a pos and an absPos, its ends first. */
    private List<Datum> evidence() {
        return Stream.concat(Stream.of(begin, end), track.descendants())
                .distinct()
                .filter(any -> any.has("absPos")
                        && !any.name.equals("mileageChange")
                        && any.evidence("absPosOffset", faults).orElse(0) == 0)
                .flatMap(any -> (any.equals(begin) ? Optional.of(first) : any.evidence("pos", new Faults()))
                                .filter(pos -> pos >= first && pos <= last)
                                .flatMap(pos -> any.evidence("absPos", faults)
                                        .map(metres -> new Datum(pos, metres, any, "absPos")))
                                .stream())
                .toList();
    }

    private void divide(List<Datum> evidence, int toldSign) {
        Set<Integer> jumps = changes.stream().map(this::posOn).collect(Collectors.toSet());
        for (int index = 0; index <= changes.size(); index++) {
            Element opening = index == 0 ? begin : changes.get(index - 1);
            Element closing = index == changes.size() ? end : changes.get(index);
            Stretch stretch =
                    new Stretch(index == 0 ? first : posOn(opening), index == changes.size() ? last : posOn(closing));
            opening.in(faults).require(index == 0 || opening.has("absPos"), "has no absPos to go on from");
            if (stretch.from == stretch.to) {
                continue;
            }
            List<Datum> data = new ArrayList<>();
            if (index > 0) {
                opening.metres("absPos", faults)
                        .ifPresent(metres -> data.add(new Datum(stretch.from, metres, opening, "absPos")));
            }
            evidence.stream()
                    .filter(datum ->
                            datum.pos() >= stretch.from && datum.pos() <= stretch.to && !jumps.contains(datum.pos()))
                    .forEach(data::add);
            closing.metres("absPosIn", faults)
                    .ifPresent(metres -> data.add(new Datum(stretch.to, metres, closing, "absPosIn")));
            stretch.sign = stretches.isEmpty() && toldSign != 0
                    ? toldSign
                    : signAt(opening)
                            .or(() -> signAt(begin).filter(any -> stretches.isEmpty()))
                            .orElse(0);
            stretch.weigh(data, changes.isEmpty() ? ". A supplement's startKm settles it" : "", faults);
            stretches.add(stretch);
        }
        for (Element change : changes) {
            // Tools give what stands at a change the kilometrage of either side.
            List<Integer> sides = Stream.of("absPosIn", "absPos")
                    .flatMap(side -> change.metres(side, new Faults()).stream())
                    .toList();
            evidence.stream()
                    .filter(datum -> datum.pos() == posOn(change)
                            && sides.size() == 2
                            && sides.stream().noneMatch(side -> Math.abs(side - datum.metres()) <= Stretch.ROUNDING))
                    .forEach(datum -> change.in(faults)
                            .add("has neither side at " + datum.metres() + ", which is the absPos of "
                                    + datum.source().place()));
        }
        shareDirection();
    }

    private static Optional<Integer> signAt(Element element) {
        return element.get("absDir").map(Map.of("raising", 1, "falling", -1)::get);
    }

    /** A stretch that does not show its direction has that of the one before it, or else after it. */
    void shareDirection() {
        int sign = stretches.stream()
                .mapToInt(stretch -> stretch.sign)
                .filter(any -> any != 0)
                .findFirst()
                .orElse(0);
        for (Stretch stretch : stretches) {
            sign = stretch.sign == 0 ? sign : stretch.sign;
            stretch.sign = sign;
        }
    }

    /** Whether any of it has a kilometrage. */
    boolean isFixed() {
        return Few.any(stretches, Stretch::isFixed);
    }

    boolean isSettled() {
        return stretches.stream().allMatch(stretch -> stretch.isFixed() && stretch.sign != 0);
    }

    /** The kilometrage just past an end, which a mileage change there alters. */
    Optional<Integer> jumpBeyond(Element terminal) {
        return changes.stream()
                .filter(change -> posOn(change) == posOf(terminal))
                .findFirst()
                .flatMap(change -> change.metres(terminal.equals(end) ? "absPos" : "absPosIn", faults));
    }

    /** Its pos, a metre on if rounding would put it level with points that it stands just to one side of. */
    Optional<Integer> positionBesidePoints(Element signal) {
        return position(signal).map(pos -> {
            int side = pointsByPos.getOrDefault(pos, List.of()).stream()
                    .mapToInt(points -> Double.compare(exactPos(signal), exactPos(points)))
                    .sum();
            return Math.max(first, Math.min(last, pos + Integer.signum(side)));
        });
    }

    private static double exactPos(Element element) {
        return Double.parseDouble(element.get("pos").orElseThrow());
    }

    boolean jumpsAt(int pos) {
        return Few.any(changes, change -> posOn(change) == pos);
    }

    Stretch stretchAt(int pos) {
        return stretches.stream()
                .filter(stretch -> pos <= stretch.to)
                .findFirst()
                .orElse(stretches.get(stretches.size() - 1));
    }

    void finish() {
        stretches.forEach(stretch -> pieces.add(
                new Piece(nextId(), stretch.from, stretch.to, stretch.metresAt(stretch.from), stretch.sign)));
    }

    Optional<Place> place(Element element) {
        return position(element).map(pos -> pieceAt(pos).at(pos));
    }

    private int posOn(Element change) {
        return change.metres("pos", new Faults()).orElse(first);
    }

    private TrackId nextId() {
        return new TrackId(track.id() + (pieces.isEmpty() ? "" : "~" + (pieces.size() + 1)));
    }

    /** Makes two tracks of one, because points cannot branch to their own through track. */
    void cutAt(int pos) {
        Piece whole = pieceAt(pos);
        if (pos > whole.from() && pos < whole.to()) {
            int index = pieces.indexOf(whole);
            pieces.add(
                    index + 1,
                    new Piece(nextId(), pos, whole.to(), whole.at(pos).km().metres(), whole.sign()));
            pieces.set(index, new Piece(whole.id(), whole.from(), pos, whole.startMetres(), whole.sign()));
        }
    }

    Piece pieceAt(int pos) {
        return pieces.stream().filter(piece -> pos <= piece.to()).findFirst().orElse(pieces.get(pieces.size() - 1));
    }

    int posOf(Element terminal) {
        return terminal.equals(begin) ? first : last;
    }

    Place placeOf(Element terminal) {
        return pieceAt(posOf(terminal)).at(posOf(terminal));
    }

    /** Its pos, if that is on the track. */
    Optional<Integer> position(Element element) {
        element.in(faults).require(element.get("pos").isPresent(), "has no pos");
        Optional<Integer> pos = element.metres("pos", faults);
        Optional<Integer> within = pos.filter(at -> at >= first && at <= last);
        pos.ifPresent(at -> element.in(faults)
                .require(
                        within.isPresent(),
                        "lies at pos " + at + ", beyond the end of track " + track.id() + ", which runs from " + first
                                + " to " + last));
        return within;
    }
}
