package org.trackledger.core.journal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.input.NotFound;
import org.trackledger.core.journal.format.Recorded;
import org.trackledger.core.journal.store.Journal;

/** Readers' view of the journal: the durable entries that this node has taken in, and no others. */
public final class Feed {
    private static final int RECENT_ENTRIES = 4096;
    private static final int LARGEST_KEPT_BYTES = 8192;

    private final Journal journal;
    private final AtomicReferenceArray<@Nullable Recorded> recent = new AtomicReferenceArray<>(RECENT_ENTRIES);
    private final Watermark head = new Watermark(0);

    Feed(Journal journal) {
        this.journal = journal;
    }

    public long head() {
        return head.position();
    }

    public boolean await(long position, Duration patience) throws InterruptedException {
        return head.await(position, patience);
    }

    public void require(long position) {
        head.require(position, "This node");
    }

    /** Some of the entries after a position: at most {@code limit}, and none only at the head. */
    public List<Recorded> read(long after, int limit) {
        int wanted = (int) Math.min(limit, Math.max(0, head() - after));
        List<Recorded> found = new ArrayList<>();
        while (found.size() < wanted) {
            long position = after + found.size() + 1;
            Recorded kept = recent.get(slotOf(position));
            if (kept == null || kept.position() != position) {
                break;
            }
            found.add(kept);
        }
        return found.isEmpty() && wanted > 0 ? fromStore(after, wanted) : found;
    }

    public Recorded get(long position) {
        return read(position - 1, 1).stream()
                .findFirst()
                .orElseThrow(() -> new NotFound("There is no entry " + position));
    }

    List<Recorded> fromStore(long after, int limit) {
        List<Recorded> found = new ArrayList<>();
        for (byte[] bytes : journal.read(after, limit)) {
            found.add(Recorded.read(after + found.size() + 1, bytes));
        }
        return found;
    }

    void publish(List<Recorded> entries) {
        for (Recorded entry : entries) {
            recent.set(slotOf(entry.position()), entry.bytes().length <= LARGEST_KEPT_BYTES ? entry : null);
        }
        head.raiseTo(entries.get(entries.size() - 1).position());
    }

    private static int slotOf(long position) {
        return (int) (position % RECENT_ENTRIES);
    }
}
