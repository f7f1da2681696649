package org.trackledger.core.network;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** A stretch of one track, travelled from one end to the other. */
public record Run(TrackId track, Kilometrage from, Kilometrage to) {
    /** The same travel as the fewest runs, in one order. */
    public static List<Run> merged(Collection<Run> runs) {
        if (runs.size() < 2) {
            return List.copyOf(runs);
        }
        return Stream.of(Direction.values())
                .flatMap(direction ->
                        Range.merged(runs.stream()
                                        .filter(run -> run.direction() == direction)
                                        .map(Run::range)
                                        .toList())
                                .stream()
                                .map(range -> new Run(
                                        range.track(),
                                        range.end(direction.opposite()).km(),
                                        range.end(direction).km())))
                .toList();
    }

    public Range range() {
        return new Range(track, from, to);
    }

    public Direction direction() {
        return to.compareTo(from) > 0 ? Direction.DOWN : Direction.UP;
    }

    public Run reversed() {
        return new Run(track, to, from);
    }

    /** Whether they share a metre of track, in the same direction. */
    public boolean runsWith(Run other) {
        return direction() == other.direction() && range().overlaps(other.range());
    }
}
