package org.trackledger.core.journal.sequencing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.trackledger.core.admin.AdminEvent.NumbersSpent;
import org.trackledger.core.authority.AuthorityEvent;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.journal.Committed;
import org.trackledger.core.journal.Past;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.occupancy.Railway;

/** The committed journal, overlaid by a batch that is not yet durable. Dropping it undoes the batch. */
public final class Draft {
    private final long base;
    private final Past index;
    private final Past past;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<Past.Key, Entry> keys = new HashMap<>();
    private Committed state;

    public Draft(Committed committed, Past index) {
        this(committed, index, index);
    }

    private Draft(Committed from, Past index, Past before) {
        this.base = from.position();
        this.state = from;
        this.index = index;
        this.past = new Overlay(before, base, entries, keys);
    }

    /** A draft on top of this one, which must take no more entries. Everything before this one must be committed. */
    Draft next() {
        return new Draft(state, index, new Overlay(index, base, entries, keys));
    }

    /** It holds no draft, or each would keep all before it in memory. */
    private record Overlay(Past under, long base, List<Entry> entries, Map<Past.Key, Entry> keys) implements Past {
        @Override
        public Optional<Entry> entryWith(Key key, long upTo) {
            return Optional.ofNullable(keys.get(key))
                    .filter(entry -> entry.position() <= upTo)
                    .or(() -> under.entryWith(key, Math.min(base, upTo)));
        }

        @Override
        public Stream<Entry> entriesOf(AuthorityId authority, long upTo) {
            return Stream.concat(
                    under.entriesOf(authority, Math.min(base, upTo)),
                    entries.stream().filter(entry -> entry.position() <= upTo));
        }
    }

    long base() {
        return base;
    }

    /** What will be committed if the batch is. */
    public Committed state() {
        return state;
    }

    List<Entry> entries() {
        return entries;
    }

    /** @param after the railway with the entry's events applied */
    void add(Entry entry, Railway after) {
        state = state.after(entry, after);
        entries.add(entry);
        Past.Key.of(entry).ifPresent(key -> keys.put(key, entry));
    }

    public void skipANumber() {
        Railway next = state.railway().after(new NumbersSpent(state.railway().lastNumber() + 1));
        state = new Committed(state.position(), state.time(), state.networkPosition(), next, state.tally());
    }

    Optional<Entry> entryWith(Past.Key key) {
        return past.entryWith(key, state.position());
    }

    Optional<AuthorityState> authority(AuthorityId id) {
        return state.railway().occupancy().find(id).or(() -> AuthorityState.replay(history(id, state.position())));
    }

    List<AuthorityEvent> history(AuthorityId id, long upTo) {
        return past.entriesOf(id, upTo).flatMap(entry -> entry.eventsOf(id)).toList();
    }
}
