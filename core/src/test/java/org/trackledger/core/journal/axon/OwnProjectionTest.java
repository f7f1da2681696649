package org.trackledger.core.journal.axon;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.fixture.Scene.TEST_CODES;
import static org.trackledger.core.fixture.Values.set;
import static org.trackledger.core.network.Direction.DOWN;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.stream.LongStream;
import org.axonframework.common.transaction.NoTransactionManager;
import org.axonframework.eventhandling.DomainEventMessage;
import org.axonframework.eventhandling.EventHandler;
import org.axonframework.eventhandling.SequenceNumber;
import org.axonframework.eventhandling.SimpleEventHandlerInvoker;
import org.axonframework.eventhandling.TrackedEventMessage;
import org.axonframework.eventhandling.TrackingEventProcessor;
import org.axonframework.eventhandling.TrackingEventProcessorConfiguration;
import org.axonframework.eventhandling.TrackingToken;
import org.axonframework.eventhandling.tokenstore.inmemory.InMemoryTokenStore;
import org.axonframework.messaging.MetaData;
import org.axonframework.messaging.annotation.SourceId;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.trackledger.core.authority.AuthorityEvent;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.TestClock;
import org.trackledger.core.fixture.TestRailway;
import org.trackledger.core.journal.JournalToken;
import org.trackledger.core.journal.Ledger;
import org.trackledger.core.journal.store.Journal;
import org.trackledger.core.journal.store.MemoryJournal;
import org.trackledger.core.journal.store.Meter;

/** What a team that knows Axon expects of an event source. */
class OwnProjectionTest {
    @TempDir
    Path folder;

    private final TestClock clock = new TestClock();
    private final Journal journal = new MemoryJournal();
    private Ledger ledger;
    private Scene scene;

    @BeforeEach
    void open() {
        ledger = new Ledger(journal, folder, TEST_CODES, clock, 10, Meter.SILENT);
        scene = new Scene(TestRailway.sketch(), clock, submission -> ledger.decide(submission));
    }

    @AfterEach
    void close() {
        ledger.close();
    }

    private void aDay() {
        scene.take("cork", "on-cork").ok();
        for (int round = 0; round < 3; round++) {
            Job toa = scene.toa().issued().working(set("main", 9.4), set("main", 11));
            scene.train("3822", "main", 5, DOWN);
            scene.clear("3822").ok();
            toa.remove().ok();
            toa.ended();
            scene.cityToa().ready();
        }
    }

    private List<DomainEventMessage<?>> from(TrackingToken token) throws InterruptedException {
        List<DomainEventMessage<?>> messages = new ArrayList<>();
        try (var stream = ledger.events().openStream(token)) {
            while (stream.hasNextAvailable()) {
                messages.add((DomainEventMessage<?>) stream.nextAvailable());
            }
        }
        return messages;
    }

    private static String label(DomainEventMessage<?> message) {
        return message.getIdentifier() + " " + message.getAggregateIdentifier() + " " + message.getSequenceNumber();
    }

    @Test
    void eachAggregatesEventsAreNumberedFromZeroWithNoGaps() throws InterruptedException {
        aDay();

        Map<String, List<Long>> numbers = from(null).stream()
                .collect(groupingBy(
                        message -> message.getType() + " " + message.getAggregateIdentifier(),
                        mapping(DomainEventMessage::getSequenceNumber, toList())));

        assertThat(numbers)
                .containsKeys(
                        "Authority TOA-000001",
                        "Train train/3822",
                        "Desk desk/cork",
                        "Noticeboard notices",
                        "Registrar admin",
                        "Journal journal")
                .allSatisfy((aggregate, seen) -> assertThat(seen)
                        .isEqualTo(LongStream.range(0, seen.size()).boxed().toList()));
    }

