package org.trackledger.core.network;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * How the tracks connect: the moves that are open to a walk from any spot.
 *
 * <p>Devices at one kilometrage are ordered in the way that protects least. A signal stands before points in the
 * direction that it faces, so it never governs traffic that trails in there, and opposed points stand toe to toe.
 */
final class Topology {
    /** A spot on a walk. {@code gap} counts the track's devices on its Up side, which tells co-located ones apart. */
    record Cursor(Heading heading, int gap) {}

    record Move(Met met, Cursor to) {}

    private static final int BEFORE_POINTS = 1;
    private static final int AFTER_POINTS = 3;

    private final Map<TrackId, Track> tracks = new HashMap<>();
    private final Map<TrackId, List<Device>> devices = new HashMap<>();
    private final Map<DeviceId, Integer> order = new HashMap<>();
    private final Map<Place, Place> joins = new HashMap<>();
    private final Map<Place, Points> branches = new HashMap<>();

    Topology(Layout layout) {
        layout.tracks().forEach(track -> {
            tracks.put(track.id(), track);
            devices.put(track.id(), new ArrayList<>());
        });
        layout.joins().forEach(join -> {
            joins.put(join.a(), join.b());
            joins.put(join.b(), join.a());
        });
        layout.points().forEach(points -> branches.put(points.branch(), points));
        Stream.<Device>concat(layout.signals().stream(), layout.points().stream())
                .sorted(comparing(Device::km).thenComparingInt(Topology::rank).thenComparing(Device::id, Id.ORDER))
                .forEach(device -> {
                    order.put(device.id(), on(device.track()).size());
                    on(device.track()).add(device);
                });
    }

    Step setOut(Heading heading) {
        int rank = heading.direction() == Direction.DOWN ? AFTER_POINTS : BEFORE_POINTS;
        return new Step(this, new Met.Outset(), new Cursor(heading, gapAt(heading.place(), rank)));
    }

    Step standAt(Heading heading) {
        int rank = heading.direction() == Direction.DOWN ? 0 : AFTER_POINTS + 1;
        return new Step(this, new Met.Outset(), new Cursor(heading, gapAt(heading.place(), rank)));
    }

    Stream<Step> legsOf(Points points) {
        return Stream.of(
                new Step(this, new Met.Outset(), past(points, points.facing().opposite())),
                new Step(this, new Met.Crossing(points, Lie.NORMAL, true), past(points, points.facing())),
                new Step(this, new Met.Crossing(points, Lie.REVERSE, true), into(points.branch())));
    }

    /** The points on a range, and those at no distance from its ends over joins, branches and other points. */
    Stream<Points> pointsReachedBy(Range range) {
        Set<Points> reached = new LinkedHashSet<>(pointsOn(range));
        Deque<Place> pending = new ArrayDeque<>(List.of(
                range.end(Direction.UP).place(), range.end(Direction.DOWN).place()));
        reached.forEach(points -> pending.add(points.branch()));
        Set<Place> seen = new HashSet<>();
        while (!pending.isEmpty()) {
            Place place = pending.remove();
            if (seen.add(place)) {
                for (Points points : pointsOn(new Range(place.track(), place.km(), place.km()))) {
                    reached.add(points);
                    pending.add(points.branch());
                }
                Optional.ofNullable(joins.get(place)).ifPresent(pending::add);
                Optional.ofNullable(branches.get(place)).map(Points::place).ifPresent(pending::add);
            }
        }
        return reached.stream();
    }

    List<Move> movesFrom(Cursor cursor) {
        Heading heading = cursor.heading();
        Direction direction = heading.direction();
        List<Device> line = on(heading.track());
        int index = direction == Direction.DOWN ? cursor.gap() : cursor.gap() - 1;
        Device next = index >= 0 && index < line.size() ? line.get(index) : null;
        Kilometrage stop =
                next == null ? track(heading.track()).range().end(direction).km() : next.km();
        if (!stop.equals(heading.km())) {
            Met along = new Met.Along(new Run(heading.track(), heading.km(), stop));
            return List.of(new Move(along, new Cursor(new Heading(heading.track(), stop, direction), cursor.gap())));
        }
        if (next instanceof Signal signal) {
            return List.of(new Move(new Met.Passing(signal), past(signal, index, direction)));
        }
        if (next instanceof Points points) {
            boolean facing = points.facing() == direction;
            Move through = new Move(new Met.Crossing(points, Lie.NORMAL, facing), past(points, index, direction));
            return facing
                    ? List.of(through, new Move(new Met.Crossing(points, Lie.REVERSE, true), into(points.branch())))
                    : List.of(through);
        }
        return movesOffTheEnd(cursor);
    }

    private List<Move> movesOffTheEnd(Cursor cursor) {
        Place end = cursor.heading().place();
        Place joined = joins.get(end);
        if (joined != null) {
            return movesFrom(into(joined));
        }
        Points points = branches.get(end);
        if (points != null) {
            return List.of(new Move(
                    new Met.Crossing(points, Lie.REVERSE, false),
                    past(points, points.facing().opposite())));
        }
        boolean buffered = track(end.track()).bufferStops().contains(end.km());
        return List.of(new Move(buffered ? Met.End.BUFFER_STOP : Met.End.OPEN_END, cursor));
    }

    private Cursor into(Place end) {
        return track(end.track()).range().from().equals(end.km())
                ? new Cursor(new Heading(end.track(), end.km(), Direction.DOWN), 0)
                : new Cursor(
                        new Heading(end.track(), end.km(), Direction.UP),
                        on(end.track()).size());
    }

    private Cursor past(Points points, Direction direction) {
        return past(points, requireNonNull(order.get(points.id())), direction);
    }

    private static Cursor past(Device device, int index, Direction direction) {
        return new Cursor(
                new Heading(device.track(), device.km(), direction), direction == Direction.DOWN ? index + 1 : index);
    }

    private List<Points> pointsOn(Range range) {
        int first = gapAt(new Place(range.track(), range.from()), BEFORE_POINTS);
        int last = gapAt(new Place(range.track(), range.to()), AFTER_POINTS);
        List<Points> found = new ArrayList<>();
        for (Device device : on(range.track()).subList(first, last)) {
            if (device instanceof Points points) {
                found.add(points);
            }
        }
        return found;
    }

    /** How many of the track's devices sort before that place and rank. */
    private int gapAt(Place place, int rank) {
        List<Device> line = on(place.track());
        int low = 0;
        int high = line.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            int byKm = line.get(middle).km().compareTo(place.km());
            if (byKm < 0 || (byKm == 0 && rank(line.get(middle)) < rank)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static int rank(Device device) {
        if (device instanceof Signal signal) {
            return signal.faces() == Direction.DOWN ? 0 : AFTER_POINTS;
        }
        return ((Points) device).facing() == Direction.UP ? BEFORE_POINTS : BEFORE_POINTS + 1;
    }

    private List<Device> on(TrackId track) {
        return requireNonNull(devices.get(track));
    }

    private Track track(TrackId id) {
        return requireNonNull(tracks.get(id));
    }
}
