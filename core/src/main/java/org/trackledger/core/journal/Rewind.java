package org.trackledger.core.journal;

import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.toMap;

import java.time.Instant;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.journal.snapshot.Snapshots;

/** Finds the railway as it stood at any earlier position or time. */
public final class Rewind {

    /** A reader who is stepping through time, or asking for several views of one moment, finds the last one here. */
    private static final int REMEMBERED = 4;

    private final Feed feed;
    private final Snapshots snapshots;
    private final Supplier<Committed> present;
    private final Deque<Committed> remembered = new ConcurrentLinkedDeque<>();

    Rewind(Feed feed, Snapshots snapshots, Supplier<Committed> present) {
        this.feed = feed;
        this.snapshots = snapshots;
        this.present = present;
    }

    /** @param position no later than the feed's head */
    public Committed to(long position) {
        List<Committed> known = Stream.concat(remembered.stream(), Stream.of(present.get(), Committed.NOTHING))
                .toList();
        Committed state = known.stream()
                .filter(earlier -> earlier.position() <= position)
                .max(comparingLong(Committed::position))
                .orElseThrow();
        if (state.position() == position) {
            return state;
        }
        long snapshot = snapshots.latestPositionUpTo(position);
        if (snapshot > state.position()) {
            state = snapshots.load(
                    snapshot,
                    known.stream()
                            .collect(toMap(
                                    Committed::networkPosition,
                                    earlier -> earlier.railway().network(),
                                    (first, same) -> first)));
        }
        state = Catchup.over(feed.between(state.position(), position), state);
        remembered.addFirst(state);
        while (remembered.size() > REMEMBERED) {
            remembered.pollLast();
        }
        return state;
    }

    /** The position of the last entry recorded at or before a moment. Ledger time never runs backwards, so this is a binary search. */
    public long positionAt(Instant moment) {
        long found = 0;
        long low = 0;
        long high = feed.head();
        while (low < high) {
            long middle = (low + high) >>> 1;
            Entry next = feed.read(middle, 1).get(0).entry();
            if (next.recordedAt().isAfter(moment)) {
                high = middle;
            } else {
                found = next.position();
                low = found;
            }
        }
        return found;
    }
}
