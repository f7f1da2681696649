package org.trackledger.core.journal.sequencing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.journal.Feed;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.journal.format.Recorded;
import org.trackledger.core.journal.format.UnreadableEntry;
import org.trackledger.core.journal.store.Journal;
import org.trackledger.core.journal.store.StoreFailure;
import org.trackledger.core.network.Direction;

class ReadAheadTest {
    private static final int HEAD = 5500;

    private final Entry sample = sample();
    private final List<byte[]> stored = new ArrayList<>(
            LongStream.rangeClosed(1, HEAD).mapToObj(this::entryAt).toList());

    @Test
    void runsComeInOrderAndEndAtTheHead() {
        assertThat(positions(250, HEAD - 1, HEAD))
                .isEqualTo(LongStream.range(251, HEAD).boxed().toList());
    }

    @Test
    void aStoreThatFailsFurtherOnIsReportedInItsTurn() {
        assertThatThrownBy(() -> positions(0, HEAD, 2000)).isInstanceOf(StoreFailure.class);
    }

    @Test
    void theFirstDamageIsWhatIsReported() {
        stored.get(1499)[40]++;

        assertThatThrownBy(() -> positions(0, HEAD, 2000))
                .isInstanceOfSatisfying(
                        UnreadableEntry.class,
                        damage -> assertThat(damage.position()).isEqualTo(1500));
    }

    private List<Long> positions(long after, long head, int failsAfter) {
        ReadAhead store = new ReadAhead(new Feed(failingAfter(failsAfter)), after, head);
        List<Long> found = new ArrayList<>();
        while (after + found.size() < head) {
            store.next().forEach(entry -> found.add(entry.position()));
        }
        return found;
    }

    private Journal failingAfter(int last) {
        return new Journal() {
            @Override
            public long head() {
                return HEAD;
            }

            @Override
            public List<byte[]> read(long after, int limit) {
                if (after >= last) {
                    throw new StoreFailure("the disk has gone");
                }
                return stored.subList((int) after, (int) after + limit);
            }

            @Override
            public boolean append(long expectedHead, List<byte[]> entries) {
                throw new UnsupportedOperationException();
            }

            @Override
            public void close() {}
        };
    }

    private static Entry sample() {
        Scene scene = new Scene();
        scene.train("8114", "spur", 5, Direction.DOWN);
        return scene.entries().get(1);
    }

    private byte[] entryAt(long position) {
        return Recorded.of(new Entry(
                        Entry.FORMAT,
                        position,
                        sample.recordedAt(),
                        sample.client(),
                        null,
                        null,
                        sample.actor(),
                        null,
                        sample.command(),
                        sample.events(),
                        List.of()))
                .bytes();
    }
}
