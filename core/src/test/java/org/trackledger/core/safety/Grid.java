package org.trackledger.core.safety;

import static org.trackledger.core.fixture.RandomLayouts.POST_METRES;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Join;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.Layout;
import org.trackledger.core.network.Lie;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.Points;
import org.trackledger.core.network.Signal;
import org.trackledger.core.network.Track;
import org.trackledger.core.network.TrackId;

/**
 * A layout cut into cells between its posts, with every passage that a train can make from one cell to the next. It
 * reads only the layout's plain records, so that it cannot share a mistake with the ledger's own walks.
 *
 * <p>At one post a train meets the signals, then any trailing points, then any facing points. So one that trails in
 * from a branch has missed the signals.
 */
final class Grid {
    /** The track from a post to the next one Down. */
    record Cell(TrackId track, int post) {
        @Override
        public String toString() {
            return track + " " + post * POST_METRES + "+";
        }
    }

    record Travel(Cell cell, Direction direction) {
        /** Where something stands that is about to set out from there. */
        static Travel from(Heading start) {
            return new Travel(
                    new Cell(start.track(), post(start.km()) - (start.direction() == DOWN ? 0 : 1)), start.direction());
        }

        int postAhead() {
            return direction == DOWN ? cell.post + 1 : cell.post;
        }
    }

    sealed interface Meeting {}

    record AtSignal(Signal signal, boolean facing) implements Meeting {}

    record OverPoints(Points points, Lie leg, boolean facing, boolean legIsSiding) implements Meeting {}

    /** {@code from} is null for traffic from beyond an open end, and {@code to} is null where the track runs out. */
    record Passage(Travel from, List<Meeting> meetings, Travel to) {}

    final Layout layout;
    final List<Cell> cells = new ArrayList<>();
    final List<Passage> passages = new ArrayList<>();
    final List<Passage> fromOpenEnds = new ArrayList<>();
    private final Map<TrackId, Track> tracks = new HashMap<>();
    private final Map<Place, Place> joins = new HashMap<>();
    private final Map<Travel, List<Passage>> outOf = new HashMap<>();
    private final Map<Travel, List<Passage>> into = new HashMap<>();

    private Chart chart;

    Grid(Layout layout) {
        this.layout = layout;
        layout.tracks().forEach(track -> tracks.put(track.id(), track));
        for (Join join : layout.joins()) {
            joins.put(join.a(), join.b());
            joins.put(join.b(), join.a());
        }
        layout.tracks().forEach(this::cut);
    }

    static int post(Kilometrage km) {
        if (km.metres() % POST_METRES != 0) {
            throw new IllegalArgumentException(km + " is not at a post");
        }
        return km.metres() / POST_METRES;
    }

    static Kilometrage km(int post) {
        return new Kilometrage(post * POST_METRES);
    }

    List<Passage> outOf(Travel travel) {
        return outOf.getOrDefault(travel, List.of());
    }

    List<Passage> into(Travel travel) {
        return into.getOrDefault(travel, List.of());
    }

    Track trackOf(Cell cell) {
        return tracks.get(cell.track);
    }

    boolean isWithRunning(Travel travel) {
        return runs(trackOf(travel.cell), travel.direction);
    }

    private static boolean runs(Track track, Direction direction) {
        return track.running() != (direction == DOWN ? Track.Running.UP : Track.Running.DOWN);
    }

    private void cut(Track track) {
        for (int post = post(track.from()); post < post(track.to()); post++) {
            Cell cell = new Cell(track.id(), post);
            cells.add(cell);
            for (Direction direction : Direction.values()) {
                Travel from = new Travel(cell, direction);
                arrive(from, List.of(), new Place(track.id(), km(from.postAhead())), direction);
            }
        }
        for (Kilometrage km : List.of(track.from(), track.to())) {
            Place end = new Place(track.id(), km);
            boolean open = !joins.containsKey(end)
                    && pointsWithBranch(end).isEmpty()
                    && !track.bufferStops().contains(km);
            if (open && runs(track, inwardAt(end))) {
                arrive(null, List.of(), end, inwardAt(end));
            }
        }
    }

    private void arrive(Travel from, List<Meeting> earlier, Place place, Direction direction) {
        List<Meeting> met = new ArrayList<>(earlier);
        layout.signals().stream()
                .filter(signal ->
                        signal.track().equals(place.track()) && signal.km().equals(place.km()))
                .forEach(signal -> met.add(new AtSignal(signal, signal.faces() == direction)));
        pointsAt(place)
                .filter(points -> points.facing() != direction)
                .forEach(points -> met.add(over(points, Lie.NORMAL, false)));
        divide(from, met, place, direction);
    }

    private void divide(Travel from, List<Meeting> met, Place place, Direction direction) {
        Points facing = pointsAt(place)
                .filter(points -> points.facing() == direction)
                .findFirst()
                .orElse(null);
        if (facing == null) {
            leave(from, met, place, direction);
        } else {
            leave(from, plus(met, over(facing, Lie.NORMAL, true)), place, direction);
            arrive(from, plus(met, over(facing, Lie.REVERSE, true)), facing.branch(), inwardAt(facing.branch()));
        }
    }

    private void leave(Travel from, List<Meeting> met, Place place, Direction direction) {
        Track track = tracks.get(place.track());
        if (!place.km().equals(direction == DOWN ? track.to() : track.from())) {
            int post = post(place.km()) - (direction == DOWN ? 0 : 1);
            add(new Passage(from, met, new Travel(new Cell(track.id(), post), direction)));
        } else if (joins.containsKey(place)) {
            arrive(from, met, joins.get(place), inwardAt(joins.get(place)));
        } else {
            pointsWithBranch(place)
                    .ifPresentOrElse(
                            points -> divide(
                                    from,
                                    plus(met, over(points, Lie.REVERSE, false)),
                                    new Place(points.track(), points.km()),
                                    points.facing() == DOWN ? UP : DOWN),
                            () -> add(new Passage(from, met, null)));
        }
    }

    private void add(Passage passage) {
        passages.add(passage);
        (passage.from == null ? fromOpenEnds : outOf.computeIfAbsent(passage.from, key -> new ArrayList<>()))
                .add(passage);
        if (passage.to != null) {
            into.computeIfAbsent(passage.to, key -> new ArrayList<>()).add(passage);
        }
    }

    private OverPoints over(Points points, Lie leg, boolean facing) {
        TrackId track = leg == Lie.NORMAL ? points.track() : points.branch().track();
        return new OverPoints(points, leg, facing, tracks.get(track).kind() == Track.Kind.SIDING);
    }

    private Stream<Points> pointsAt(Place place) {
        return layout.points().stream()
                .filter(points ->
                        points.track().equals(place.track()) && points.km().equals(place.km()));
    }

    private Optional<Points> pointsWithBranch(Place end) {
        return layout.points().stream()
                .filter(points -> points.branch().equals(end))
                .findFirst();
    }

    private Direction inwardAt(Place end) {
        return tracks.get(end.track()).from().equals(end.km()) ? DOWN : UP;
    }

    private static List<Meeting> plus(List<Meeting> met, Meeting next) {
        return Stream.concat(met.stream(), Stream.of(next)).toList();
    }

    Chart chart() {
        if (chart == null) {
            chart = new Chart(this);
        }
        return chart;
    }
}
