package org.trackledger.query.replay;

import java.util.Iterator;
import org.trackledger.core.journal.format.Recorded;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.query.history.Concerns;
import org.trackledger.query.history.History;
import org.trackledger.query.reading.Reading;

/** Steps through the journal from any position, an entry at a time, holding only the railway. */
public final class Replay implements Iterator<Frame> {
    private final History history;
    private final Reading reading;
    private final Iterator<Recorded> entries;
    private Railway railway;

    public Replay(History history, Reading reading, long after, long last) {
        this(
                history,
                reading,
                history.rewind().to(after).railway(),
                history.feed().between(after, last).iterator());
    }

    /** Through only some of the entries. Its railway is then right only about what those concern. */
    public Replay(History history, Reading reading, Railway start, Iterator<Recorded> entries) {
        this.history = history;
        this.reading = reading;
        this.railway = start;
        this.entries = entries;
    }

    /** As the last frame left it. */
    public Railway railway() {
        return railway;
    }

    @Override
    public boolean hasNext() {
        return entries.hasNext();
    }

    @Override
    public Frame next() {
        Concerns next = Concerns.of(entries.next().entry(), railway, id -> history.ended(id, reading));
        railway = next.after();
        return new Frame(next.entry(), next.before(), next.after(), next.authorities());
    }
}
