package org.trackledger.core.journal.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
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
