package org.trackledger.core.journal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trackledger.core.authority.AuthorityKind.TOA;
import static org.trackledger.core.decision.RefusalCode.CONFERRAL_REQUIRED;
import static org.trackledger.core.fixture.Scene.TEST_CLIENT;
import static org.trackledger.core.fixture.Scene.TEST_CODES;
import static org.trackledger.core.fixture.TestClock.MORNING;
import static org.trackledger.core.fixture.Values.allChecksBut;
import static org.trackledger.core.journal.Submissions.authorising;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trackledger.core.admin.AdminEvent.NetworkPublished;
import org.trackledger.core.authority.AuthorityEvent.AssuranceWithdrawn;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.ConfirmFulfilment;
import org.trackledger.core.authority.Extend;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.authority.Issue;
import org.trackledger.core.authority.SecurityCode;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.ClientId;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.fixture.FaultyJournal;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.Sketch;
import org.trackledger.core.fixture.TestClock;
import org.trackledger.core.fixture.TestRailway;
import org.trackledger.core.input.NotFound;
import org.trackledger.core.journal.store.Journal;
import org.trackledger.core.journal.store.MemoryJournal;
import org.trackledger.core.journal.store.SqliteJournal;

class LedgerTest {
    @TempDir
    Path folder;

    private final TestClock clock = new TestClock();
    private FaultyJournal journal;
    private Ledger ledger;
    private Scene scene;

    @BeforeEach
    void open() {
        journal = new FaultyJournal(new SqliteJournal(folder.resolve("journal.db")));
        ledger = new Ledger(journal, folder, TEST_CODES, clock);
        scene = new Scene(TestRailway.sketch(), clock, submission -> ledger.decide(submission));
    }

    @AfterEach
    void close() {
        ledger.close();
        journal.close();
    }

    private void restart() {
        ledger.close();
        ledger = new Ledger(journal, folder, TEST_CODES, clock);
    }

    private static Submission keyed(String key, Actor actor, Command command) {
        return new Submission(TEST_CLIENT, actor, command, null, key, false);
    }

    /** Submits them all while the sequencer is busy, so that they make one batch. */
    private List<CompletableFuture<Outcome>> inOneBatch(List<Submission> submissions) {
        List<CompletableFuture<Outcome>> answers = new CopyOnWriteArrayList<>();
        journal.beforeNextAppend = () -> submissions.forEach(submission -> answers.add(ledger.submit(submission)));
        scene.train("busy", "spur", 5, DOWN);
        return answers;
    }

    @Test
    void commandsInOneBatchSeeEachOtherAndShareOneSync() {
        List<Submission> rivals = Stream.generate(() -> authorising(scene.toa().ready()))
                .limit(16)
                .toList();
        assertThat(inOneBatch(rivals))
                .map(answer -> answer.join().entry().isRefused())
                .containsOnlyOnce(false)
                .hasSize(16);
        assertThat(journal.batchSizes).endsWith(16);
    }

    @Test
    void nothingIsVisibleBeforeItIsDurable() {
        Job toa = scene.toa().ready();
        long head = journal.head();
        List<Object> seenMeanwhile = new ArrayList<>();
        journal.beforeNextAppend = () -> seenMeanwhile.addAll(List.of(
                ledger.feed().head(), ledger.committed().railway().occupancy().findLive(toa.id())));
        toa.authorise().ok();
        assertThat(seenMeanwhile).containsExactly(head, Optional.empty());
    }

    @Test
    void aNodeThatLosesARaceDecidesAgain(@TempDir Path elsewhere) {
        Job ours = scene.toa().ready();
        Job theirs = scene.toa().ready();
        try (Journal shared = new SqliteJournal(folder.resolve("journal.db"));
                Ledger other = new Ledger(shared, elsewhere, TEST_CODES, clock)) {
            journal.beforeNextAppend = () -> other.decide(authorising(theirs));
            assertThat(ledger.decide(authorising(ours)).entry().refusals())
                    .map(Refusal::code)
                    .containsExactly(CONFERRAL_REQUIRED);
        }
        assertThat(ledger.committed().railway().occupancy().findLive(ours.id())).isEmpty();
    }

    @Test
    void aFailedAppendIsAnsweredAsUnknownAndLeavesNoTrace() {
        Job first = scene.toa().ready();
        Job second = scene.toa().ready();
        journal.fault = FaultyJournal.Trouble.REJECTS;
        assertThatThrownBy(first::authorise).isInstanceOf(Unavailable.class);
        assertThat(ledger.isFailingToWrite()).isTrue();
        journal.fault = null;
        second.authorise().ok();
        assertThat(ledger.isFailingToWrite()).isFalse();
    }

    @Test
    void aRetryFindsACommandWhoseAcknowledgementWasLost() {
        Job toa = scene.toa();
        journal.fault = FaultyJournal.Trouble.LOSES_THE_ACKNOWLEDGEMENT;
        assertThatThrownBy(() -> ledger.decide(keyed("k", toa.holder, toa.terms())))
                .isInstanceOf(Unavailable.class);
        assertThat(ledger.decide(keyed("k", toa.holder, toa.terms())).entry().position())
                .isEqualTo(2);
        assertThat(journal.head()).isEqualTo(2);
    }

