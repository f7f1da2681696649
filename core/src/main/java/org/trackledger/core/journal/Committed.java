package org.trackledger.core.journal;

import java.time.Instant;
import java.time.InstantSource;
import java.time.temporal.ChronoUnit;
import org.trackledger.core.input.Internal;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.occupancy.Railway;

/**
 * The railway as the journal's durable entries leave it.
 *
 * @param networkPosition of the entry that published its network, or 0
 */
public record Committed(long position, Instant time, long networkPosition, Railway railway, Tally tally) {
    public static final Committed NOTHING = new Committed(0, Instant.EPOCH, 0, Railway.EMPTY);

    public Committed(long position, Instant time, long networkPosition, Railway railway) {
        this(position, time, networkPosition, railway, Tally.NONE);
    }

    public Committed after(Entry entry) {
        return after(entry, railway.after(entry.events()));
    }

    /** For a caller that has already applied the entry's events. */
    @Internal
    public Committed after(Entry entry, Railway applied) {

        return new Committed(
                entry.position(),
                entry.recordedAt(),
                entry.publishesANetwork() ? entry.position() : networkPosition,
                applied,
                tally.after(entry));
    }

    /** The time for the next entry: the clock's, unless it has been set back. */
    @Internal
    public Instant timeOr(InstantSource clock) {
        Instant now = clock.instant().truncatedTo(ChronoUnit.MILLIS);
        return now.isBefore(time) ? time : now;
    }
}
