package org.trackledger.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.decision.RefusalCode.ASSURANCE_MISSING;
import static org.trackledger.core.decision.RefusalCode.BLOCK_IN_USE;
import static org.trackledger.core.decision.RefusalCode.BLOCK_MISSING;
import static org.trackledger.core.decision.RefusalCode.COORDINATOR_NOT_AGREED;
import static org.trackledger.core.decision.RefusalCode.ENTRY_UNPROTECTED;
import static org.trackledger.core.decision.RefusalCode.HANDOVER_INCOMPLETE;
import static org.trackledger.core.decision.RefusalCode.READ_BACK_MISMATCH;
import static org.trackledger.core.decision.RefusalCode.TRAFFIC_NOT_CLEAR;
import static org.trackledger.core.decision.RefusalCode.WORKSITE_OUTSIDE_LIMITS;
import static org.trackledger.core.decision.RefusalCode.WORKSITE_REQUIRED;
import static org.trackledger.core.fixture.Values.desk;
import static org.trackledger.core.fixture.Values.devices;
import static org.trackledger.core.fixture.Values.heading;
import static org.trackledger.core.fixture.Values.set;
import static org.trackledger.core.fixture.Values.span;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;
import static org.trackledger.core.notice.AlarmKind.LIMIT_EXCEEDED;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.trackledger.core.authority.Issue;
import org.trackledger.core.authority.ReadBack;
import org.trackledger.core.authority.Unblock;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;

/**
 * Patterns from public incident reports, on an invented railway with invented people. They are model-written readings
 * of excerpts. That the ledger refuses a pattern does not mean that it would have prevented an accident.
 */
class IncidentPatternsTest {
    private final Scene scene = new Scene();

    /** After ATSB RO-2010-004. */
    @Test
    void bothPartiesThinkThatATrainHasPassedTheWork() {
        scene.train("3822", "main", 7, DOWN);
        // A form with no place for the worksite lets each of them picture it somewhere else.
        scene.toa().worksites().request().isRefused(WORKSITE_REQUIRED);
        // With the worksite stated, the train is plainly still short of it.
        scene.toa().ready().authorise().isRefused(TRAFFIC_NOT_CLEAR);
    }

    /** After ATSB RO-2015-021. */
    @Test
    void blocksGoOnBehindATrainThatIsAlreadyHeadingForTheSite() {
        // The train has passed E3, and is still kilometres from the limits.
        scene.train("12A", "down", 3, DOWN);
        // The Signaller blocks E3, and in good faith assures that nothing is coming.
        Job toa = scene.cityToa().limits(span("down", 8, 14)).ready();
        toa.authorise().isRefused(TRAFFIC_NOT_CLEAR);
    }

    /** After ATSB RO-2013-017. */
    @Test
    void blocksAreSetForShorterLimitsThanAreWorked() {
        // The gang wants the track through Box yard. The Signaller has the section in mind, and its usual two signals.
        scene.toa().limits(span("main", 2, 22)).signals("A3", "B2").request().isRefused(ENTRY_UNPROTECTED);
    }

    /** After TAIC RO-2011-105. */
    @Test
    void aJunctionWithinTheLimitsIsForgotten() {
        // Both ends are protected, but the spur comes in at 35 km.
        assertThat(scene.junctionToa()
                        .signals("B3", "C2")
                        .request()
                        .isRefused(ENTRY_UNPROTECTED)
                        .message())
                .contains("spur", "J2");
    }

    /** After ATSB RO-2019-018. */
    @Test
    void aRelievingSignallerTidiesAwayBlocksThatAGangReliesOn() {
        Job toa = scene.toa().issued().working(set("main", 9), set("main", 11));
        scene.take("ash", "relief", toa).ok();
        // A train is waiting, and the block on A3 looks left over.
        toa.send(desk("ash", "relief"), new Unblock(toa.id(), devices("A3"))).isRefused(BLOCK_IN_USE);
    }

    /** After ATSB RO-2014-021. */
    @Test
    void protectionIsGrantedJustAfterAChangeOfSignaller() {
        Job toa = scene.toa().authorised();
        // The relief arrives mid-way, and has not been told of it.
        scene.take("ash", "relief").isRefused(HANDOVER_INCOMPLETE);
        scene.take("ash", "relief", toa).ok();
        // Nor can they issue it on the word of someone who has gone home.
        toa.send(desk("ash", "relief"), new Issue(toa.id(), null, List.of(), List.of()))
                .isRefused(ASSURANCE_MISSING);
    }

    /** After ATSB REPCON RR201500001. */
    @Test
    void oneOfTwoControllersIsNotTold() {
        Job toa = scene.junctionToa().assured();
        // North takes it for granted that it is coordinating. South has heard nothing.
        toa.nameCoordinator("north", "north").ok();
        toa.authorise(desk("north")).isRefused(COORDINATOR_NOT_AGREED);
    }

    /** After TAIC RO-2011-101. */
    @Test
    void aTrainIsSignalledTowardAWrongLineMovement() {
        // A movement is to go Up on the Down line, and nothing is named to hold Down trains back.
        Job spa = scene.spa().limits(span("down", 2, 18)).journey(heading("down", 18, UP));
        spa.signals().request().isRefused(ENTRY_UNPROTECTED);
        // Naming the signal is not blocking it.
        spa.signals("E3").requested().authorise().isRefused(BLOCK_MISSING, ASSURANCE_MISSING);
    }

    /** After ATSB RO-2011-013. */
    @Test
    void aTrackMachineRunsPastItsLimit() {
        Job toa = scene.toa()
                .worksites()
                .journey(heading("main", 5, DOWN))
                .associated("TM1")
                .issued();
        scene.train("TM1", "main", 19, DOWN);
        // The ledger cannot stop it. It records the fact, and tells every affected desk.
        scene.train("TM1", "main", 20.15, DOWN).isAccepted();
        assertThat(toa.alarms()).containsExactly(LIMIT_EXCEEDED);
    }

    /** After ATSB RO-2020-002. */
    @Test
    void aDriverHasNotTakenInAChangedAuthority() {
        Job spa = scene.spa().speed(15).issued();
        // The driver reads back the speed of the day before. The ledger cannot make anyone read, but it hears this.
        spa.send(
                        spa.holder,
                        new ReadBack(spa.id(), spa.terms().limits(), spa.terms().finish(), null, 80, Map.of()))
                .isRefused(READ_BACK_MISMATCH);
    }

    /** After ATSB RO-2016-008. */
    @Test
    void aTeamWorkingOutsideTheLimitsUnknownToAnyoneIsOutOfReach() {
        // Declared, their work would be refused.
        scene.toa()
                .worksites(span("main", 10, 10.4), span("main", 22.5, 22.6))
                .request()
                .isRefused(WORKSITE_OUTSIDE_LIMITS);
        // Undeclared, it is invisible: a train runs through it, and the ledger sees nothing wrong.
        Job toa = scene.toa().issued().working(set("main", 9), set("main", 11));
        scene.train("3822", "main", 22.6, DOWN).isAccepted();
        assertThat(toa.alarms()).isEmpty();
    }
}
