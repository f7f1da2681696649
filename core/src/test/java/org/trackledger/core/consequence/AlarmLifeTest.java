package org.trackledger.core.consequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.decision.RefusalCode.ALARM_ACTIVE;
import static org.trackledger.core.decision.RefusalCode.TRAFFIC_NOT_CLEAR;
import static org.trackledger.core.fixture.Values.desk;
import static org.trackledger.core.fixture.Values.heading;
import static org.trackledger.core.fixture.Values.inner;
import static org.trackledger.core.fixture.Values.outer;
import static org.trackledger.core.fixture.Values.place;
import static org.trackledger.core.fixture.Values.set;
import static org.trackledger.core.fixture.Values.span;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;
import static org.trackledger.core.notice.AlarmKind.INCURSION;
import static org.trackledger.core.traffic.Movement.DISABLED;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackledger.core.authority.LastTraffic.LastTrain;
import org.trackledger.core.authority.Whereabouts;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Lie;
import org.trackledger.core.protection.Passage;
import org.trackledger.core.traffic.TrainCommand.Report;
import org.trackledger.core.traffic.TrainId;

/** Danger is announced when it is first known, and stays active until its cause has gone. */
class AlarmLifeTest {
    private final Scene scene = new Scene();

    private Job working() {
        Job toa = scene.toa().issued().working(set("main", 9.4), set("main", 11));
        scene.clock.advance(Duration.ofSeconds(1));
        return toa;
    }

    @ParameterizedTest
    @CsvSource({"2,false", "2.001,true"})
    void aStrangerPastTheBlockedSignalStopsTheWorkLongBeforeItReachesTheLimits(double front, boolean alarm) {
        Job toa = scene.toa().limits(span("main", 9, 20)).issued().working(set("main", 9.4), set("main", 11));

        scene.train("3822", "main", front, DOWN);

        assertThat(toa.activeAlarms()).isEqualTo(alarm ? List.of(INCURSION) : List.of());
        assertThat(toa.isWorking()).isEqualTo(!alarm);
    }

    @Test
    void anAcknowledgedDangerStaysActiveAndIsOpenAgainOnlyIfItsTrainMovesOn() {
        Job toa = working();
        scene.train("3822", "main", 5, DOWN);
        scene.acknowledge("ash", 1).isAccepted();
        scene.train("3822", "main", 5, DOWN);
        assertThat(toa.alarms()).isEmpty();
        assertThat(toa.activeAlarms()).containsExactly(INCURSION);
        toa.startWork().isRefused(TRAFFIC_NOT_CLEAR);

        scene.train("3822", "main", 6, DOWN);
        assertThat(toa.alarms()).containsExactly(INCURSION);
        assertThat(scene.railway().notices().lastNumber()).isEqualTo(1);

        scene.train("3822", "main", 1.5, UP);
        assertThat(toa.activeAlarms()).isEmpty();
        assertThat(toa.alarms()).as("still to be acknowledged").containsExactly(INCURSION);
        toa.startWork().isAccepted();
    }

    @Test
    void anAlarmEndsWithItsAuthority() {
        Job toa = working();
        scene.train("3822", "main", 5, DOWN);
        toa.remove().ok();

        toa.fulfil().isAccepted();

        assertThat(toa.activeAlarms()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"14,UP,true", "14.949,DOWN,true", "14.95,DOWN,false"})
    void aTrainThatHadPassedIsAnIntruderOnceItTurnsOrSetsBack(double front, Direction direction, boolean alarm) {
        scene.train("3822", "main", 15, DOWN);
        Job toa = scene.toa().ready();
        toa.sight("3822", "8166").ok();
        toa.authorise().ok();
        toa.issue().ok();

        scene.train("3822", "main", front, direction);

        assertThat(toa.alarms()).isEqualTo(alarm ? List.of(INCURSION) : List.of());
    }

