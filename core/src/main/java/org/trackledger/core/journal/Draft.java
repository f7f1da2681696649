package org.trackledger.core.journal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityEvent;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.journal.format.Recorded;
import org.trackledger.core.occupancy.Railway;

/** The committed journal, overlaid by a batch that is not yet durable. Dropping it undoes the batch. */
final class Draft {
    private final long base;
    private final Past past;
    private final List<Recorded> entries = new ArrayList<>();
    private final Map<Past.Key, Entry> keys = new HashMap<>();
    private Committed state;

    Draft(Committed committed, Past past) {
        this.base = committed.position();
        this.state = committed;
        this.past = past;
    }

    long base() {
        return base;
    }

    /** What will be committed if the batch is. */
    Committed state() {
        return state;
    }

    List<Recorded> entries() {
        return entries;
    }

    /** @param after the railway with the entry's events applied */
    void add(Entry entry, Railway after) {
        Recorded recorded = Recorded.of(entry);
        state = state.after(entry, after);
        entries.add(recorded);
        Past.Key.of(entry).ifPresent(key -> keys.put(key, entry));
    }

    void skipANumber() {
        Railway was = state.railway();
        state = new Committed(
                state.position(),
                state.time(),
                state.networkPosition(),
                new Railway(
                        was.network(),
                        was.occupancy(),
                        was.traffic(),
                        was.desks(),
                        was.notices(),
                        was.tokens(),
                        was.lastNumber() + 1));
    }

    Optional<Entry> entryWith(Past.Key key) {
        return Optional.ofNullable(keys.get(key)).or(() -> past.entryWith(key, base));
    }

    Optional<AuthorityState> authority(AuthorityId id) {
        return state.railway().occupancy().find(id).or(() -> AuthorityState.replay(history(id, state.position())));
    }

    List<AuthorityEvent> history(AuthorityId id, long upTo) {
        Stream<Entry> pending = entries.stream().map(Recorded::entry).filter(entry -> entry.position() <= upTo);
        return Stream.concat(past.entriesOf(id, Math.min(base, upTo)), pending)
                .flatMap(entry -> entry.eventsOf(id))
                .toList();
    }
}
