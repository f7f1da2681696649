package org.trackledger.core.journal;

import java.util.OptionalLong;
import org.axonframework.eventhandling.TrackingToken;
import org.jspecify.annotations.Nullable;

/** How far a processor has got: an entry's position, and an index among its messages. */
public record JournalToken(long entry, int index) implements TrackingToken {
    /** The token of an entry's closing message. */
    public static JournalToken after(long position) {
        return new JournalToken(position, Integer.MAX_VALUE);
    }

    @Override
    public boolean covers(@Nullable TrackingToken other) {
        return !(other instanceof JournalToken token)
                || entry > token.entry
                || (entry == token.entry && index >= token.index);
    }

    @Override
    public OptionalLong position() {
        return OptionalLong.of(entry);
    }

    @Override
    public TrackingToken lowerBound(TrackingToken other) {
        return covers(other) ? other : this;
    }

    @Override
    public TrackingToken upperBound(TrackingToken other) {
        return covers(other) ? this : other;
    }
}
