package org.trackledger.core.consequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.authority.AuthorityKind.TOA;
import static org.trackledger.core.decision.RefusalCode.NOT_APPLICABLE;
import static org.trackledger.core.decision.RefusalCode.NOT_RESTRAINED;
import static org.trackledger.core.decision.RefusalCode.TRAFFIC_NOT_CLEAR;
import static org.trackledger.core.decision.RefusalCode.WRONG_ACTOR;
import static org.trackledger.core.fixture.Values.desk;
import static org.trackledger.core.fixture.Values.heading;
import static org.trackledger.core.fixture.Values.inner;
import static org.trackledger.core.fixture.Values.outer;
import static org.trackledger.core.fixture.Values.place;
import static org.trackledger.core.fixture.Values.span;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;
import static org.trackledger.core.network.ToaProcedure.ANPR_701;
import static org.trackledger.core.notice.AlarmKind.INCURSION;
import static org.trackledger.core.notice.AlarmKind.LIMIT_EXCEEDED;
import static org.trackledger.core.notice.AlarmKind.RESTRAINT_BROKEN;
import static org.trackledger.core.notice.AlarmKind.YARD_ENTERED;
import static org.trackledger.core.traffic.Movement.DISABLED;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackledger.core.authority.PermitEntry;
import org.trackledger.core.fixture.Attempt;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.Sketch;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Track;
import org.trackledger.core.network.ZoneId;
import org.trackledger.core.notice.NoticeCommand.AcknowledgeAlarm;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.notice.NoticeId;

class AlarmsTest {
    private final Scene scene = new Scene();

    @Test
    void aStrangerInTheLimitsIsAnIncursionThatKeepsWorkFromStarting() {
        Job toa = scene.trainOrderToa().issued();
        scene.train("3822", "main", 42, DOWN);
        assertThat(toa.alarms()).isEmpty();
        scene.train("3822", "main", 42.001, DOWN).isAccepted();
        scene.train("3822", "main", 43, DOWN);
        assertThat(toa.alarms()).containsExactly(INCURSION);
        toa.startWork().isRefused(TRAFFIC_NOT_CLEAR);
        scene.train("3822", "main", 41, UP);
        toa.startWork().isAccepted();
    }

    @Test
    void anAlarmStaysUntilAnAffectedDeskAcknowledgesItAndComesBackIfTheDangerLasts() {
        Job spa = scene.spa().issued();
        scene.train("3822", "main", 15, UP);
        Function<String, Attempt> acknowledge =
                desk -> scene.send(desk(desk), new AcknowledgeAlarm(NoticeId.alarm(1), "Driver stopped"));
        acknowledge.apply("cork").isRefused(WRONG_ACTOR);
        acknowledge.apply("box").isAccepted();
        assertThat(spa.alarms()).isEmpty();
        scene.train("3822", "main", 14, UP);
        assertThat(spa.alarms()).containsExactly(INCURSION);
        scene.send(desk("box"), new AcknowledgeAlarm(NoticeId.overdue(spa.id()), "Seen"))
                .isRefused(NOT_APPLICABLE);
    }

    @Test
    void aTrainThatHadPassedIsAStrangerWhereItCouldNotHaveRunOnTo() {
        Job toa = scene.toa().ready();
        scene.train("3822", "main", 12, DOWN);
        toa.sight("3822", "8166").ok();
        toa.authorise().ok();
        toa.issue().ok();

        scene.train("3822", "main", 5, UP);

        assertThat(toa.activeAlarms()).contains(INCURSION);
    }

