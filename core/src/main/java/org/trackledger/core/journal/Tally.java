package org.trackledger.core.journal;

import org.pcollections.TreePMap;
import org.trackledger.core.authority.AuthorityEvent;
import org.trackledger.core.decision.Event;
import org.trackledger.core.input.Internal;
import org.trackledger.core.journal.format.Entry;

/**
 * How many events each aggregate has had, so that a stream can number them from any position. Authorities are left out,
 * since there is no end to them, and the index can count one's events when it is asked.
 */
@Internal
public record Tally(TreePMap<String, Long> counts) {
    public static final Tally NONE = new Tally(TreePMap.empty());

    public long of(Origin origin) {
        return counts.getOrDefault(origin.id(), 0L);
    }

    public Tally after(Event event) {
        if (event instanceof AuthorityEvent) {
            return this;
        }
        return plus(Origin.of(event), 1);
    }

    Tally plus(Origin origin, int events) {
        return new Tally(counts.plus(origin.id(), of(origin) + events));
    }

    Tally after(Entry entry) {
        Tally tally = this;
        for (Event event : entry.events()) {
            tally = tally.after(event);
        }
        return tally;
    }
}
