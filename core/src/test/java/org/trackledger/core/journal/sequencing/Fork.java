package org.trackledger.core.journal.sequencing;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pcollections.ConsPStack;
import org.pcollections.PStack;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.journal.Committed;
import org.trackledger.core.journal.Outcome;
import org.trackledger.core.journal.Past;
import org.trackledger.core.journal.Submission;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.occupancy.Railway;

/** A ledger as a value, so that a search can try many commands from one moment. It decides as a real one does. */
public record Fork(Committed state, PStack<Entry> newestFirst) {
    public static final Fork EMPTY = new Fork(Committed.NOTHING, ConsPStack.empty());

    public Railway railway() {
        return state.railway();
    }

    public Fork take(Submission submission, Instant now) {
        Past past = new Past() {
            @Override
            public Optional<Entry> entryWith(Key key, long upTo) {
                return Optional.empty();
            }

            @Override
            public Stream<Entry> entriesOf(AuthorityId authority, long upTo) {
                return entries().stream();
            }
        };
        Draft draft = new Draft(state, past);
        Outcome outcome = Rehearsals.drafter(Scene.TEST_CODES, () -> now).take(submission, draft);
        return new Fork(draft.state(), newestFirst.plus(outcome.entry()));
    }

    /** Takes an entry as given, whatever the rules would have made of its command. */
    public Fork after(Entry entry) {
        return new Fork(state.after(entry), newestFirst.plus(entry));
    }

    /** The same ledger, mistaken about its railway. */
    public Fork seeing(Railway mistaken) {
        return new Fork(new Committed(state.position(), state.time(), state.networkPosition(), mistaken), newestFirst);
    }

    public Entry last() {
        return newestFirst.get(0);
    }

    public List<Entry> entries() {
        List<Entry> entries = new ArrayList<>(newestFirst);
        Collections.reverse(entries);
        return entries;
    }
}
