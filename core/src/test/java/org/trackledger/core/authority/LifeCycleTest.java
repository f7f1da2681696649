package org.trackledger.core.authority;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.authority.Status.FULFILLED;
import static org.trackledger.core.decision.RefusalCode.BLOCK_IN_USE;
import static org.trackledger.core.decision.RefusalCode.TRAFFIC_NOT_CLEAR;
import static org.trackledger.core.decision.RefusalCode.WORKSITE_REQUIRED;
import static org.trackledger.core.fixture.Values.heading;
import static org.trackledger.core.fixture.Values.trains;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.traffic.Movement.MOVING;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;

class LifeCycleTest {
    private final Scene scene = new Scene();

    @Test
    void aGangGetsTheSectionBehindATrainWorksLateAndGivesItBack() {
        // The Protection Officer rings Ash, and asks for the section to Box.
        Job toa = scene.toa();
        toa.request().isAccepted();
        assertThat(toa.id()).hasToString("TOA-000001");

        // Each end blocks its signal, and says that nothing is coming.
        toa.block("ash", "A3").isAccepted();
        toa.block("box", "B2").isAccepted();
        toa.assure("ash").isAccepted();
        toa.assure("box").isAccepted();

        // But a wheat train had already left Ash.
        scene.train("3822", heading("main", 7, DOWN), 600, MOVING, "8166").isAccepted();
        toa.authorise().isRefused(TRAFFIC_NOT_CLEAR);

        // It passes the gang, who read the number off its locomotive.
        scene.train("3822", heading("main", 12, DOWN), 600, MOVING, null).isAccepted();
        toa.sight("3822", "8166").isAccepted();
        toa.authorise().isAccepted();
        toa.issue().isAccepted();
        toa.readBack().isAccepted();
        assertThat(toa.state().progress().issued().trafficPresent()).isEqualTo(trains("3822"));

        // The work runs over. The track stays theirs, whatever the clock says.
        scene.clock.advance(Duration.ofHours(3));
        assertThat(toa.state().isOverdueAt(scene.clock.instant())).isTrue();
        toa.unblock("ash", "A3").isRefused(BLOCK_IN_USE);
        toa.extend(scene.inHours(1)).isAccepted();
        assertThat(toa.state().isOverdueAt(scene.clock.instant())).isFalse();

        toa.fulfil().isAccepted();
        toa.confirmFulfilment().isAccepted();
        toa.unblock("ash", "A3").isAccepted();
        toa.unblock("box", "B2").isAccepted();
        assertThat(toa.state().status()).isEqualTo(FULFILLED);
        assertThat(scene.railway().occupancy().current()).isEmpty();
    }

    @Test
    void aSignallerAloneCanGrantATwa() {
        Job twa = scene.twa().ready();
        twa.authorise(twa.signaller()).isAccepted();
        twa.issue().isAccepted();
        twa.readBack().isAccepted();
        twa.send(twa.signaller(), new Extend(twa.id(), scene.inHours(3))).isAccepted();
        twa.fulfil().isAccepted();

        // It holds no block, so it has left memory, and is loaded from its events.
        assertThat(scene.railway().occupancy().find(twa.id())).isEmpty();
        twa.confirmFulfilment().isAccepted();
    }

    @Test
    void theControllerAuthorisesIssuesAndFulfilsASpa() {
        Job spa = scene.spa().ready();
        spa.authorise().isAccepted();
        spa.issue().isAccepted();
        spa.readBack().isAccepted();
        spa.fulfil().isAccepted();
        spa.unblock("ash", "A3").isAccepted();
    }

    @Test
    void allKindsShareOneSeriesOfNumbersAndARefusedRequestTakesNone() {
        Job first = scene.twa().requested();
        scene.toa().worksites().request().isRefused(WORKSITE_REQUIRED);
        assertThat(List.of(first.id(), scene.spa().requested().id()))
                .map(Object::toString)
                .containsExactly("TWA-000001", "SPA-000002");
    }

    @Test
    void aTrainNumberedLikeAnAuthorityIsStillATrain() {
        Job toa = scene.toa().requested();
        scene.train(toa.id().toString(), "spur", 5, DOWN).isAccepted();
        toa.block("ash", "A3").isAccepted();
    }
}