    @Test
    void aRetryGetsTheFirstAnswerWithItsSecurityCodeEvenWithoutTheIndex() throws IOException {
        Job toa = scene.trainOrderToa().authorised();
        Submission issue = keyed("k", toa.signaller(), new Issue(toa.id(), null, List.of(), List.of()));
        Outcome first = ledger.decide(issue);
        ledger.decide(Submission.of(TEST_CLIENT, toa.controller(), new Extend(toa.id(), scene.inHours(9))));
        restart();
        assertThat(ledger.decide(issue))
                .returns(first.authority(), Outcome::authority)
                .returns(first.securityCode(), Outcome::securityCode);

        for (int intact : List.of(4096, 0)) {
            ledger.close();
            byte[] index = Files.readAllBytes(folder.resolve("index.db"));
            Arrays.fill(index, intact, index.length, (byte) 7);
            Files.write(folder.resolve("index.db"), index);
            restart();
            assertThat(ledger.decide(issue).entry()).isEqualTo(first.entry());
        }
        assertThat(first.securityCode()).isNotNull();
    }

    @Test
    void aKeyBelongsToOneCommandOfOneClientEvenWithinABatch() {
        Job toa = scene.toa();
        List<CompletableFuture<Outcome>> answers = inOneBatch(List.of(
                keyed("k", toa.holder, toa.terms()),
                keyed("k", toa.holder, toa.terms()),
                keyed("k", toa.holder, scene.twa().terms()),
                new Submission(new ClientId("another"), toa.holder, toa.terms(), null, "k", false)));
        assertThat(answers.get(1).join())
                .returns(answers.get(0).join().entry(), Outcome::entry)
                .returns(answers.get(0).join().authority(), Outcome::authority)
                .returns(true, Outcome::repeat);
        assertThatThrownBy(answers.get(2)::join).hasCauseInstanceOf(KeyReused.class);
        assertThat(answers.get(3).join().authority().id()).hasToString("TOA-000002");
    }

    @Test
    void aDryRunTakesNoNumberOrKeyAndNeitherGivesNorTestsACode() {
        Job toa = scene.trainOrderToa().authorised();
        long head = journal.head();
        BiFunction<Actor, Command, Outcome> dryRun =
                (actor, command) -> ledger.decide(new Submission(TEST_CLIENT, actor, command, null, "k", true));
        assertThat(dryRun.apply(toa.holder, toa.terms()).authority().id()).hasToString("TOA-000002");
        assertThat(dryRun.apply(toa.signaller(), new Issue(toa.id(), null, List.of(), List.of()))
                        .securityCode())
                .isNull();
        assertThat(journal.head()).isEqualTo(head);

        toa.issue().ok();
        assertThat(dryRun.apply(
                                toa.holder,
                                new Fulfil(
                                        toa.id(),
                                        allChecksBut(),
                                        List.of(),
                                        toa.location(),
                                        List.of(),
                                        new SecurityCode("1"),
                                        null))
                        .entry()
                        .refusals())
                .isEmpty();
        assertThat(ledger.decide(keyed("k", toa.holder, toa.terms()))
                        .authority()
                        .id())
                .hasToString("TOA-000002");
    }

    @Test
    void aRestartKeepsWhoHoldsTheTrackAndLoadsEndedAuthoritiesFromTheJournal() {
        Job held = scene.toa().issued();
        Job ended = scene.twa().issued();
        ended.fulfil().ok();
        restart();
        ended.confirmFulfilment().ok();
        assertThat(ledger.committed().railway().occupancy().current()).containsExactly(held.state());
        assertThatThrownBy(() -> scene.send(
                        held.holder,
                        new ConfirmFulfilment(new AuthorityId(TOA, ended.id().number()))))
                .isInstanceOf(NotFound.class);
    }

    @Test
    void aJournalThatHasLostEntriesIsNotMistakenForANewLedger() {
        scene.toa().issued();
        ledger.close();
        assertThatThrownBy(() -> new Ledger(new MemoryJournal(), folder, TEST_CODES, clock))
                .hasMessageContaining("lost, replaced or altered");
    }

    @Test
    void aHugeEntryIsParsedOnceForAllReaders() {
        Sketch sketch = TestRailway.sketch().on("main");
        IntStream.range(0, 15_000).forEach(index -> sketch.permissive("N" + index, 45 + index / 1000.0, UP));
        long position = scene.publish(sketch).ok().entry().position();
        restart();
        assertThat(((NetworkPublished) ledger.feed()
                                .read(position - 1, 5)
                                .get(0)
                                .entry()
                                .events()
                                .get(0))
                        .network())
                .isSameAs(ledger.committed().railway().network());
    }

    @Test
    void ledgerTimeNeverRunsBackwards() {
        clock.advance(Duration.ofHours(-1));
        restart();
        assertThat(scene.train("1", "spur", 5, DOWN).entry().recordedAt()).isEqualTo(MORNING);
    }

    @Test
    void anEntryOfANewerFormatStopsTheLedgerOpening() {
        ledger.close();
        journal.append(1, List.of("{\"format\":99,\"shape\":\"unknown\"}".getBytes(UTF_8)));
        assertThatThrownBy(this::restart).hasMessageStartingWith("journal entry 2 has format 99");
    }

    @Test
    void aProcessorResumesInTheMiddleOfAnEntryAndSeesRefusals() throws InterruptedException {
        Job toa = scene.toa().ready();
        long unblock = toa.unblock("ash", "A3").entry().position();
        toa.authorise();
        try (var stream = ledger.events().openStream(new JournalToken(unblock, 0))) {
            assertThat(stream.nextAvailable().getPayload()).isInstanceOf(AssuranceWithdrawn.class);
            assertThat(stream.nextAvailable().trackingToken()).isEqualTo(JournalToken.after(unblock));
            assertThat(((EntryClosed) stream.nextAvailable().getPayload())
                            .recorded()
                            .entry()
                            .isRefused())
                    .isTrue();
            assertThat(stream.hasNextAvailable()).isFalse();
        }
    }
}
