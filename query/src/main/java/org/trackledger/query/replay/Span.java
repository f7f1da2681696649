package org.trackledger.query.replay;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.journal.Rewind;
import org.trackledger.query.history.History;
import org.trackledger.query.reading.Reading;

/**
 * A period, as times and as positions.
 *
 * @param after the last position before it
 * @param last the last position in it
 */
public record Span(Instant from, Instant to, long after, long last) {
    /** With no {@code from} it begins with the journal, and with no {@code to} it ends with the reading. */
    public static Span of(@Nullable Instant from, @Nullable Instant to, History history, Reading reading) {
        if (from != null && to != null && to.isBefore(from)) {
            throw new BadInput("to", "is before `from`");
        }
        Rewind rewind = history.rewind();
        boolean open = to == null || !to.isBefore(reading.now());
        Instant end = open ? reading.now() : requireNonNull(to);
        long last = open ? reading.position() : Math.min(reading.position(), rewind.positionAt(end));
        Instant start = from != null
                ? from
                : history.feed().read(0, 1).stream()
                        .map(first -> first.entry().recordedAt())
                        .findFirst()
                        .orElse(end);
        return new Span(
                start.isAfter(end) ? end : start, end, Math.min(last, rewind.positionAt(start.minusNanos(1))), last);
    }
}
