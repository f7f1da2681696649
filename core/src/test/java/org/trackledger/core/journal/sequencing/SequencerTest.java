package org.trackledger.core.journal.sequencing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trackledger.core.journal.Submissions.authorising;
import static org.trackledger.core.network.Direction.DOWN;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trackledger.core.authority.Cancel;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.decision.RefusalCode;
import org.trackledger.core.desk.TakeDesk;
import org.trackledger.core.fixture.FaultyJournal;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.TestClock;
import org.trackledger.core.fixture.TestRailway;
import org.trackledger.core.fixture.Values;
import org.trackledger.core.journal.Ledger;
import org.trackledger.core.journal.Outcome;
import org.trackledger.core.journal.Submission;
import org.trackledger.core.journal.Unavailable;
import org.trackledger.core.journal.format.UnreadableEntry;
import org.trackledger.core.journal.store.Journal;
import org.trackledger.core.journal.store.MemoryJournal;
import org.trackledger.core.journal.store.StoreFailure;
import org.trackledger.core.network.DeskId;

/** A ledger under more load than one batch can take. */
class SequencerTest {
    private static final Submission ANYTHING =
            Submission.of(Scene.TEST_CLIENT, Values.desk("ash"), new TakeDesk(new DeskId("ash"), List.of()));

    @TempDir
    Path folder;

    private final TestClock clock = new TestClock();
    private final FaultyJournal journal = new FaultyJournal(new MemoryJournal());
    private final CompletableFuture<Void> released = new CompletableFuture<>();
    private volatile Error crash;
    private Ledger ledger;
    private Scene scene;

    @BeforeEach
    void open() {
        ledger = new Ledger(journal, folder, Scene.TEST_CODES, () -> {
            Error once = crash;
            crash = null;
            if (once != null) {
                throw once;
            }
            return clock.instant();
        });
        scene = new Scene(TestRailway.sketch(), clock, submission -> ledger.decide(submission));
    }

    @AfterEach
    void close() {
        released.complete(null);
        ledger.close();
    }

    private CompletableFuture<Outcome> stall() {
        CompletableFuture<Void> stalled = new CompletableFuture<>();
        journal.beforeNextAppend = () -> {
            stalled.complete(null);
            released.join();
        };
        CompletableFuture<Outcome> first = ledger.submit(ANYTHING);
        stalled.join();
        return first;
    }

    private List<CompletableFuture<Outcome>> filler(int count) {
        return Stream.generate(() -> ledger.submit(ANYTHING)).limit(count).toList();
    }

    /**
     * Puts one command at the end of a batch and the rest in the next, which is decided before the first is written.
     *
     * @param meanwhile happens then, just before the first is appended
     */
    private List<CompletableFuture<Outcome>> overlapping(Runnable meanwhile, Submission... submissions) {
        CompletableFuture<Outcome> first = stall();
        filler(Sequencer.WORTH_A_SYNC - 1);
        List<CompletableFuture<Outcome>> answers =
                Stream.of(submissions).map(ledger::submit).toList();
        // Once this is taken from the queue, all before it have been decided.
        filler(1);
        journal.beforeNextAppend = () -> {
            while (ledger.waiting() > 0) {
                Thread.onSpinWait();
            }
            meanwhile.run();
        };
        released.complete(null);
        first.join();
        return answers;
    }

    private static List<RefusalCode> codesOf(CompletableFuture<Outcome> answer) {
        return answer.join().entry().refusals().stream().map(Refusal::code).toList();
    }

    @Test
    void aBatchSeesTheOneBeingWrittenAndNobodyElseDoes() {
        Job first = scene.toa().ready();
        Job second = scene.toa().ready();
        List<Object> seen = new CopyOnWriteArrayList<>();

        List<CompletableFuture<Outcome>> answers = overlapping(
                () -> seen.add(ledger.committed().railway().occupancy().findLive(first.id())),
                authorising(first),
                authorising(second));

        assertThat(codesOf(answers.get(0))).isEmpty();
        assertThat(codesOf(answers.get(1))).containsExactly(RefusalCode.CONFERRAL_REQUIRED);
        assertThat(seen).containsExactly(Optional.empty());
        assertThat(journal.batchSizes).contains(Sequencer.WORTH_A_SYNC);
    }

