package org.trackledger.core.journal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.journal.format.Recorded;
import org.trackledger.core.journal.format.Tip;
import org.trackledger.core.journal.snapshot.Snapshots;
import org.trackledger.core.journal.store.Journal;
import org.trackledger.core.journal.store.StoreFailure;
import org.trackledger.core.journal.store.Witness;
import org.trackledger.core.occupancy.Railway;

/**
 * What a store has lost of all that one node had seen.
 *
 * @param from the first entry that is known to be lost
 * @param entries those that the node still has copies of
 * @param kept the railway before them, or an empty one if the loss goes back further than the node's copies
 * @param seen the railway as the node last knew it
 */
public record Loss(Tip from, List<Entry> entries, Railway kept, Railway seen) {
    /** @param folder with {@code lasting}, as that node's {@link Ledger} was given them */
    public static Optional<Loss> between(Path folder, Path lasting, Ledger store) {
        try (Witness witness = new Witness(lasting)) {
            Journal seen = witness.over(store.journal());
            Tip tip = witness.tip();
            if (store.journal().holds(tip)) {
                return Optional.empty();
            }
            Feed feed = new Feed(seen);
            feed.resumeAt(tip.position());
            long wholeAfter = witness.wholeAfter();
            Recorded first = feed.get(firstLost(feed, wholeAfter + 1, store.journal()));
            List<Entry> lost = new ArrayList<>();
            feed.between(first.position() - 1, tip.position()).forEach(recorded -> lost.add(recorded.entry()));
            long common = first.position() - 1;
            boolean joins = common > wholeAfter || common == 0;
            Committed kept = joins ? store.rewind().to(common) : Committed.NOTHING;
            Committed state = joins ? kept : snapshotOf(folder, seen, feed, common);
            for (Recorded recorded : feed.between(state.position(), tip.position())) {
                state = state.after(recorded.entry());
            }
            return Optional.of(new Loss(first.tip(), lost, kept.railway(), state.railway()));
        }
    }

    /** Each entry names its whole past, so all that come after a lost one are lost too. */
    private static long firstLost(Feed seen, long earliest, Journal store) {
        long low = earliest;
        long high = seen.head();
        while (low < high) {
            long middle = (low + high) >>> 1;
            if (store.holds(seen.get(middle).tip())) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static Committed snapshotOf(Path folder, Journal seen, Feed feed, long earliest) {
        try (Snapshots snapshots = new Snapshots(folder.resolve("snapshots.db"), seen, feed, Ledger.SNAPSHOT_EVERY)) {
            Committed state = snapshots.load(snapshots.latestPositionUpTo(feed.head()), Map.of());
            if (state.position() < earliest) {
                throw new StoreFailure("the loss goes back before entry " + (earliest + 1)
                        + ", and that folder has no snapshot since: try another node's");
            }
            return state;
        }
    }
}
