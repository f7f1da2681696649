package org.trackledger.core.journal.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trackledger.core.fixture.Scene.TEST_CLIENT;
import static org.trackledger.core.fixture.Scene.TEST_CODES;
import static org.trackledger.core.fixture.Values.desk;
import static org.trackledger.core.network.Direction.DOWN;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.TestClock;
import org.trackledger.core.fixture.TestRailway;
import org.trackledger.core.journal.Ledger;
import org.trackledger.core.journal.Submission;
import org.trackledger.core.journal.Unavailable;
import org.trackledger.core.journal.format.Tip;
import org.trackledger.core.traffic.TrainCommand.Clear;
import org.trackledger.core.traffic.TrainId;

/** What every store must do. */
abstract class StoreContract {
    String url;

    abstract String newStore() throws Exception;

    /** Behind the journal's back, as tampering would. */
    abstract void deleteTheAppendAt(long position) throws Exception;

    abstract void setFormat(int format) throws Exception;

    @BeforeEach
    void startEmpty() throws Exception {
        url = newStore();
    }

    static List<byte[]> entries(String... texts) {
        return Stream.of(texts).map(text -> text.getBytes(UTF_8)).toList();
    }

    static List<String> texts(List<byte[]> entries) {
        return entries.stream().map(bytes -> new String(bytes, UTF_8)).toList();
    }

    @Test
    void appendsOnlyAtTheHead() {
        try (Store first = Stores.open(url);
                Store second = Stores.open(url)) {
            assertThat(first.head()).isZero();
            assertThat(first.read(0, 10)).isEmpty();
            assertThat(first.append(0, entries("a", "b"))).isTrue();
            assertThat(second.append(0, entries("late"))).isFalse();
            assertThat(second.append(1, entries("within an append"))).isFalse();
            assertThat(second.append(3, entries("gap"))).isFalse();
            assertThat(second.append(2, entries("c"))).isTrue();
            assertThat(first.head()).isEqualTo(3);
        }
        try (Store reopened = Stores.existing(url)) {
            assertThat(texts(reopened.read(0, 10))).containsExactly("a", "b", "c");
        }
    }

    @Test
    void readsAnyRangeHoweverItWasAppended() {
        List<String> all = List.of("a", "b", "c", "d", "e", "f");
        try (Store store = Stores.open(url)) {
            store.append(0, entries("a", "b", "c"));
            store.append(3, entries("d"));
            store.append(4, entries("e", "f"));
            for (int after = 0; after <= 7; after++) {
                for (int limit = 1; limit <= 7; limit++) {
                    assertThat(texts(store.read(after, limit)))
                            .isEqualTo(all.stream().skip(after).limit(limit).toList());
                }
            }
        }
    }

    @Test
    void keepsEveryByteOfAnEntryLargerThanAMongoDocumentAndEndsTheReadThere() {
        byte[] noise = new byte[1000];
        new Random(1).nextBytes(noise);
        byte[] large = Arrays.copyOf(noise, 20 << 20);
        try (Store store = Stores.open(url)) {
            store.append(0, List.of(noise, large, noise));

            List<byte[]> read = store.read(0, 10);
            assertThat(read).hasSize(2);
            assertThat(read.get(0)).isEqualTo(noise);
            assertThat(Arrays.equals(read.get(1), large)).isTrue();
            assertThat(store.read(2, 10)).containsExactly(noise);
        }
    }

    @Test
    void racingWritersEachHaveExactlyWhatTheyWereToldOf() throws Exception {
        Stores.open(url).close();
        List<Callable<List<String>>> writers = IntStream.range(0, 4)
                .<Callable<List<String>>>mapToObj(writer -> () -> race(writer))
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(writers.size());
        List<String> confirmed = new ArrayList<>();
        for (Future<List<String>> writer : threads.invokeAll(writers)) {
            confirmed.addAll(writer.get());
        }
        threads.shutdown();

        try (Store store = Stores.existing(url)) {
            List<String> kept = texts(store.read(0, 1000));
            assertThat(kept).isNotEmpty().containsExactlyInAnyOrderElementsOf(confirmed);
            IntStream.range(0, kept.size())
                    .forEach(index -> assertThat(kept.get(index)).startsWith((index + 1) + " "));
        }
    }

    private List<String> race(int writer) {
        List<String> confirmed = new ArrayList<>();
        try (Store store = Stores.open(url)) {
            for (int attempt = 0; attempt < 25; attempt++) {
                long head = store.head();
                String[] batch = {(head + 1) + " by " + writer, (head + 2) + " by " + writer};
                if (store.append(head, entries(batch))) {
                    confirmed.addAll(List.of(batch));
                }
            }
        }
        return confirmed;
    }