    @Test
    void aTrainThatRunsRightThroughAfterItsAlarmWasAcknowledgedIsAnnouncedAgain() {
        Job toa = scene.toa().signals("A1", "B2").issued();
        scene.train("3822", "main", 1, DOWN);
        scene.acknowledge("ash", 1).ok();

        scene.train("3822", "main", 25, DOWN);

        assertThat(toa.alarms()).containsExactly(INCURSION);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSightingExcusesOnlyAReportFromBeforeIt(boolean reportedSince) {
        Job toa = scene.toa().ready();
        scene.train("3822", "main", 1, DOWN);
        toa.sight("3822", "8166").ok();
        scene.clock.advance(Duration.ofMinutes(1));
        if (reportedSince) {
            scene.train("3822", "main", 1.5, DOWN);
        }
        toa.authorise().ok();
        toa.issue().ok();

        scene.train("3822", "main", 25, DOWN);

        assertThat(toa.alarms()).hasSize(reportedSince ? 1 : 0);
    }

    @Test
    void onlyATrainThatWasThereAtIssueAndHasNotLeftCountsAsPassed() {
        Job toa = scene.toa().ready();
        scene.train("3822", "main", 12, DOWN);
        toa.sight("3822", "8166").ok();
        toa.authorise().ok();
        toa.issue().ok();
        scene.train("3822", "main", 19, DOWN);
        assertThat(toa.alarms()).isEmpty();
        scene.train("3822", "main", 21, DOWN);
        scene.train("3822", "main", 19, DOWN);
        scene.train("other", "main", 15, DOWN);
        assertThat(toa.alarms()).containsExactly(INCURSION, INCURSION);
    }

    @ParameterizedTest
    @CsvSource({"20,DOWN,false", "20.001,DOWN,true", "2,UP,false", "1.999,UP,true"})
    void associatedTrafficOnceInsideStaysWithinTheLimits(double front, Direction direction, boolean exceeded) {
        Job toa = scene.toa().signals("A1", "B2").associated("TM1").issued();
        scene.train("TM1", "main", 25, UP);
        scene.train("TM1", "main", 12, DOWN);
        assertThat(toa.alarms()).isEmpty();
        scene.train("TM1", "main", front, direction);
        assertThat(toa.alarms()).isEqualTo(exceeded ? List.of(LIMIT_EXCEEDED) : List.of());
    }

    @Test
    void trafficThatWasInsideAtIssueIsHeldToTheLimitsUnlessAnotherAuthorityTakesItOn() {
        scene.train("TM1", "main", 11, DOWN);
        Job first = scene.toa()
                .limits(span("main", 2, 12))
                .signals("A3", "B2")
                .associated("TM1")
                .issued();
        scene.junctionToa().associated("TM1").issued();
        scene.train("TM1", "main", 20.1, DOWN);
        assertThat(first.alarms()).containsExactly(LIMIT_EXCEEDED);

        scene.send(desk("ash"), new AcknowledgeAlarm(NoticeId.alarm(1), "Piloted"))
                .ok();
        scene.train("TM1", "main", 23, DOWN);
        assertThat(first.alarms()).isEmpty();
    }

    @Test
    void aRestrainedTrainThatMovesRaisesAnAlarmAndIsNoLongerCountedAsRestrained() {
        scene.train("3822", heading("main", 8, DOWN), 400, DISABLED, null);
        scene.restrain("3822").ok();
        Job toa = scene.toa().authorised();
        scene.train("3822", heading("main", 7.6, UP), 400, DISABLED, null);
        assertThat(toa.alarms()).isEmpty();
        scene.train("3822", heading("main", 7.599, UP), 400, DISABLED, null);
        assertThat(toa.alarms()).containsExactly(RESTRAINT_BROKEN);
        toa.issue().isRefused(NOT_RESTRAINED);
    }

    @Test
    void aBrokenRestraintThatNoAuthorityReliesOnGoesToTheLocalDesks() {
        scene.train("3822", "spur", 5, DOWN);
        scene.restrain("3822").ok();
        scene.clear("3822").isAccepted();
        AlarmRaised alarm =
                scene.railway().notices().all(AlarmRaised.class).findFirst().orElseThrow();
        assertThat(alarm)
                .returns(null, AlarmRaised::authority)
                .returns(List.of(new DeskId("box"), new DeskId("north")), AlarmRaised::desks);
        assertThat(scene.railway().traffic().all()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSpasTrainWaitsAtEachYardOnItsWayForPermission(boolean permitted) {
        Job spa = scene.spa()
                .limits(span("main", 0.2, 22))
                .journey(heading("main", 1, DOWN))
                .signals("A1", "B4", "B7", "B8")
                .issued();
        scene.train("4821", "main", 1.5, DOWN);
        scene.train("4821", "main", 20, DOWN);
        assertThat(spa.alarms()).isEmpty();
        spa.send(desk("ash"), new PermitEntry(spa.id(), new ZoneId("Box"))).isRefused(WRONG_ACTOR);
        spa.send(desk("cork"), new PermitEntry(spa.id(), new ZoneId("Cork"))).isRefused(WRONG_ACTOR);
        if (permitted) {
            spa.send(desk("box"), new PermitEntry(spa.id(), new ZoneId("Box"))).isAccepted();
        }
        scene.train("4821", "main", 20.001, DOWN);
        assertThat(spa.alarms()).isEqualTo(permitted ? List.of() : List.of(YARD_ENTERED));
    }

    @Test
    void nothingIsAnIncursionBeforeTheIssue() {
        Job toa = scene.toa().authorised();
        scene.train("3822", "main", 5, DOWN);

        assertThat(toa.alarms()).isEmpty();
    }

    @Test
    void aTrainThatHasPassedIsNoIncursionHoweverOftenItIsReported() {
        Job toa = scene.toa().ready();
        scene.train("3822", "main", 12, DOWN);
        toa.sight("3822", "8166").ok();
        toa.authorise().ok();
        toa.issue().ok();
        scene.train("3822", "main", 14, DOWN);
        scene.train("3822", "main", 16, DOWN);

        assertThat(toa.alarms()).isEmpty();
    }

    @Test
    void trafficThatHasRunAwayIsADangerUntilItIsCleared() {
        Job toa = scene.toa().associated("TM1").issued();
        scene.train("TM1", "main", 12, DOWN);
        scene.train("TM1", "main", 25, DOWN);
        scene.acknowledge("ash", 1).ok();
        assertThat(toa.activeAlarms()).containsExactly(LIMIT_EXCEEDED);

        scene.clear("TM1").ok();
        scene.train("TM1", "main", 26, DOWN);

        assertThat(toa.alarms()).isEmpty();
        assertThat(toa.activeAlarms()).isEmpty();
    }

    @Test
    void anIncursionSaysWhatWasEntered() {
        scene.toa().issued();
        scene.twa().issued().working(outer("down", 9, 2), inner("down", 11.5));
        scene.train("3822", "main", 5, DOWN);
        scene.train("12A", "down", 12.1, DOWN);

        assertThat(scene.railway().notices().all(AlarmRaised.class))
                .map(AlarmRaised::message)
                .containsExactlyInAnyOrder(
                        "Train 3822, at main 5.000, is within the limits of TOA-000001, and nothing accounts for it",
                        "Train 12A, at down 12.100, is on a worksite of TWA-000002 with no transit");
    }

    //  up    0 ╲──── 1 ──────────────── 9 ╱ 9.1 ──── 10
    //  down  0 ─ 0.1 ─ A▶ [2 ── 8] ──── 9 ────────── 10
    @ParameterizedTest
    @CsvSource({"0.5,false", "0,true"})
    void aWayRoundExcusesALeapOnlyIfItHasRoomToChangeEnds(double crossover, boolean alarm) {
        Scene doubled = new Scene(Sketch.plain(ANPR_701)
                .track("down", 0, 10, Track.Kind.MAIN, Track.Running.DOWN)
                .signal("A", 2, DOWN)
                .points("P1", crossover, DOWN, place("west", crossover))
                .points("P4", 9.1, UP, place("east", 9.1))
                .track("up", 0, 10, Track.Kind.MAIN, Track.Running.UP)
                .points("P2", crossover + 0.1, UP, place("west", crossover + 0.1))
                .points("P3", 9, DOWN, place("east", 9))
                .track("west", crossover, crossover + 0.1, Track.Kind.CROSSOVER, Track.Running.BOTH)
                .track("east", 9, 9.1, Track.Kind.CROSSOVER, Track.Running.BOTH));
        Job toa = doubled.job(TOA)
                .limits(span("down", 2, 8))
                .worksites(span("down", 5, 5.1))
                .signals("A")
                .issued();

        doubled.train("8114", "down", 1.9, DOWN);
        doubled.train("8114", "down", 9.8, DOWN);

        assertThat(toa.alarms()).hasSize(alarm ? 1 : 0);
    }
}