    @Test
    void aStreamThatResumesAnywhereAfterARestartHasTheSameMessages() throws InterruptedException {
        aDay();
        List<DomainEventMessage<?>> whole = from(ledger.events().createTailToken());
        ledger.close();
        ledger = new Ledger(journal, folder, TEST_CODES, clock, 10, Meter.SILENT);

        for (int seen = 0; seen < whole.size(); seen++) {
            TrackingToken token = ((TrackedEventMessage<?>) whole.get(seen)).trackingToken();
            assertThat(from(token))
                    .map(OwnProjectionTest::label)
                    .isEqualTo(whole.stream()
                            .skip(seen + 1L)
                            .map(OwnProjectionTest::label)
                            .toList());
        }
    }

    @Test
    void aTokenFromANodeThatIsFurtherOnWaitsForItsPlace() throws InterruptedException {
        try (var stream = ledger.events().openStream(JournalToken.after(3))) {
            List.of(3, 4, 5).forEach(km -> scene.train("3822", "main", km, DOWN));

            assertThat(label((DomainEventMessage<?>) stream.nextAvailable())).isEqualTo("4/0 train/3822 2");
        }
    }

    @Test
    void metadataSaysWhoWhereAndThroughWhom() throws InterruptedException {
        scene.toa().requested().block("ash", "A3").ok();

        assertThat(from(JournalToken.after(2)).get(0).getMetaData())
                .isEqualTo(MetaData.from(Map.of(
                        "position",
                        3L,
                        "client",
                        "test",
                        "command",
                        "block",
                        "actor",
                        "on-ash",
                        "actorName",
                        "Officer on-ash",
                        "desk",
                        "ash")));
    }

    @Test
    void aTokenAtAMomentBeginsWithTheEntriesRecordedThen() {
        clock.advance(Duration.ofMinutes(5));
        Instant second = scene.train("3822", "main", 3, DOWN).entry().recordedAt();
        clock.advance(Duration.ofMinutes(5));

        assertThat(ledger.events().createTokenAt(second)).isEqualTo(JournalToken.after(1));
        assertThat(ledger.events().createTokenAt(second.plusMillis(1))).isEqualTo(JournalToken.after(2));
        assertThat(ledger.events().createTokenSince(Duration.ofMinutes(6))).isEqualTo(JournalToken.after(1));
        assertThat(ledger.events().createTokenAt(Instant.EPOCH)).isEqualTo(JournalToken.after(0));
    }

    @Test
    @Timeout(60)
    void segmentsKeepEachAuthoritysOrder() throws InterruptedException {
        aDay();
        long events = scene.entries().stream()
                .flatMap(entry -> entry.eventsOf(AuthorityEvent.class))
                .count();
        CountDownLatch all = new CountDownLatch((int) events);
        Map<String, List<Long>> numbers = new ConcurrentHashMap<>();
        Map<String, Set<Thread>> threads = new ConcurrentHashMap<>();
        class Projection {
            @EventHandler
            @SuppressWarnings("UnusedMethod") // Axon calls it.
            void on(AuthorityEvent event, @SourceId String id, @SequenceNumber long number) {
                assertThat(event.authority()).hasToString(id);
                numbers.computeIfAbsent(id, first -> new CopyOnWriteArrayList<>())
                        .add(number);
                threads.computeIfAbsent(id, first -> ConcurrentHashMap.newKeySet())
                        .add(Thread.currentThread());
                all.countDown();
            }
        }
        TrackingEventProcessor processor = TrackingEventProcessor.builder()
                .name("segmented")
                .messageSource(ledger.events())
                .eventHandlerInvoker(SimpleEventHandlerInvoker.builder()
                        .eventHandlers(new Projection())
                        .build())
                .tokenStore(new InMemoryTokenStore())
                .transactionManager(NoTransactionManager.INSTANCE)
                .trackingEventProcessorConfiguration(TrackingEventProcessorConfiguration.forParallelProcessing(4))
                .build();

        processor.start();
        try {
            all.await();
        } finally {
            processor.shutDown();
        }

        assertThat(numbers.values())
                .hasSize(6)
                .allSatisfy(seen -> assertThat(seen).isSorted());
        assertThat(threads.values()).allSatisfy(used -> assertThat(used).hasSize(1));
        assertThat(threads.values().stream().distinct()).hasSizeGreaterThan(1);
    }
}
