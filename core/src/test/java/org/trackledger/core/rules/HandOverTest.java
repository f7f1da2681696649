package org.trackledger.core.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.decision.RefusalCode.ASSURANCE_MISSING;
import static org.trackledger.core.decision.RefusalCode.CHECK_NOT_CONFIRMED;
import static org.trackledger.core.decision.RefusalCode.DESK_NOT_HELD;
import static org.trackledger.core.decision.RefusalCode.HANDOVER_INCOMPLETE;
import static org.trackledger.core.decision.RefusalCode.READ_BACK_REQUIRED;
import static org.trackledger.core.decision.RefusalCode.SECURITY_CODE_MISMATCH;
import static org.trackledger.core.decision.RefusalCode.WRONG_ACTOR;
import static org.trackledger.core.fixture.Values.allChecksBut;
import static org.trackledger.core.fixture.Values.desk;
import static org.trackledger.core.fixture.Values.devices;
import static org.trackledger.core.fixture.Values.inTheField;
import static org.trackledger.core.fixture.Values.km;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.traffic.Movement.MOVING;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.trackledger.core.authority.Block;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.authority.HandOver;
import org.trackledger.core.authority.LastTraffic;
import org.trackledger.core.authority.SecurityCode;
import org.trackledger.core.authority.StartWork;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.desk.TakeDesk;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.TrackId;
import org.trackledger.core.traffic.TrainCommand.Report;
import org.trackledger.core.traffic.TrainId;

class HandOverTest {
    private final Scene scene = new Scene();

    @Test
    void aNewHolderIsBriefedReadsBackAndGetsANewSecurityCode() {
        Job toa = scene.trainOrderToa().issued();
        SecurityCode old = toa.securityCode();
        Actor relief = inTheField("relief");
        toa.handOver(desk("cork"), "relief").isRefused(WRONG_ACTOR);
        toa.send(toa.holder, new HandOver(toa.id(), toa.terms().holder(), Map.of()))
                .isRefused(CHECK_NOT_CONFIRMED);
        toa.handOver(toa.controller(), "relief").isAccepted();

        toa.startWork().isRefused(WRONG_ACTOR);
        toa.send(relief, new StartWork(toa.id(), Map.of())).isRefused(READ_BACK_REQUIRED);
        toa.readBack().isAccepted();
        toa.send(relief, new Fulfil(toa.id(), allChecksBut(), List.of(), toa.location(), List.of(), old, null))
                .isRefused(SECURITY_CODE_MISMATCH);
        toa.fulfilBy(relief).isAccepted();
    }

    @Test
    void aHandOverGivesNoCodeWhereTheIssueGaveNone() {
        Job toa = scene.cityToa().authorised();
        toa.readBack().ok();
        assertThat(toa.handOver(toa.holder, "relief").isAccepted().outcome().securityCode())
                .isNull();
        toa.issue().isRefused(READ_BACK_REQUIRED);
    }

    @Test
    void whoeverTakesADeskListsWhatIsLiveThere() {
        Job live = scene.toa().authorised();
        scene.toa().requested();
        scene.cityToa().authorised();
        assertThat(scene.take("box", "relief").isRefused(HANDOVER_INCOMPLETE).subjects())
                .containsExactly(live.id().toString());
        scene.take("north", "relief").isRefused(HANDOVER_INCOMPLETE);
        scene.send(desk("ash"), new TakeDesk(new DeskId("box"), List.of(live.id())))
                .isRefused(WRONG_ACTOR);
        scene.take("box", "relief", live).isAccepted();
    }

    @Test
    void nobodyElseSpeaksForADeskThatIsTakenExceptToReport() {
        Job toa = scene.toa().requested();
        scene.take("ash", "relief").ok();
        toa.block("ash", "A1").isRefused(DESK_NOT_HELD);
        toa.send(desk("ash"), toa.terms()).isRefused(DESK_NOT_HELD);
        scene.restrain("3822").isRefused(DESK_NOT_HELD);
        scene.clear("3822").isRefused(DESK_NOT_HELD);
        scene.send(desk("ash"), new Report(new TrainId("3822"), new TrackId("spur"), km(5), DOWN, 40, MOVING, null))
                .isAccepted();
        toa.send(desk("ash", "relief"), new Block(toa.id(), devices("A3"))).isAccepted();
        scene.take("ash", "on-ash").isAccepted();
        toa.block("ash", "A3").isAccepted();
    }

    @Test
    void aNewPersonAssuresAfreshWhatIsNotYetIssued() {
        Job issued = scene.junctionToa().issued();
        Job authorised = scene.toa().authorised();
        scene.take("box", "on-box", issued, authorised).ok();
        assertThat(authorised.state().assurances().given()).hasSize(2);

        scene.take("box", "relief", issued, authorised).isAccepted();
        assertThat(issued.state().assurances().given()).hasSize(2);
        assertThat(authorised.issue().isRefused(ASSURANCE_MISSING).subjects()).containsExactly("box");
        authorised.assure(desk("box", "relief"), LastTraffic.NoTraffic.NONE).ok();
        authorised.issue().isAccepted();
    }
}
