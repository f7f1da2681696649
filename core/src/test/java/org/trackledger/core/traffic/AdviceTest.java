package org.trackledger.core.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.decision.RefusalCode.TRAFFIC_NOT_CLEAR;
import static org.trackledger.core.fixture.Scene.reportOf;
import static org.trackledger.core.fixture.Values.inTheField;
import static org.trackledger.core.fixture.Values.set;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;
import static org.trackledger.core.notice.AlarmKind.INCURSION;
import static org.trackledger.core.notice.AlarmKind.LIMIT_EXCEEDED;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;

/** An advisory report can add danger, and can never take any away. */
class AdviceTest {
    private final Scene scene = new Scene();

    private void later() {
        scene.clock.advance(Duration.ofSeconds(10));
    }

    @Test
    void itStandsInTheWayOfAGrantUntilADeskSaysOtherwise() {
        Job toa = scene.toa().ready();
        scene.advise(reportOf("3822", "main", 8, DOWN));
        assertThat(toa.authorise().isRefused(TRAFFIC_NOT_CLEAR).subjects()).containsExactly("3822");
        later();
        scene.train("3822", "main", 50, DOWN);
        toa.authorise().isAccepted();
    }

    @Test
    void aDeskCanClearATrainThatOnlyAdviceKnows() {
        Job toa = scene.toa().ready();
        scene.advise(reportOf("3822", "main", 8, DOWN));
        scene.clear("3822").ok();
        toa.authorise().isAccepted();
    }

    @Test
    void itNeverMovesATrainThatADeskPlaced() {
        scene.train("3822", "main", 8, DOWN);
        Job toa = scene.toa().ready();
        later();
        scene.advise(reportOf("3822", "main", 50, DOWN));
        toa.authorise().isRefused(TRAFFIC_NOT_CLEAR);
    }

    @Test
    void aPositionThatCouldBeOnEitherTrackCountsOnBoth() {
        Job toa = scene.cityToa().ready();
        scene.advise(reportOf("12A", "down", 8, DOWN), reportOf("12A", "up", 8, UP));
        toa.authorise().isRefused(TRAFFIC_NOT_CLEAR);
    }

    @Test
    void adviceThatIsOlderThanADesksWordChangesNothing() {
        Job toa = scene.toa().ready();
        scene.train("3822", "main", 50, DOWN);
        assertThat(scene.asOf(scene.minutesAgo(1), () -> scene.advise(reportOf("3822", "main", 8, DOWN)))
                        .entry()
                        .events())
                .singleElement()
                .isInstanceOf(TrainEvent.ReportCameLate.class);
        toa.authorise().isAccepted();
    }

    @Test
    void itRaisesAnAlarmThatOnlyADesksWordEnds() {
        Job toa = scene.toa().issued().working(set("main", 9), set("main", 11.4));
        scene.advise(reportOf("3822", "main", 1, DOWN));
        assertThat(scene.activeAlarms()).isEmpty();
        later();
        scene.advise(reportOf("3822", "main", 5, DOWN));
        assertThat(toa.activeAlarms()).containsExactly(INCURSION);
        assertThat(toa.isWorking()).isFalse();
        later();
        scene.advise(reportOf("3822", "main", 50, DOWN));
        assertThat(toa.activeAlarms()).containsExactly(INCURSION);
        later();
        scene.clear("3822").ok();
        assertThat(toa.activeAlarms()).isEmpty();
    }

    @Test
    void itNeverEndsAnAlarmThatADesksReportRaised() {
        Job toa = scene.toa().issued();
        scene.train("3822", "main", 5, DOWN);
        later();
        scene.advise(reportOf("3822", "main", 50, DOWN));
        assertThat(toa.activeAlarms()).containsExactly(INCURSION);
    }

    @ParameterizedTest
    @CsvSource({"10, 1", "11, 0"})
    void whereATrainWasLongAgoIsNoNews(int minutesOld, int alarms) {
        scene.toa().issued();
        scene.clock.advance(Duration.ofHours(1));
        scene.asOf(scene.minutesAgo(minutesOld), () -> scene.advise(reportOf("3822", "main", 5, DOWN)));
        assertThat(scene.activeAlarms()).hasSize(alarms);
    }

    @Test
    void anAuthoritysOwnTrainIsBeyondItsLimitsOnlyIfEveryPlaceSaysSo() {
        Job toa = scene.cityToa().associated("W1").issued();
        scene.train("W1", "down", 12, DOWN);
        later();
        scene.advise(reportOf("W1", "down", 13, DOWN), reportOf("W1", "up", 13, DOWN));
        assertThat(toa.activeAlarms()).isEmpty();
        later();
        scene.advise(reportOf("W1", "down", 18.2, DOWN), reportOf("W1", "up", 18.2, DOWN));
        assertThat(toa.activeAlarms()).containsExactly(LIMIT_EXCEEDED);
    }

    @Test
    void aFeedIsSilentOnceItsPromiseHasPassedUnlessItTookItBack() {
        scene.send(inTheField("feed"), new ReportBatch(true, List.of(), List.of(), 60))
                .ok();
        Instant due = scene.clock.instant().plusSeconds(60);
        assertThat(scene.railway().advice().silentAt(due)).isEmpty();
        assertThat(scene.railway().advice().silentAt(due.plusMillis(1))).hasSize(1);
        scene.advise();
        assertThat(scene.railway().advice().silentAt(due.plusMillis(1))).isEmpty();
    }

    @Test
    void eachMomentInABatchIsLookedAt() {
        Job toa = scene.toa().issued();
        later();
        scene.send(
                        inTheField("feed"),
                        new ReportBatch(
                                true,
                                List.of(
                                        new ReportBatch.Timed(
                                                0,
                                                reportOf("3822", "main", 10.2, DOWN),
                                                scene.clock.instant().minusSeconds(5)),
                                        new ReportBatch.Timed(1, reportOf("3822", "main", 50, DOWN), null)),
                                List.of(),
                                null))
                .ok();
        assertThat(toa.activeAlarms()).containsExactly(INCURSION);
    }

    @Test
    void aPlaceTooManyIsRejectedByName() {
        ReportBatch kept = (ReportBatch) scene.advise(IntStream.rangeClosed(0, 16)
                        .mapToObj(place -> reportOf("3822", "main", 43 + place, DOWN))
                        .toArray(TrainCommand.Report[]::new))
                .entry()
                .command();
        assertThat(kept.rejected()).map(ReportBatch.Rejected::index).containsExactly(16);
    }
}
