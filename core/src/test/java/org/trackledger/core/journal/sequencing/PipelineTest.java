package org.trackledger.core.journal.sequencing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.journal.Submissions.dryRunOfAuthorising;

import java.util.ArrayDeque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.decision.RefusalCode;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.TestClock;
import org.trackledger.core.fixture.TestRailway;
import org.trackledger.core.journal.Outcome;
import org.trackledger.core.journal.sequencing.Batch.Pending;
import org.trackledger.core.journal.store.Journal;
import org.trackledger.core.journal.store.MemoryJournal;
import org.trackledger.core.network.Direction;

/** Moments that threads would meet only by chance, arranged on one. */
class PipelineTest {
    private final TestClock clock = new TestClock();
    private final Journal journal = new MemoryJournal();
    private final SimulatedNode other = new SimulatedNode(journal, clock);
    private final Scene scene = new Scene(TestRailway.sketch(), clock, submission -> {
        CompletableFuture<Outcome> answer = other.submit(submission);
        other.turn();
        return answer.join();
    });

    @Test
    void aCommandThatArrivesAsAnIdleNodeCatchesUpIsDecidedOnWhatItFinds() {
        Job ours = scene.toa().ready();
        Job theirs = scene.toa().ready();
        SimulatedNode node = new SimulatedNode(journal, clock);
        node.turn();
        theirs.authorise().ok();
        Pending late = new Pending(Prepared.not(dryRunOfAuthorising(ours)), new CompletableFuture<>());
        AtomicBoolean looked = new AtomicBoolean();

        new Pipeline(node.replica, Runnable::run, 1).run(List.of(), new ArrayDeque<>(List.of(late)) {
            @Override
            public boolean isEmpty() {
                return !looked.getAndSet(true) || super.isEmpty();
            }
        });

        assertThat(late.answer().join().entry().refusals())
                .map(Refusal::code)
                .containsExactly(RefusalCode.CONFERRAL_REQUIRED);
    }

    @Test
    void aDryRunIsAnsweredThoughAnotherNodeNeverPauses() {
        Job ours = scene.toa().ready();
        AtomicInteger decisions = new AtomicInteger();
        SimulatedNode node = new SimulatedNode(journal, () -> {
            if (decisions.incrementAndGet() < 10) {
                scene.train("busy", "spur", 5, Direction.DOWN);
            }
            return clock.instant();
        });
        node.turn();

        CompletableFuture<Outcome> answer = node.submit(dryRunOfAuthorising(ours));
        node.turn();

        assertThat(answer.join().entry().refusals()).isEmpty();
        assertThat(decisions).hasValue(2);
    }
}
