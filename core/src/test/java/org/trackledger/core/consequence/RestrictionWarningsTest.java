package org.trackledger.core.consequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.decision.RefusalCode.READ_BACK_MISMATCH;
import static org.trackledger.core.decision.RefusalCode.WRONG_ACTOR;
import static org.trackledger.core.fixture.Values.desk;
import static org.trackledger.core.fixture.Values.heading;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.notice.AlarmKind.TRAIN_NOT_WARNED;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackledger.core.authority.Medium;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.TestRailway;
import org.trackledger.core.network.Direction;
import org.trackledger.core.notice.NoticeCommand.LiftRestriction;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.notice.NoticeEvent.TrainWarned;
import org.trackledger.core.notice.NoticeId;
import org.trackledger.core.protection.Warning;

class RestrictionWarningsTest {
    private final Scene scene = new Scene(TestRailway.sketch().on("main").crossing("Mill Road", 8));

    @Test
    void onlyADeskOverTheTrackRestrictsIt() {
        scene.restrict("cork", "main", 10, 10.5, 10).isRefused(WRONG_ACTOR);
        scene.restrict("ash", "main", 10, 10.5, 10).isAccepted();
        scene.restrict("north", "main", 11, 11.5, null).isAccepted();
    }

    @ParameterizedTest
    @CsvSource({
        "7.499, DOWN, false",
        "7.501, DOWN, true",
        "10.2, DOWN, true",
        "9, UP, false",
        "12, UP, true",
        "12, DOWN, false"
    })
    void anUnwarnedTrainRaisesAnAlarmWhenItIsInOrNearingARestriction(double km, Direction direction, boolean alarm) {
        scene.restrict("ash", "main", 10, 10.5, 10).ok();
        scene.train("4821", "main", km, direction);
        assertThat(scene.activeAlarms()).isEqualTo(alarm ? List.of(TRAIN_NOT_WARNED) : List.of());
    }

    @Test
    void aWarningCountsOnlyWithTheRightSpeedAndIsWordedWithThePlacesEachSide() {
        scene.train("4821", "main", 9, DOWN);
        assertThat(scene.restrict("ash", "main", 10, 10.5, 10).warnings()).contains(Warning.Code.TRAINS_TO_WARN);
        scene.warn("4821", 1, 40).isRefused(READ_BACK_MISMATCH);
        scene.warn("4821", 1, null).isRefused(READ_BACK_MISMATCH);
        assertThat(scene.activeAlarms()).containsExactly(TRAIN_NOT_WARNED);
        assertThat(scene.warn("4821", 1, 10)
                        .isAccepted()
                        .entry()
                        .eventsOf(TrainWarned.class)
                        .map(TrainWarned::wording))
                .containsExactly(
                        "On line country, main, from 10.000 km to 10.500 km, between Mill Road level crossing (8.000 km) and Box (20.000 km): do not exceed 10 km/h. Heat buckle");
        assertThat(scene.activeAlarms()).isEmpty();
    }

    @Test
    void aWarningIsOneTrainsAndDoesNotOutliveItsJourney() {
        scene.restrict("ash", "main", 10, 10.5, 10).ok();
        scene.warn("4821", 1, 10).ok();
        scene.train("4821", "main", 9, DOWN);
        assertThat(scene.activeAlarms()).isEmpty();
        scene.clear("4821").ok();
        scene.train("4821", "main", 9, DOWN);
        assertThat(scene.activeAlarms()).containsExactly(TRAIN_NOT_WARNED);
    }

    @ParameterizedTest
    @CsvSource({"0, false", "1, true"})
    void aWarningLastsTwelveHours(int seconds, boolean alarm) {
        scene.restrict("ash", "main", 10, 10.5, 10).ok();
        scene.warn("4821", 1, 10).ok();
        scene.clock.set(scene.inHours(12).plusSeconds(seconds));
        scene.train("4821", "main", 9, DOWN);
        assertThat(scene.activeAlarms().contains(TRAIN_NOT_WARNED)).isEqualTo(alarm);
    }

    @Test
    void aTrainThatCrossesARestrictionBetweenTwoReportsIsNotMissed() {
        scene.restrict("ash", "main", 10, 10.5, 10).ok();
        scene.train("4821", "main", 4, DOWN);
        scene.clock.set(scene.inHours(1));
        assertThat(scene.train("4821", "main", 15, DOWN)
                        .entry()
                        .eventsOf(AlarmRaised.class)
                        .map(AlarmRaised::kind))
                .containsExactly(TRAIN_NOT_WARNED);
    }

    @Test
    void liftingTheRestrictionEndsItsAlarm() {
        scene.restrict("ash", "main", 10, 10.5, 10).ok();
        scene.train("4821", "main", 9, DOWN);
        scene.send(desk("ash"), new LiftRestriction(NoticeId.restriction(1), "Cooled"))
                .isAccepted();
        assertThat(scene.activeAlarms()).isEmpty();
    }

    @Test
    void aSpaIsIssuedWithTheRestrictionsOnItsWayAndThatIsTheWarning() {
        scene.restrict("ash", "main", 10, 10.5, 10).ok();
        Job spa = scene.spa().speed(80).authorised();
        spa.readBack().ok();
        assertThat(spa.issue(Medium.ELECTRONIC).isAccepted().warnings()).contains(Warning.Code.RESTRICTION_ON_THE_WAY);
        scene.train("4821", "main", 9, DOWN);
        assertThat(scene.activeAlarms()).isEmpty();
        scene.restrict("ash", "main", 11, 11.5, 20).ok();
        assertThat(scene.activeAlarms()).containsExactly(TRAIN_NOT_WARNED);
    }

    @ParameterizedTest
    @CsvSource({"14, true", "15, false"})
    void aReportThatWasStillCurrentWhenTheRestrictionWasImposedShowsARunThroughToo(int minutes, boolean alarm) {
        scene.train("4821", "main", 4, DOWN);
        scene.clock.advance(Duration.ofMinutes(minutes));
        scene.restrict("ash", "main", 10, 10.5, 10).ok();
        assertThat(scene.train("4821", "main", 15, DOWN).entry().eventsOf(AlarmRaised.class))
                .hasSize(alarm ? 1 : 0);
    }

    @Test
    void issuingAToaSaysThatItsTrafficIsStillToBeWarned() {
        scene.restrict("ash", "main", 10, 10.5, 10).ok();
        Job toa = scene.toa()
                .worksites()
                .journey(heading("main", 5, DOWN))
                .associated("TM1")
                .authorised();
        assertThat(toa.issue().isAccepted().warnings()).containsExactly(Warning.Code.TRAINS_TO_WARN);
    }
}