    @Test
    void aKeyAndAnEndedAuthorityAreFoundInTheBatchBeingWritten() {
        Job job = scene.toa().requested();
        Cancel cancel = new Cancel(job.id(), "Rain", Map.of());
        Submission keyed = new Submission(Scene.TEST_CLIENT, job.holder, cancel, null, "k", false);

        List<CompletableFuture<Outcome>> answers =
                overlapping(() -> {}, keyed, keyed, Submission.of(Scene.TEST_CLIENT, job.holder, cancel));

        assertThat(codesOf(answers.get(0))).isEmpty();
        assertThat(answers.get(1).join().entry())
                .isEqualTo(answers.get(0).join().entry());
        assertThat(codesOf(answers.get(2))).containsExactly(RefusalCode.WRONG_STATE);
    }

    @Test
    void whatWasDecidedOnABatchThatFailedIsDecidedAgain() {
        Job first = scene.toa().ready();
        Job second = scene.toa().ready();

        List<CompletableFuture<Outcome>> answers = overlapping(
                () -> {
                    throw new StoreFailure("as the test arranged");
                },
                authorising(first),
                authorising(second));

        assertThatThrownBy(answers.get(0)::join).hasCauseInstanceOf(Unavailable.class);
        assertThat(codesOf(answers.get(1))).isEmpty();
    }

    @Test
    void bothBatchesAreDecidedAgainInOrderWhenAnotherNodeGetsInFirst(@TempDir Path elsewhere) {
        Job theirs = scene.toa().ready();
        Job ours = scene.toa().ready();
        Submission restart = Submission.of(Scene.TEST_CLIENT, ours.holder, ours.terms());
        try (Ledger other = new Ledger(journal, elsewhere, Scene.TEST_CODES, clock)) {
            List<CompletableFuture<Outcome>> answers =
                    overlapping(() -> other.decide(authorising(theirs)), authorising(ours), restart);

            assertThat(codesOf(answers.get(0))).containsExactly(RefusalCode.CONFERRAL_REQUIRED);
            assertThat(answers.get(1).join().entry().position())
                    .isEqualTo(answers.get(0).join().entry().position() + 1);
            assertThat(answers.get(1).join().railway().occupancy().findLive(ours.id()))
                    .isEmpty();
        }
    }

    @Test
    void anErrorWhileDecidingWritesNothingAndTheLedgerGoesOn() {
        long head = journal.head();
        crash = new OutOfMemoryError("as the test arranged");

        assertThatThrownBy(() -> ledger.decide(ANYTHING)).isInstanceOf(Unavailable.class);
        assertThat(journal.head()).isEqualTo(head);
        assertThat(ledger.decide(ANYTHING).entry().position()).isEqualTo(head + 1);
    }

    @Test
    void aLongJournalIsReplayedWholeAndItsDamageIsNamed(@TempDir Path fresh, @TempDir Path another) {
        filler(3500).forEach(CompletableFuture::join);
        scene.train("last", "spur", 5, DOWN);
        try (Ledger replayed = new Ledger(journal, fresh, Scene.TEST_CODES, clock)) {
            assertThat(replayed.committed().railway().traffic().all())
                    .hasSize(1)
                    .containsExactlyElementsOf(
                            ledger.committed().railway().traffic().all().toList());
        }

        List<byte[]> entries = new ArrayList<>(journal.read(0, 4000));
        entries.set(1499, entries.get(1500));
        Journal damaged = new MemoryJournal();
        damaged.append(0, entries);
        assertThatThrownBy(() -> new Ledger(damaged, another, Scene.TEST_CODES, clock).close())
                .isInstanceOf(UnreadableEntry.class)
                .hasMessageContaining("1500 is out of place");
    }

    @Test
    void aFullQueueTurnsCommandsAwayAtOnceAndClosingAnswersThoseInIt() {
        CompletableFuture<Outcome> first = stall();
        List<CompletableFuture<Outcome>> waiting = filler(Sequencer.QUEUE_CAPACITY);

        boolean turnedAway = ledger.submit(ANYTHING).isCompletedExceptionally();
        released.complete(null);
        ledger.close();

        assertThat(turnedAway).isTrue();
        assertThat(first).isCompleted();
        assertThat(waiting).allMatch(answer -> answer.isDone() && !answer.isCompletedExceptionally());
        assertThat(journal.head()).isEqualTo(2 + Sequencer.QUEUE_CAPACITY);
    }
}
