package org.trackledger.core.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trackledger.core.fixture.Scene.TEST_CLIENT;
import static org.trackledger.core.fixture.Scene.TEST_CODES;
import static org.trackledger.core.fixture.Values.desk;
import static org.trackledger.core.fixture.Values.heading;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;
import static org.trackledger.core.traffic.Movement.DISABLED;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trackledger.core.admin.AdminCommand.ChangeKey;
import org.trackledger.core.admin.AdminCommand.RecordLoss;
import org.trackledger.core.consequence.LostRecords;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.TestClock;
import org.trackledger.core.fixture.TestRailway;
import org.trackledger.core.journal.store.Journal;
import org.trackledger.core.journal.store.MemoryJournal;
import org.trackledger.core.journal.store.StoreFailure;
import org.trackledger.core.journal.store.Witness;
import org.trackledger.core.traffic.TrainCommand.Clear;
import org.trackledger.core.traffic.TrainId;

/** A node's folder, against a store that has kept only the beginning of what that node saw. */
class LossTest {
    @TempDir
    Path folder;

    @TempDir
    Path elsewhere;

    private final TestClock clock = new TestClock();
    private final Journal first = new MemoryJournal();
    private final Journal second = new MemoryJournal();
    private Ledger ledger;
    private Scene scene;

    @BeforeEach
    void open() {
        ledger = new Ledger(first, folder, TEST_CODES, clock);
        scene = new Scene(TestRailway.sketch(), clock, submission -> ledger.decide(submission));
    }

    @AfterEach
    void close() {
        ledger.close();
    }

    private void replicate() {
        second.append(0, first.read(0, (int) first.head()));
    }

    private void failOver() {
        ledger.close();
        ledger = new Ledger(second, elsewhere, TEST_CODES, clock);
    }

    private List<RecordLoss> lost() {
        Loss loss = Loss.between(folder, folder, ledger).orElseThrow();
        return new LostRecords(loss.kept(), loss.seen(), ledger.committed().railway()).all();
    }

    @Test
    void itNamesWhatMayStillBeOnTheTrackAndNothingElse() {
        scene.twa().issued();
        Job partly = scene.trainOrderToa().ready();
        scene.train("kept", "spur", 5, DOWN);
        replicate();
        partly.authorise().ok();
        scene.toa().issued().ended().unblocked();
        scene.toa().issued();
        scene.train("3822", "main", 24, DOWN);
        scene.train("heard-of", "up", 5, UP);
        failOver();
        clock.advance(Duration.ofMinutes(1));
        scene.train("heard-of", "up", 4, UP);

        assertThat(lost())
                .map(loss -> loss.what().replaceFirst(", held by.*", "") + " " + loss.authority())
                .containsExactly(
                        "the latest steps of TOA-000002 (authorised TOA-000002",
                        "TOA-000004 (issued null",
                        "the block on A3 for TOA-000004 null",
                        "the block on B2 for TOA-000004 null",
                        "train 3822 (at main 24.000) null");
    }

    @Test
    void aLaterReportDoesNotMakeUpForALostRelease() {
        scene.train("3822", heading("main", 5, DOWN), 100, DISABLED, null);
        scene.restrain("3822").ok();
        replicate();
        scene.release("3822").ok();
        failOver();
        clock.advance(Duration.ofMinutes(1));
        scene.train("3822", heading("main", 5, DOWN), 100, DISABLED, null);

        assertThat(lost()).map(RecordLoss::what).containsExactly("train 3822 (at main 5.000)");
    }

    @Test
    void aStoreThatHasOnlyGrownHasLostNothing() {
        scene.toa().issued();
        replicate();
        failOver();
        scene.train("3822", "spur", 5, DOWN);

        assertThat(Loss.between(folder, folder, ledger)).isEmpty();
    }

    @Test
    void aLossThatGoesBackBeforeTheNodesCopiesIsWorkedOutFromItsSnapshot() {
        scene.toa().issued();
        Submission filler = Submission.of(TEST_CLIENT, desk("ash"), new Clear(new TrainId("12A")));
        for (int sent = 0; sent <= Witness.KEPT; sent += 1000) {
            Stream.generate(() -> ledger.submit(filler)).limit(1000).toList().forEach(CompletableFuture::join);
        }
        failOver();

        assertThat(Loss.between(folder, folder, ledger).orElseThrow().entries())
                .hasSizeBetween(Witness.KEPT, Witness.KEPT + 1000);
        assertThat(lost()).map(RecordLoss::what).hasSize(3).first().asString().startsWith("TOA-000001 (issued");
    }

    @Test
    void aNodeThatCrashedKnowsWhatItAnsweredWithoutItsIndex() throws IOException {
        replicate();
        scene.toa().issued();
        failOver();
        Files.delete(folder.resolve("index.db"));

        assertThatThrownBy(() -> new Ledger(second, folder, TEST_CODES, clock)).hasMessageContaining("ends at entry 1");
    }

    @Test
    void aShortenedStoreThatIsGivenItsEntriesBackIsServedAgainButNotOnceAnotherPastWasSeen() {
        replicate();
        scene.toa().issued();
        ledger.close();
        assertThatThrownBy(() -> new Ledger(second, folder, TEST_CODES, clock)).isInstanceOf(StoreFailure.class);
        new Ledger(first, folder, TEST_CODES, clock).close();

        failOver();
        scene.cityToa().issued();
        scene.twa().requested();
        scene.twa().requested();
        assertThatThrownBy(() -> new Ledger(second, folder, TEST_CODES, clock))
                .hasMessageContaining("stopped for good");
        assertThatThrownBy(() -> new Ledger(first, folder, TEST_CODES, clock)).hasMessageContaining("stopped for good");
    }

    @Test
    void aNodeStopsWhenTheKeyIsChangedUnderItAndCanBeStartedAgain() {
        try (Ledger other = new Ledger(first, elsewhere, TEST_CODES, clock)) {
            other.decide(Submission.of(TEST_CLIENT, null, new ChangeKey(null, "another")));
        }

        assertThatThrownBy(() -> scene.clear("12A")).isInstanceOf(Unavailable.class);
        assertThat(ledger.loss()).isEmpty();
        ledger.close();
        ledger = new Ledger(first, folder, TEST_CODES, clock);
        scene.clear("12A").isAccepted();
    }
}
