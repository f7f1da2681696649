package org.trackledger.core.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.authority.DutyKind.REMOVE_CLIPS;
import static org.trackledger.core.decision.RefusalCode.BLOCK_IN_USE;
import static org.trackledger.core.decision.RefusalCode.EXPIRED;
import static org.trackledger.core.decision.RefusalCode.EXTENSION_NOT_LATER;
import static org.trackledger.core.decision.RefusalCode.PROTECTION_IN_PLACE;
import static org.trackledger.core.decision.RefusalCode.TRAFFIC_NOT_CLEAR;
import static org.trackledger.core.decision.RefusalCode.TRANSIT_OPEN;
import static org.trackledger.core.fixture.Values.clip;
import static org.trackledger.core.fixture.Values.desk;
import static org.trackledger.core.fixture.Values.heading;
import static org.trackledger.core.fixture.Values.inner;
import static org.trackledger.core.fixture.Values.outer;
import static org.trackledger.core.fixture.Values.set;
import static org.trackledger.core.fixture.Values.span;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.traffic.Movement.DISABLED;
import static org.trackledger.core.traffic.Movement.MOVING;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.protection.Passage;
import org.trackledger.core.traffic.Movement;

/** From every state, every authority can be ended with nothing false being said. */
class WayOutTest {
    private final Scene scene = new Scene();

    private Job twaWithATrainOnIt(Movement state) {
        Job twa = scene.twa().issued().working(outer("down", 9, 2), inner("down", 11.5));
        twa.beginTransit("12A", Passage.CAUTION).ok();
        scene.train("12A", heading("down", 12.1, DOWN), 160, state, null);
        return twa;
    }

    @ParameterizedTest
    @CsvSource({"MOVING,false", "DISABLED,true"})
    void aReliefFollowsOnlyATrainThatHasFailed(Movement state, boolean accepted) {
        twaWithATrainOnIt(state).beginTransit("relief", Passage.CAUTION).isAcceptedOnlyIf(accepted, TRANSIT_OPEN);
    }

    @Test
    void bothTransitsThenEndAndTheWorkGoesOnWithNoAlarm() {
        Job twa = twaWithATrainOnIt(DISABLED);
        twa.beginTransit("relief", Passage.CAUTION).ok();
        scene.train("relief", "down", 11.9, DOWN);
        scene.train("12A", "down", 15, DOWN);
        twa.endTransit("12A").isAccepted();
        twa.startWork().isRefused(TRANSIT_OPEN);
        scene.train("relief", "down", 14.6, DOWN);
        twa.endTransit("relief").isAccepted();

        twa.startWork().isAccepted();
        assertThat(twa.alarms()).isEmpty();
    }

    @Test
    void orTheTwaEndsWithTheFailedTrainLeftStanding() {
        Job twa = twaWithATrainOnIt(DISABLED);
        twa.remove().ok();

        twa.fulfil().isRefused(TRANSIT_OPEN);
        twa.fulfil("12A").isAccepted();
    }

    @Test
    void oneTrainsTransitEndsWhileAnotherIsInside() {
        Job twa = twaWithATrainOnIt(MOVING);
        scene.train("12A", "down", 15, DOWN);
        scene.train("14C", "down", 11.9, DOWN);

        twa.endTransit("12A").isAccepted();
        twa.startWork().isRefused(TRAFFIC_NOT_CLEAR);
    }

    @Test
    void holdersWithdrawAndAgreeAgainAfterIssue() {
        Job gang = scene.toa().issued().placing(set("main", 9.4), set("main", 11));
        Job machine =
                scene.toa().worksites(span("main", 15, 15.1)).associated("TM1").issued(gang);

        machine.confer(gang.holder, gang, false).isAccepted();
        machine.lift("box", "B2", "TM1").isRefused(BLOCK_IN_USE);
        machine.confer(gang.holder, gang, true).isAccepted();
        machine.lift("box", "B2", "TM1").isAccepted();
    }

    @Test
    void aSpaEndsWithClipsOnAndTheirPanelOwesTheirRemoval() {
        Job spa = scene.spa().issued().placing(clip("B51"), set("main", 5));
        spa.fulfil().isRefused(PROTECTION_IN_PLACE);
        spa.remove(set("main", 5)).ok();

        spa.fulfil().isAccepted();

        assertThat(spa.duties()).contains("REMOVE_CLIPS box");
        spa.acknowledge(desk("box"), REMOVE_CLIPS).isAccepted();
    }

    @Test
    void aPaperDayIsJudgedByItsOwnClock() {
        Job toa = scene.toa().finish(scene.minutesAgo(60));
        scene.asOf(scene.minutesAgo(60), toa::request).isRefused(EXPIRED);
        scene.asOf(scene.minutesAgo(61), toa::issued);

        scene.asOf(scene.minutesAgo(30), () -> toa.extend(scene.minutesAgo(30))).isRefused(EXTENSION_NOT_LATER);
        scene.asOf(scene.minutesAgo(30), () -> toa.extend(scene.minutesAgo(29))).isAccepted();
        toa.fulfil().isAccepted();
    }
}
