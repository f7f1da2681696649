package org.trackledger.core.consequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.decision.RefusalCode.BLOCK_IN_USE;
import static org.trackledger.core.decision.RefusalCode.TRAFFIC_NOT_CLEAR;
import static org.trackledger.core.fixture.Values.atSignal;
import static org.trackledger.core.fixture.Values.heading;
import static org.trackledger.core.fixture.Values.inner;
import static org.trackledger.core.fixture.Values.outer;
import static org.trackledger.core.fixture.Values.set;
import static org.trackledger.core.fixture.Values.span;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;
import static org.trackledger.core.notice.AlarmKind.INCURSION;
import static org.trackledger.core.traffic.Movement.DISABLED;
import static org.trackledger.core.traffic.Movement.MOVING;
import static org.trackledger.core.traffic.Movement.STABLED;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.protection.Passage;
import org.trackledger.core.protection.Warning;

/** No reach touches a worksite that is working, except that of the authority's own traffic. */
class OpenedWaysTest {
    private final Scene scene = new Scene();

    private Job behindE3(double worksite) {
        return scene.twa()
                .limits(span("down", atSignal("E3"), atSignal("P5")))
                .worksites(span("down", worksite, worksite + 0.1))
                .signals("E3");
    }

    @Test
    void aSharedPostIsOpenedForBothSoTheOtherGangStopsAndItsHolderIsTold() {
        Job first = behindE3(2.6).issued().working(inner("down", 2));
        Job second = behindE3(2.8).issued(first).working(inner("down", 2));
        first.beginTransit("12A", Passage.NORMAL).ok();
        assertThat(second.isWorking()).as("while the signal is still blocked").isTrue();

        assertThat(first.lift("east", "E3", "12A").isAccepted().warnings()).containsExactly(Warning.Code.WORK_STOPPED);

        assertThat(second.isWorking()).isFalse();
        assertThat(second.duties()).contains("CLEAR_THE_TRACK holder");
        scene.train("12A", "down", 2.5, DOWN);
        scene.train("12A", "down", 4, DOWN);
        assertThat(second.alarms()).isEmpty();
        first.block("east", "E3").ok();
        first.endTransit("12A").ok();
        second.startWork().isAccepted();
        assertThat(second.duties()).isEmpty();
    }

    @Test
    void aGangWithAnInnerOfItsOwnWorksOnThroughItsNeighboursTransit() {
        Job first = scene.twa().issued().working(outer("down", 9, 2), inner("down", 11.5));
        Job second = scene.twa()
                .worksites(span("down", 13.2, 13.3))
                .issued(first)
                .working(outer("down", 10, 2), inner("down", 12.6));

        first.beginTransit("12A", Passage.CAUTION).isAccepted();

        assertThat(second.isWorking()).isTrue();
    }

    @Test
    void aMachineThatCouldBeAnywhereStopsANeighboursWorkUntilItIsReported() {
        Job gang = scene.toa().issued().working(set("main", 9.4), set("main", 11));
        scene.toa().worksites(span("main", 15, 15.1)).associated("TM1").issued(gang);
        assertThat(gang.duties()).contains("CLEAR_THE_TRACK holder");
        assertThat(gang.startWork().isRefused(TRAFFIC_NOT_CLEAR).message()).contains("TM1 has not been reported");

        scene.train("TM1", "main", 15, UP);

        gang.startWork().isAccepted();
    }

    @Test
    void aJourneyThatNamesNoTrainStillHasOne() {
        Job gang = scene.toa().issued().working(set("main", 9.4), set("main", 11));

        scene.spa().associated().journey(heading("main", 9.5, DOWN)).issued(gang);

        assertThat(gang.isWorking()).isFalse();
    }

    @Test
    void releasingATrainThatCanThenRollOnToTheWorkStopsIt() {
        scene.train("3822", heading("main", 52, DOWN), 400, DISABLED, null);
        scene.restrain("3822").ok();
        Job toa = scene.trainOrderToa().issued().working();

        scene.release("3822", toa).isAccepted();

        assertThat(toa.isWorking()).isFalse();
        assertThat(toa.alarms()).isEmpty();
    }

    @Test
    void aBlockIsNotLiftedForATrainThatAnyOfItsHoldersIsKeepingOut() {
        Job twa = behindE3(2.6).issued().placing(inner("down", 2));
        scene.cityToa().limits(span("down", 8, 14)).issued(twa);
        twa.beginTransit("12A", Passage.NORMAL).ok();

        assertThat(twa.lift("east", "E3", "12A").isRefused(BLOCK_IN_USE).message())
                .contains("12A is not associated");
    }

    @Test
    void trainsRunFreelyOverATwaUntilItsHandsignallersAreOutAndOneThatWasAlreadyInsideIsNoIntruder() {
        Job twa = scene.twa().issued();
        scene.train("12A", "down", 12.1, DOWN);
        scene.train("14C", "down", 11.7, DOWN);
        twa.placing(outer("down", 9, 2), inner("down", 11.5));
        scene.train("14C", "down", 12.1, DOWN);
        assertThat(twa.alarms()).isEmpty();
        twa.startWork().isRefused(TRAFFIC_NOT_CLEAR);

        scene.train("16E", "down", 11.7, DOWN);

        assertThat(twa.alarms()).containsExactly(INCURSION);
    }

    @ParameterizedTest
    @CsvSource({"1.4,true", "1.9,false"})
    void aBlockIsNotLiftedWhileAnotherTrainIsFirstAtIt(double front, boolean accepted) {
        Job toa = scene.toa().associated("TM1").issued();
        scene.train("TM1", heading("main", 1.5, DOWN), 40, MOVING, null);
        scene.train("3822", heading("main", front, DOWN), 40, MOVING, null);

        toa.lift("ash", "A3", "TM1").isAcceptedOnlyIf(accepted, BLOCK_IN_USE);
    }

    @Test
    void aTrainStabledFarOffAndFacingTheWrongWayStopsTheWorkButRaisesNoAlarm() {
        Job twa = scene.twa().issued().working(outer("down", 9, 2), inner("down", 11.5));

        scene.train("K7", heading("down", 19, UP), 160, STABLED, null);

        assertThat(twa.alarms()).isEmpty();
        assertThat(twa.duties()).contains("CLEAR_THE_TRACK holder");
        scene.restrain("K7").ok();
        twa.startWork().isAccepted();
    }
}
