package org.trackledger.query.reading;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Which state a query reads: the present, unless it names a {@code position} or a time.
 *
 * @param minPosition one that another node has answered, which this node must reach first
 */
public record Moment(
        @Nullable Long minPosition,
        @Nullable Long position,
        @Nullable Instant at) {
    public static final Moment NOW = new Moment(null, null, null);

    public static Moment of(long position) {
        return new Moment(null, position, null);
    }

    public boolean isPast() {
        return position != null || at != null;
    }
}