    @Test
    void twoReportsThatCouldOnlyBeJoinedThroughTheLimitsStopTheWorkUntilADeskHasLooked() {
        Job toa = working();
        scene.train("3822", "main", 1.9, DOWN);

        scene.train("3822", "loop", 21, DOWN);

        assertThat(toa.activeAlarms()).containsExactly(INCURSION);
        toa.startWork().isRefused(ALARM_ACTIVE);
        scene.acknowledge("box", 1).ok();
        toa.startWork().isAccepted();
    }

    @Test
    void aTrainThatCouldHaveGoneRoundByTheLoopHasNotRunThrough() {
        Job toa = scene.toa()
                .limits(span("main", 20.4, 21.6))
                .worksites(span("main", 21, 21.05))
                .signals()
                .points("B51", Lie.REVERSE)
                .points("B52", Lie.REVERSE)
                .issued();
        scene.train("3822", "main", 19, DOWN);

        scene.train("3822", "main", 23, DOWN);

        assertThat(toa.alarms()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"14,false,true", "15,false,false", "1,true,false"})
    void aReportFromBeforeTheIssueCountsIfItWasCurrentAndNoPanelNamedATrain(int minutes, boolean named, boolean alarm) {
        scene.asOf(scene.minutesAgo(minutes), () -> scene.train("3822", "main", 1.9, DOWN));
        Job toa = scene.toa().ready();
        if (named) {
            toa.assure(desk("box"), new LastTrain(new TrainId("3822"), new Whereabouts.InWords("Box")))
                    .ok();
        }
        toa.authorise().ok();
        toa.issue().ok();

        scene.train("3822", "main", 21, DOWN);

        assertThat(toa.alarms()).hasSize(alarm ? 1 : 0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aTrainOnEachSideOfATwaHasRunThroughItUnlessItWasLetThrough(boolean letThrough) {
        Job twa = scene.twa().issued().working(outer("down", 9, 2), inner("down", 11.5));
        scene.clock.advance(Duration.ofSeconds(1));
        scene.train("12A", "down", 11, DOWN);
        if (letThrough) {
            twa.beginTransit("12A", Passage.CAUTION).ok();
            twa.endTransit("12A").ok();
            twa.startWork().ok();
        }

        scene.train("12A", "down", 15, DOWN);

        assertThat(twa.alarms()).hasSize(letThrough ? 0 : 1);
    }

    @Test
    void workDoesNotStartOnABrokenRestraintEvenWhereSetsHoldTheTrain() {
        scene.train("3822", heading("main", 8, DOWN), 400, DISABLED, null);
        scene.restrain("3822").ok();
        Job toa = working();

        scene.train("3822", heading("main", 8.3, DOWN), 400, DISABLED, null);

        assertThat(toa.isWorking()).isFalse();
        toa.startWork().isRefused(ALARM_ACTIVE);
        scene.restrain("3822").ok();
        toa.startWork().isAccepted();
    }

    @ParameterizedTest
    @CsvSource({"10.2, 5, true", "8, 5, true", "12, 5, false", "10.2, 15, false"})
    void aLateReportIsAnnouncedIfItShowsATrainThroughPeopleWhoWereAtWork(double front, int minutesAgo, boolean alarm) {
        Job toa = working();
        scene.clock.advance(Duration.ofMinutes(10));
        scene.train("3822", "main", 25, DOWN);

        scene.asOf(scene.minutesAgo(minutesAgo), () -> scene.train("3822", "main", front, DOWN));

        assertThat(toa.alarms()).hasSize(alarm ? 1 : 0);
        assertThat(toa.isWorking()).isEqualTo(!alarm);
        assertThat(scene.railway().traffic().train(new TrainId("3822")).place()).contains(place("main", 25));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void soIsOneInABatchForATrainThatHasBeenClearedUnlessItIsOnlyAdvice(boolean advisory) {
        Job toa = working();
        scene.clock.advance(Duration.ofMinutes(10));
        scene.train("3822", "main", 25, DOWN);
        scene.clear("3822").ok();
        Report late = Scene.reportOf("3822", "main", 10.2, DOWN);

        scene.asOf(scene.minutesAgo(5), () -> advisory ? scene.advise(late) : scene.batch(late));

        assertThat(toa.alarms()).hasSize(advisory ? 0 : 1);
    }
}
