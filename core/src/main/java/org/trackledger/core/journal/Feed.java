package org.trackledger.core.journal;

import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.input.Internal;
import org.trackledger.core.input.NotFound;
import org.trackledger.core.journal.format.Recorded;
import org.trackledger.core.journal.store.Journal;

/** Readers' view of the journal: the durable entries that this node has taken in, and no others. */
public final class Feed {
    private static final int RECENT_ENTRIES = 4096;
    private static final int ENTRIES_AT_ONCE = 500;
    private static final int LARGEST_RECENT_BYTES = 8192;
    private static final int LARGE_ENTRIES = 32;

    /** Only a network is this large. Parsed, it takes several times as much, so readers share one copy. */
    private static final int HUGE_BYTES = 1 << 20;

    private final Journal journal;
    private final AtomicReferenceArray<@Nullable Recorded> recent = new AtomicReferenceArray<>(RECENT_ENTRIES);
    /** Batches of reports, of which fewer are kept. Only the thread that publishes uses it. */
    private final Deque<Recorded> large = new ArrayDeque<>();

    private final Watermark head = new Watermark(0);
    private final Semaphore storeReaders = new Semaphore(2);
    private final Object parsingHuge = new Object();
    private volatile @Nullable Recorded latestHuge;
    private WeakReference<@Nullable Recorded> earlierHuge = new WeakReference<>(null);

    @Internal
    public Feed(Journal journal) {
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
            Recorded kept = inMemory(after + found.size() + 1);
            if (kept == null) {
                break;
            }
            found.add(kept);
        }
        if (!found.isEmpty() || wanted == 0) {
            return found;
        }
        storeReaders.acquireUninterruptibly();
        try {
            return fromStore(after, wanted);
        } finally {
            storeReaders.release();
        }
    }

    public Recorded get(long position) {
        return (position < 1 ? List.<Recorded>of() : read(position - 1, 1))
                .stream()
                        .filter(found -> found.position() == position)
                        .findFirst()
                        .orElseThrow(() -> new NotFound("There is no entry " + position));
    }

    /** The entries after one position and up to another, fetched as they are wanted. */
    public Iterable<Recorded> between(long after, long last) {
        LongFunction<List<Recorded>> next = position -> position >= last
                ? List.of()
                : read(position, (int) Math.min(ENTRIES_AT_ONCE, last - position)).stream()
                        .filter(found -> found.position() <= last)
                        .toList();
        return () -> Stream.iterate(
                        next.apply(after),
                        run -> !run.isEmpty(),
                        run -> next.apply(run.get(run.size() - 1).position()))
                .flatMap(List::stream)
                .iterator();
    }

    @Internal
    public void resumeAt(long position) {
        head.raiseTo(position);
    }

    @Internal
    public List<Recorded> fromStore(long after, int limit) {
        return fetch(after, limit).parse();
    }

    @Internal
    public Unparsed fetch(long after, int limit) {
        return new Unparsed(after, journal.isExtract() ? journal.read(after, limit) : journal.readKnown(after, limit));
    }

    /** Entries as the store gave them. Any thread may parse them. */
    @Internal
    public final class Unparsed {
        private final long after;
        private final List<byte[]> entries;

        private Unparsed(long after, List<byte[]> entries) {
            this.after = after;
            this.entries = entries;
        }

        public long last() {
            return positionAt(entries.size() - 1);
        }

        public List<Recorded> parse() {
            List<Recorded> found = new ArrayList<>();
            for (byte[] bytes : entries) {
                long position = positionAt(found.size());
                found.add(bytes.length < HUGE_BYTES ? Recorded.read(position, bytes) : huge(position, bytes));
            }
            return found;
        }

        private long positionAt(int index) {
            return journal.isExtract() ? Recorded.positionOf(entries.get(index)) : after + index + 1;
        }
    }

    @Internal
    public void publish(List<Recorded> entries) {
        for (Recorded entry : entries) {
            recent.set(slotOf(entry.position()), entry.bytes().length < HUGE_BYTES ? entry : null);
            if (entry.bytes().length > LARGEST_RECENT_BYTES && large.add(entry) && large.size() > LARGE_ENTRIES) {
                Recorded oldest = large.remove();
                recent.compareAndSet(slotOf(oldest.position()), oldest, null);
            }
            if (entry.bytes().length >= HUGE_BYTES) {
                latestHuge = entry;
            }
        }
        head.raiseTo(entries.get(entries.size() - 1).position());
    }

    private @Nullable Recorded inMemory(long position) {
        Recorded kept = recent.get(slotOf(position));
        return isAt(kept, position)
                ? kept
                : Optional.ofNullable(latestHuge)
                        .filter(huge -> isAt(huge, position))
                        .orElse(null);
    }

    private Recorded huge(long position, byte[] bytes) {
        synchronized (parsingHuge) {
            Recorded known = Stream.of(latestHuge, earlierHuge.get())
                    .filter(huge -> isAt(huge, position))
                    .findFirst()
                    .orElseGet(() -> Recorded.read(position, bytes));
            earlierHuge = new WeakReference<>(known);
            return known;
        }
    }

    private static boolean isAt(@Nullable Recorded recorded, long position) {
        return recorded != null && recorded.position() == position;
    }

    private static int slotOf(long position) {
        return (int) (position % RECENT_ENTRIES);
    }
}
