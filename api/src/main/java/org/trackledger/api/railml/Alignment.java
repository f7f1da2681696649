package org.trackledger.api.railml;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.input.Faults;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.TrackId;

/** The kilometrage along one railML track. Ours cannot jump within a track, so each mileage change starts another. */
final class Alignment {
    /** Positions are rounded to the metre, so two accounts of one can differ by this. */
    private static final int ROUNDING = 1;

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
    final List<Piece> pieces = new ArrayList<>();

    /** Whether its kilometrage is a real one, and not just the distance from its beginning. */
    final boolean surveyed;

    /** Whether some piece has a kilometrage at one end only, and nothing to say which way it runs from there. */
    boolean presumesRising;

    private final Faults faults;
    private final boolean fromAbsPos;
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
        first = begin.metres("pos", faults).orElse(0);
        last = end.metres("pos", faults).orElse(first);
        end.in(faults).require(last > first, "must have a pos at least a metre beyond the track's beginning");
        Optional<Integer> absPos = begin.metres("absPos", faults).filter(any -> trustAbsPos);
        Kilometrage stated = told == null ? null : told.startKm();
        fromAbsPos = stated == null && absPos.isPresent();
        surveyed = stated != null || fromAbsPos;
        if (fromAbsPos) {
            followMileage(absPos.orElseThrow(), told != null && told.falling());
        } else {
            track.in(faults)
                    .require(
                            changes().isEmpty(),
                            "has a mileage change, so its absPos must give its kilometrage, and a startKm cannot");
            track.in(faults)
                    .require(
                            told == null || !told.falling() || stated != null,
                            "is falling by the supplement, which must give the startKm that it falls from");
            add(
                    first,
                    last,
                    stated == null ? first : stated.metres(),
                    stated != null && told != null && told.falling() ? -1 : 1);
        }
    }

    private List<Element> changes() {
        return track.all("mileageChange")
                .sorted(comparing(change -> change.metres("pos", new Faults()).orElse(0)))
                .toList();
    }

    private void followMileage(int start, boolean toldItFalls) {
        int from = first;
        int metres = start;
        Optional<Integer> said = toldItFalls ? Optional.of(-1) : signAt(begin);
        for (Element change : changes()) {
            int pos = position(change).orElse(from);
            Optional<Integer> out = change.metres("absPos", faults);
            change.in(faults).require(out.isPresent(), "has no absPos to go on from");
            if (pos > from) {
                reach(from, pos, metres, said, change, "absPosIn");
                said = Optional.empty();
            } else {
                // At a track's beginning, tools give the track the kilometrage of either side.
                int here = metres;
                change.in(faults)
                        .require(
                                Stream.of(change.metres("absPosIn", faults).or(() -> Optional.of(here)), out)
                                        .flatMap(Optional::stream)
                                        .anyMatch(side -> Math.abs(side - here) <= ROUNDING),
                                "has neither side at " + here + ", which is the kilometrage there");
            }
            from = pos;
            metres = out.orElse(metres);
            said = signAt(change).isPresent() ? signAt(change) : said;
        }
        if (last > from || pieces.isEmpty()) {
            reach(from, last, metres, said, end, "absPos");
        }
    }

    private static Optional<Integer> signAt(Element element) {
        return element.get("absDir").map(Map.of("raising", 1, "falling", -1)::get);
    }

    /** Adds a piece, whose far end's kilometrage must be its length away, in any direction that was {@code said}. */
    private void reach(int from, int to, int metres, Optional<Integer> said, Element at, String attribute) {
        Optional<Integer> arrives = at.metres(attribute, faults);
        Optional<Integer> known = arrives.filter(there -> there != metres)
                .map(there -> there < metres ? -1 : 1)
                .or(() -> said)
                .or(() -> pieces.stream().map(Piece::sign).reduce((earlier, later) -> later));
        presumesRising |= known.isEmpty();
        int sign = known.orElse(1);
        at.in(faults)
                .require(
                        said.orElse(sign) == sign,
                        "its " + attribute + " shows the kilometrage " + (sign > 0 ? "rising" : "falling")
                                + ", against the absDir or the supplement");
        arrives.map(there -> Math.abs(there - metres))
                .ifPresent(apart -> at.in(faults)
                        .require(
                                Math.abs(apart - (to - from)) <= ROUNDING,
                                "its " + attribute + " is " + apart + " m on, where its pos is " + (to - from)
                                        + " m on, with no mileage change between"
                                        + (changes().isEmpty() ? ". A supplement's startKm settles it" : "")));
        add(from, to, metres, sign);
    }

    private void add(int from, int to, int metres, int sign) {
        pieces.add(new Piece(nextId(), from, to, metres, sign));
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

    /** The same, where any absPos that it has must agree. */
    Optional<Integer> checkedPosition(Element element) {
        Optional<Integer> pos = position(element);
        if (fromAbsPos && pos.isPresent()) {
            element.metres("absPos", faults)
                    .ifPresent(stated -> element.in(faults)
                            .require(
                                    pieces.stream()
                                            .anyMatch(piece -> pos.get() >= piece.from()
                                                    && pos.get() <= piece.to()
                                                    && Math.abs(piece.at(pos.get())
                                                                            .km()
                                                                            .metres()
                                                                    - stated)
                                                            <= ROUNDING),
                                    "has absPos " + stated + ", where its pos puts it at "
                                            + pieceAt(pos.get())
                                                    .at(pos.get())
                                                    .km()
                                                    .metres()));
        }
        return pos;
    }
}
