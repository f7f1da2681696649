package org.trackledger.core.occupancy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.decision.RefusalCode.TRAFFIC_NOT_CLEAR;
import static org.trackledger.core.fixture.Values.atSignal;
import static org.trackledger.core.fixture.Values.heading;
import static org.trackledger.core.fixture.Values.inner;
import static org.trackledger.core.fixture.Values.outer;
import static org.trackledger.core.fixture.Values.range;
import static org.trackledger.core.fixture.Values.set;
import static org.trackledger.core.fixture.Values.span;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;
import static org.trackledger.core.traffic.Movement.MOVING;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.TestRailway;
import org.trackledger.core.traffic.Movement;

class ReachTest {
    private final Scene scene = new Scene();

    @Test
    void itRunsTenKilometresTheWayThatTheTrainFacesOverEveryLeg() {
        scene.train("3822", "main", 24, DOWN);

        assertThat(scene.reachOf("3822")).containsExactly(range("main", 23.6, 34), range("silo", 30, 30.6));
    }

    @Test
    void aBlockEndsItUnlessItIsLiftedForThatTrain() {
        Job toa = scene.toa().associated("TM1").issued();
        scene.train("TM1", "main", 1.5, DOWN);
        scene.train("3822", "main", 1, DOWN);
        assertThat(scene.reachOf("TM1")).containsExactly(range("main", 1.1, 2));

        toa.lift("ash", "A3", "TM1").ok();

        assertThat(scene.reachOf("TM1")).containsExactly(range("main", 1.1, 20));
        assertThat(scene.reachOf("3822")).containsExactly(range("main", 0.6, 2));
    }

    @Test
    void aSpaTakesItsTrainPastItsSignalsToTheEndOfItsLimitsOrASet() {
        Job gang = scene.toa().issued().placing(set("main", 9.4), set("main", 11));
        scene.train("4821", "main", 1.9, DOWN);
        scene.spa().passing("A3").issued(gang);
        assertThat(scene.reachOf("4821")).containsExactly(range("main", 1.5, 9.4));

        gang.remove().ok();

        assertThat(scene.reachOf("4821")).containsExactly(range("main", 1.5, 20));
    }

    @Test
    void untilItIsReportedItStartsAtItsJourneyOrAnywhereInItsLimits() {
        scene.spa().journey(heading("main", 5, DOWN)).issued();
        scene.cityToa().associated("TM1").issued();
        assertThat(scene.reachOf("4821")).containsExactly(range("main", 5, 20));
        assertThat(scene.reachOf("TM1")).containsExactly(range("down", 2, 18));

        scene.clear("TM1").ok();

        assertThat(scene.reachOf("TM1")).isEmpty();
    }

    @Test
    void aWorkTrainWithNoJourneyRunsBothWaysBetweenSets() {
        scene.toa().associated("TM1").issued().placing(set("main", 9.4), set("main", 11));
        scene.train("TM1", "main", 15, DOWN);

        assertThat(scene.reachOf("TM1")).containsExactly(range("main", 11, 20));
    }

    @ParameterizedTest
    @EnumSource(names = {"DISABLED", "STABLED"})
    void aStandingTrainCanRollBackWithinAProtectedAreaUntilItIsRestrained(Movement state) {
        scene.twa().issued();
        scene.train("12A", heading("down", 13, DOWN), 400, state, null);
        assertThat(scene.reachOf("12A")).contains(range("down", 4.5, 20));

        scene.restrain("12A").ok();

        assertThat(scene.reachOf("12A")).containsExactly(range("down", 12.6, 13));
    }

    @Test
    void aTrainThatCanLeaveOnlyBySettingBackHasNotPassed() {
        Job toa = scene.junctionToa().ready();
        toa.sight("3822", "8166").ok();
        scene.train("3822", "silo", 30.5, DOWN);
        toa.authorise().isRefused(TRAFFIC_NOT_CLEAR);
        scene.train("3822", "main", 31, DOWN);
        toa.authorise().isAccepted();
    }

    @Test
    void aSignalAtTheBufferStopCannotHoldATrainThatHasRunUpToIt() {
        Scene terminus = new Scene(
                TestRailway.sketch().line("country").workedBy("box").on("silo").signal("S9", 30.6, UP));
        Job toa = terminus.junctionToa().signals("B3", "C2", "J2", "S9").ready();
        toa.sight("3822", "8166").ok();
        terminus.train("3822", "silo", 30.5, DOWN);

        toa.authorise().isRefused(TRAFFIC_NOT_CLEAR);
    }

    @Test
    void itGoesAgainstTheTrafficOnlyForATrainThatIsAlreadyCommittedToThat() {
        Job toa = scene.cityToa().ready();
        scene.train("12A", heading("crossover", 19.05, UP), 20, MOVING, null);
        toa.authorise().isRefused(TRAFFIC_NOT_CLEAR);
        scene.train("12A", "down", 18.5, UP);
        toa.authorise().isRefused(TRAFFIC_NOT_CLEAR);

        scene.train("12A", "up", 19.5, UP);

        toa.authorise().isAccepted();
        assertThat(scene.reachOf("12A"))
                .extracting(range -> range.track().value())
                .containsExactly("crossover", "up");
    }

    @Test
    void anInnerHandsignallerHoldsOnlyATrainThatHeadsForTheWork() {
        scene.twa()
                .limits(span("main", atSignal("A3"), atSignal("B2")))
                .worksites(span("main", 5, 5.2))
                .issued()
                .placing(outer("main", 1.5, 2), outer("main", 8.5, 2), inner("main", 4.4), inner("main", 5.8));
        scene.train("towards", "main", 7, UP);
        scene.train("away", "main", 5.7, DOWN);

        assertThat(scene.reachOf("towards")).containsExactly(range("main", 5.8, 7.4));
        assertThat(scene.reachOf("away")).containsExactly(range("main", 5.3, 15.7));
    }
}
