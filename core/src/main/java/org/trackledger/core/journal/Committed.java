package org.trackledger.core.journal;

import java.time.Instant;
import java.time.InstantSource;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.occupancy.Railway;

/** The railway as the journal's durable entries leave it. */
public record Committed(long position, Instant time, Railway railway) {
    public static final Committed NOTHING = new Committed(0, Instant.EPOCH, Railway.EMPTY);

    public Committed after(Entry entry) {
        return new Committed(entry.position(), entry.recordedAt(), railway.after(entry.events()));
    }

    /** The time for the next entry: the clock's, unless it has been set back. */
    Instant timeOr(InstantSource clock) {
        return Collections.max(List.of(clock.instant().truncatedTo(ChronoUnit.MILLIS), time));
    }
}
