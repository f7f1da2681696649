package org.trackledger.core.network;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Between positions on the earth and places on the track. Over a few kilometres, the earth is taken to be flat. */
public final class Geography {
    private static final double METRES_IN_A_DEGREE = 111_195;

    /** @param downBearing of a Down train there, in degrees from north */
    public record Nearest(Place place, double metresOff, double downBearing) {}

    private record Leg(Coordinate from, Coordinate to) {}

    private final Map<TrackId, List<Leg>> legs = new LinkedHashMap<>();

    Geography(Layout layout) {
        layout.coordinates().stream()
                .sorted(comparing(Coordinate::km))
                .collect(groupingBy(Coordinate::track, LinkedHashMap::new, Collectors.toList()))
                .forEach((track, along) -> legs.put(
                        track,
                        IntStream.range(1, along.size())
                                .mapToObj(index -> new Leg(along.get(index - 1), along.get(index)))
                                .toList()));
    }

    /** The nearest place on each track that comes within some distance. */
    public List<Nearest> near(Position position, double metres) {
        double reach = metres / METRES_IN_A_DEGREE;
        double latitude = position.latitude().value();
        return legs.values().stream()
                .flatMap(track -> track.stream()
                        .filter(leg -> Math.min(
                                                        leg.from.latitude().value(),
                                                        leg.to.latitude().value())
                                                - reach
                                        <= latitude
                                && latitude
                                        <= Math.max(
                                                        leg.from.latitude().value(),
                                                        leg.to.latitude().value())
                                                + reach)
                        .map(leg -> nearest(position, leg, leg.from.km(), leg.to.km()))
                        .filter(found -> found.metresOff() <= metres)
                        .min(comparingDouble(Nearest::metresOff))
                        .stream())
                .toList();
    }

    /** How far a position is from the nearest of some ranges. It is empty unless coordinates span them all. */
    public OptionalDouble metresFrom(List<Range> ranges, Position position) {
        if (!ranges.stream().allMatch(this::spans)) {
            return OptionalDouble.empty();
        }
        return ranges.stream()
                .flatMap(range -> requireNonNull(legs.get(range.track())).stream()
                        .filter(leg -> range.touches(new Range(range.track(), leg.from.km(), leg.to.km())))
                        .map(leg -> nearest(
                                position,
                                leg,
                                leg.from.km().max(range.from()),
                                leg.to.km().min(range.to()))))
                .mapToDouble(Nearest::metresOff)
                .min();
    }

    public static double metresBetween(Position first, Position second) {
        return Math.hypot(east(first, second), north(first, second));
    }

    private boolean spans(Range range) {
        List<Leg> track = legs.getOrDefault(range.track(), List.of());
        return !track.isEmpty()
                && new Range(
                                range.track(),
                                track.get(0).from.km(),
                                track.get(track.size() - 1).to.km())
                        .contains(range);
    }

    private static Nearest nearest(Position position, Leg leg, Kilometrage least, Kilometrage most) {
        double x = east(position, leg.from.position());
        double y = north(position, leg.from.position());
        double across = east(position, leg.to.position()) - x;
        double up = north(position, leg.to.position()) - y;
        int start = leg.from.km().metres();
        double length = leg.to.km().metres() - start;
        double foot = start - length * (x * across + y * up) / Math.max(1e-9, across * across + up * up);
        int metres = (int) Math.round(Math.max(least.metres(), Math.min(most.metres(), foot)));
        double share = (metres - start) / length;
        return new Nearest(
                new Place(leg.from.track(), new Kilometrage(metres)),
                Math.hypot(x + share * across, y + share * up),
                Math.toDegrees(Math.atan2(across, up)));
    }

    private static double east(Position from, Position to) {
        return Math.IEEEremainder(to.longitude().value() - from.longitude().value(), 360)
                * METRES_IN_A_DEGREE
                * Math.cos(Math.toRadians(from.latitude().value()));
    }

    private static double north(Position from, Position to) {
        return (to.latitude().value() - from.latitude().value()) * METRES_IN_A_DEGREE;
    }
}
