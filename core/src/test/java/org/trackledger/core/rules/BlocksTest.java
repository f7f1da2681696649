package org.trackledger.core.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.decision.RefusalCode.ASSURANCE_MISSING;
import static org.trackledger.core.decision.RefusalCode.BLOCK_IN_USE;
import static org.trackledger.core.decision.RefusalCode.BLOCK_MISSING;
import static org.trackledger.core.decision.RefusalCode.DEVICE_NOT_NOMINATED;
import static org.trackledger.core.decision.RefusalCode.FULFILMENT_UNCONFIRMED;
import static org.trackledger.core.decision.RefusalCode.POINTS_CONFLICT;
import static org.trackledger.core.decision.RefusalCode.WRONG_ACTOR;
import static org.trackledger.core.fixture.Values.heading;
import static org.trackledger.core.fixture.Values.span;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Lie.NORMAL;
import static org.trackledger.core.network.Lie.REVERSE;

import org.junit.jupiter.api.Test;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.Footprint.Nomination;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.TestRailway;
import org.trackledger.core.network.DeviceId;

class BlocksTest {
    private final Scene scene = new Scene();

    @Test
    void aPanelBlocksOnlyItsOwnNominatedDevices() {
        Job toa = scene.toa().requested();
        toa.block("ash", "B2").isRefused(WRONG_ACTOR);
        toa.block("ash", "A3", "B2").isRefused(WRONG_ACTOR);
        assertThat(toa.block("ash", "A3", "A1").isRefused(DEVICE_NOT_NOMINATED).subjects())
                .containsExactly("A1");
        toa.unblock("ash", "A1").isRefused(DEVICE_NOT_NOMINATED);
        toa.block("ash", "A3").isAccepted();
    }

    @Test
    void pointsAreBlockedInOneLieAtATime() {
        Job first = scene.junctionToa().points("S51", NORMAL).blocked();
        Job opposed = scene.junctionToa().points("S51", REVERSE).requested();
        assertThat(opposed.block("box", "S51").isRefused(POINTS_CONFLICT).subjects())
                .contains(first.id().toString());
        first.block("box", "S51").isAccepted();

        // The block outlasts the authority, until the panel takes it off.
        first.cancel(first.holder).ok();
        opposed.block("box", "S51").isRefused(POINTS_CONFLICT);
        first.unblocked();
        opposed.block("box", "S51").isAccepted();
        scene.junctionToa()
                .points("S51", REVERSE)
                .requested()
                .block("box", "S51")
                .isAccepted();
    }

    @Test
    void aPanelAssuresOnceItsOwnDevicesAreBlocked() {
        Job toa = scene.toa().requested();
        toa.assure("ash").isRefused(BLOCK_MISSING);
        toa.block("ash", "A3").ok();
        toa.assure("ash").isAccepted();
        assertThat(toa.authorise().isRefused(ASSURANCE_MISSING, BLOCK_MISSING).subjects())
                .containsExactly("box");
    }

    @Test
    void anotherAuthoritysBlockIsNotOnesOwn() {
        scene.toa().blocked();
        scene.toa().requested().assure("ash").isRefused(BLOCK_MISSING);
    }

    @Test
    void permissiveSignalsNeedNoBlockButAffectedControlledOnesDo() {
        scene.twa().signals("P8").ready().authorise().isAccepted();
        Job affecting = scene.twa().affecting("W1").requested();
        affecting.assure("west").isRefused(BLOCK_MISSING);
        affecting.block("west", "W1").isAccepted();
    }

    @Test
    void onlyASpaMayLeavePointsUnblocked() {
        scene.junctionToa()
                .points("S51", NORMAL, false)
                .requested()
                .block("box", "B3", "J2")
                .ok();
        assertThat(scene.railway()
                        .occupancy()
                        .current()
                        .findFirst()
                        .orElseThrow()
                        .footprint()
                        .devices())
                .allMatch(Nomination::needsBlock);
        scene.spa()
                .limits(span("main", 22, 40))
                .journey(heading("main", 22, DOWN))
                .signals("B3", "C2", "J2")
                .points("S51", NORMAL, false)
                .ready()
                .authorise()
                .isAccepted();
        assertThat(scene.railway().occupancy().blockedDevices()).doesNotContain(new DeviceId("S51"));
    }

    @Test
    void unblockingBeforeAuthorisingWithdrawsThePanelsAssurance() {
        Job toa = scene.toa().ready();
        toa.unblock("ash", "A3").isAccepted();
        toa.block("ash", "A3").ok();
        assertThat(toa.authorise().isRefused(ASSURANCE_MISSING).subjects()).containsExactly("ash");
    }

    @Test
    void blocksStayWhileItIsLiveAndUntilItsFulfilmentIsConfirmed() {
        Job toa = scene.toa().authorised();
        toa.unblock("ash", "A3").isRefused(BLOCK_IN_USE);
        toa.issue().ok();
        toa.unblock("ash", "A3").isRefused(BLOCK_IN_USE);
        toa.fulfil().ok();
        toa.unblock("ash", "A3").isRefused(FULFILMENT_UNCONFIRMED);
        toa.confirmFulfilment().ok();
        toa.unblock("ash", "A3").isAccepted();
    }

    @Test
    void aDeviceStaysBlockedWhileAnyAuthorityHoldsIt() {
        Job first = scene.toa().issued();
        Job second = scene.toa().worksites(span("main", 15, 15.1)).issued(first);
        first.ended();
        assertThat(scene.railway().occupancy().blocking(new DeviceId("A3")))
                .map(AuthorityState::id)
                .containsExactly(second.id());
    }

    @Test
    void aLiveSpaHoldsItsUnblockablePointsInTheirLieAllTheSame() {
        Job spa = scene.spa()
                .limits(span("main", 22, 40))
                .journey(heading("main", 22, DOWN))
                .signals("B3", "C2", "J2")
                .points("S51", NORMAL, false)
                .ready();
        Job opposed = scene.junctionToa().points("S51", REVERSE).blocked();
        spa.authorise().isRefused(POINTS_CONFLICT);
        opposed.unblocked();
        spa.authorise().isAccepted();
        opposed.block("box", "S51").isRefused(POINTS_CONFLICT);
    }

    @Test
    void twoSignalsAtOneSpotAreLiftedTogetherAndNoOthersAre() {
        Scene doubled = new Scene(
                TestRailway.sketch().line("country").workedBy("ash").on("main").signal("A5", 2, DOWN));
        Job toa = doubled.toa().signals("A3", "A5", "B2").associated("TM1").issued();
        toa.lift("ash", "A3", "TM1").ok();

        toa.lift("box", "B2", "TM1").isRefused(BLOCK_MISSING);
        toa.lift("ash", "A5", "TM1").isAccepted();
    }
}
