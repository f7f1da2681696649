package org.trackledger.core.journal.sequencing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.PersonId;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.Sketch;
import org.trackledger.core.fixture.TestClock;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.journal.Outcome;
import org.trackledger.core.journal.Submission;
import org.trackledger.core.journal.store.MemoryJournal;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.ToaProcedure;
import org.trackledger.core.traffic.ReportBatch;
import org.trackledger.core.traffic.TrainEvent.TrainReported;

/** Work that is done before a command queues must not change its answer. */
class PreparedTest {
    private final TestClock clock = new TestClock();
    private final SimulatedNode node = new SimulatedNode(new MemoryJournal(), clock);

    @Test
    void aCommandThatWasSoundWhenItQueuedIsInspectedAgainOnANewerNetwork() {
        publish(lineOf(20));
        node.turn();

        publish(lineOf(10));
        CompletableFuture<Outcome> answer = node.submit(reportAt(15, null));
        node.turn();

        assertThatThrownBy(answer::join).hasCauseInstanceOf(BadInput.class).hasMessageContaining("km");
    }

    @Test
    void aCommandThatWasUnsoundWhenItQueuedIsTakenOnANewerNetwork() {
        publish(lineOf(10));
        node.turn();

        publish(lineOf(20));
        CompletableFuture<Outcome> answer = node.submit(reportAt(15, null));
        node.turn();

        assertThat(answer.join().entry().eventsOf(TrainReported.class)).hasSize(1);
    }

    @Test
    void aTimeIsJudgedByTheClockThoughTheLastEntryIsOld() {
        publish(lineOf(10));
        node.turn();
        clock.set(clock.instant().plus(Duration.ofDays(3)));

        CompletableFuture<Outcome> today = node.submit(reportAt(5, clock.instant()));
        CompletableFuture<Outcome> tooFarAhead =
                node.submit(reportAt(5, clock.instant().plus(Duration.ofHours(25))));
        node.turn();

        assertThat(today.join().entry().isRefused()).isFalse();
        assertThatThrownBy(tooFarAhead::join).hasCauseInstanceOf(BadInput.class).hasMessageContaining("occurredAt");
    }

    @Test
    void aBatchCoversTheTrackOfTheNetworkThatItIsDecidedOn() {
        publish(lineOf(10));
        node.turn();
        // Its rear would be beyond the end of the shorter line.
        ReportBatch batch = ReportBatch.of(false, List.of(Scene.reportOf("8114", "main", 9.9, Direction.UP)));
        Submission submission =
                Submission.of(Scene.TEST_CLIENT, reportAt(5, null).actor(), batch);

        CompletableFuture<Outcome> onTheShorter = node.submit(submission);
        publish(lineOf(20));
        CompletableFuture<Outcome> onTheLonger = node.submit(submission);
        node.turn();

        assertThat(metresCovered(onTheShorter.join())).containsExactly(100);
        assertThat(metresCovered(onTheLonger.join())).containsExactly(400);
    }

    private static Stream<Integer> metresCovered(Outcome outcome) {
        return outcome.entry()
                .eventsOf(TrainReported.class)
                .flatMap(report -> report.cover().runs().stream())
                .map(run -> run.range().length().metres());
    }

    private static Sketch lineOf(int km) {
        Sketch sketch = new Sketch();
        sketch.area("control", ToaProcedure.ANPR_701)
                .panel("panel")
                .line("line")
                .main("main", 0, km)
                .section("all", 0, km);
        return sketch;
    }

    private void publish(Sketch sketch) {
        var unused = node.submit(Submission.of(
                Scene.TEST_CLIENT, null, new Scene(sketch).entries().get(0).command()));
    }

    private static Submission reportAt(int km, Instant occurredAt) {
        return new Submission(
                Scene.TEST_CLIENT,
                new Actor(new PersonId("driver"), "A driver", null),
                Scene.reportOf("8114", "main", km, Direction.DOWN),
                occurredAt,
                null,
                false);
    }
}
