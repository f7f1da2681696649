package org.trackledger.core.network;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** A stretch of one track, held with the lower kilometrage first. */
public record Range(TrackId track, Kilometrage from, Kilometrage to) {

    public Range(TrackId track, Kilometrage from, Kilometrage to) {
        this.track = track;
        this.from = from.min(to);
        this.to = from.max(to);
    }

    /** The same track as the fewest ranges, in one order, so that two descriptions can be compared. */
    public static List<Range> merged(Collection<Range> ranges) {
        if (ranges.size() < 2) {
            return List.copyOf(ranges);
        }
        Range[] sorted = ranges.toArray(new Range[0]);
        Arrays.sort(sorted, Range::inOrder);
        Deque<Range> merged = new ArrayDeque<>(sorted.length);
        for (Range range : sorted) {
            boolean continues = !merged.isEmpty() && merged.getLast().touches(range);
            merged.add(continues ? merged.removeLast().spanning(range) : range);
        }
        return List.copyOf(merged);
    }

    public Distance length() {
        return from.distanceTo(to);
    }

    /** The end that something travelling in {@code direction} leaves by. */
    public Heading end(Direction direction) {
        return new Heading(track, direction == Direction.DOWN ? to : from, direction);
    }

    /** Whether they share a metre of track. */
    public boolean overlaps(Range other) {
        return track.equals(other.track) && from.compareTo(other.to) < 0 && other.from.compareTo(to) < 0;
    }

    /** Whether they overlap, or meet end to end. */
    public boolean touches(Range other) {
        return track.equals(other.track) && from.compareTo(other.to) <= 0 && other.from.compareTo(to) <= 0;
    }

    public boolean contains(Place place) {
        return contains(new Range(place.track(), place.km(), place.km()));
    }

    public boolean contains(Range other) {
        return track.equals(other.track) && from.compareTo(other.from) <= 0 && other.to.compareTo(to) <= 0;
    }

    public Optional<Range> sharedWith(Range other) {
        return overlaps(other)
                ? Optional.of(new Range(track, from.max(other.from), to.min(other.to)))
                : Optional.empty();
    }

    Range spanning(Range other) {
        return new Range(track, from.min(other.from), to.max(other.to));
    }

    @Override
    public String toString() {
        return track + " " + from + " to " + to;
    }

    private static int inOrder(Range first, Range second) {
        return first.track.equals(second.track)
                ? first.from.compareTo(second.from)
                : Id.ORDER.compare(first.track, second.track);
    }
}