    @Test
    void theFirstSecretStandsUntilItIsReplaced() {
        try (Store first = Stores.open(url);
                Store second = Stores.open(url)) {
            assertThat(first.agreeOnSecret("one")).isEqualTo("one");
            assertThat(second.agreeOnSecret("two")).isEqualTo("one");
            second.replaceSecret("two");
            assertThat(first.agreeOnSecret("one")).isEqualTo("two");
        }
    }

    @Test
    void namesAMissingEntry() throws Exception {
        try (Store store = Stores.open(url)) {
            for (int head = 0; head < 3; head++) {
                store.append(head, entries("x"));
            }
            deleteTheAppendAt(2);
            assertThatThrownBy(() -> store.read(0, 10)).hasMessage("journal entry 2 is missing");
            assertThatThrownBy(() -> store.read(1, 10)).hasMessage("journal entry 2 is missing");
        }
    }

    @Test
    void aTipIsTheSameWhereverItIsReadAndNamesTheEntry() {
        try (Store first = Stores.open(url);
                Store second = Stores.open(url)) {
            assertThat(first.tip()).isEqualTo(Tip.NONE);
            List<byte[]> batch = entries("a", "b".repeat(9000));
            assertThat(first.append(Tip.NONE, batch)).isTrue();

            assertThat(second.tip()).isEqualTo(first.tip()).isEqualTo(Tip.of(2, batch.get(1)));
            assertThat(second.holds(Tip.of(1, batch.get(0)))).isTrue();
            assertThat(second.holds(Tip.of(1, batch.get(1)))).isFalse();
            assertThat(second.append(Tip.NONE, entries("c"))).isFalse();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void takesNothingOnATipThatItHasLostHoweverFarItHasRegrown(int regrown) throws Exception {
        try (Store store = Stores.open(url);
                Store other = Stores.open(url)) {
            for (int head = 0; head < 3; head++) {
                store.append(head, entries("first " + head));
            }
            Tip lost = store.tip();
            deleteTheAppendAt(3);
            deleteTheAppendAt(2);
            if (regrown > 0) {
                other.append(1, Collections.nCopies(regrown, "second".getBytes(UTF_8)));
            }

            assertThat(store.append(lost, entries("astray"))).isFalse();
            assertThat(store.holds(lost)).isFalse();
            assertThat(store.tip()).isEqualTo(other.tip()).returns(1L + regrown, Tip::position);
            assertThat(store.read(0, 10)).hasSize(1 + regrown);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aNodeAnswersNothingOnceItIsShortenedAndStopsForGoodOnceItIsRegrown(
            int regrown, @TempDir Path ours, @TempDir Path theirs) throws Exception {
        TestClock clock = new TestClock();
        try (Store store = Stores.open(url);
                Store other = Stores.open(url)) {
            try (Ledger ledger = new Ledger(store, ours, TEST_CODES, clock)) {
                Scene scene = new Scene(TestRailway.sketch(), clock, ledger::decide);
                deleteTheAppendAt(scene.train("3822", "main", 5, DOWN).entry().position());

                assertThatThrownBy(() -> scene.clear("3822")).isInstanceOf(Unavailable.class);
                assertThat(ledger.loss().orElseThrow()).contains("ends at entry 1, and this node has seen 2");

                // In one append, so that the node meets it at its full length.
                Journal ahead = new MemoryJournal();
                ahead.append(0, other.read(0, 1));
                try (Ledger next = new Ledger(ahead, theirs, TEST_CODES, clock)) {
                    IntStream.range(0, regrown)
                            .forEach(again -> next.decide(
                                    Submission.of(TEST_CLIENT, desk("ash"), new Clear(new TrainId("12A")))));
                }
                other.append(1, ahead.read(1, regrown));

                assertThatThrownBy(() -> scene.clear("3822")).isInstanceOf(Unavailable.class);
                assertThat(ledger.trouble().orElseThrow()).contains("stopped for good");
                assertThat(store.head()).isEqualTo(1 + regrown);
            }
            assertThatThrownBy(() -> new Ledger(store, ours, TEST_CODES, clock))
                    .hasMessageContaining("stopped for good");
        }
    }

    @Test
    void keepsFactsAsText() {
        try (Store first = Stores.open(url);
                Store second = Stores.open(url)) {
            assertThat(second.fact("note")).isEmpty();
            first.setFact("note", "O'Brien's \\ %s ? ;");
            assertThat(second.fact("note")).contains("O'Brien's \\ %s ? ;");
        }
    }

    @Test
    void lookingForAJournalMakesNone() {
        for (int look = 0; look < 2; look++) {
            assertThatThrownBy(() -> Stores.existing(url))
                    .isInstanceOf(StoreFailure.class)
                    .hasMessageMatching(".* no .*journal.*");
        }
    }

    @Test
    void refusesANewerFormat() throws Exception {
        Stores.open(url).close();
        setFormat(99);
        assertThatThrownBy(() -> Stores.open(url)).hasMessageEndingWith("use a newer Trackledger");
    }
}
