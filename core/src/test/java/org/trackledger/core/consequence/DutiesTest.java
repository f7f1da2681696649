package org.trackledger.core.consequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trackledger.core.authority.DutyKind.NOTE_EXTENSION;
import static org.trackledger.core.authority.DutyKind.NOTE_ISSUE;
import static org.trackledger.core.authority.DutyKind.REMOVE_BLOCKS;
import static org.trackledger.core.authority.DutyKind.TEST_SIGNALS;
import static org.trackledger.core.decision.RefusalCode.DESK_NOT_HELD;
import static org.trackledger.core.decision.RefusalCode.EXTENSION_NOT_LATER;
import static org.trackledger.core.decision.RefusalCode.NOT_APPLICABLE;
import static org.trackledger.core.decision.RefusalCode.WRONG_ACTOR;
import static org.trackledger.core.decision.RefusalCode.WRONG_STATE;
import static org.trackledger.core.fixture.Values.allChecksBut;
import static org.trackledger.core.fixture.Values.desk;
import static org.trackledger.core.fixture.Values.inTheField;
import static org.trackledger.core.fixture.Values.km;
import static org.trackledger.core.fixture.Values.span;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.authority.Fulfil.StatedRestriction;
import org.trackledger.core.authority.Holding;
import org.trackledger.core.authority.RequestExtension;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.input.NotFound;
import org.trackledger.core.network.TrackId;
import org.trackledger.core.notice.NoticeCommand.AcknowledgeAlarm;
import org.trackledger.core.notice.NoticeCommand.LiftRestriction;
import org.trackledger.core.notice.NoticeEvent.RestrictionImposed;
import org.trackledger.core.notice.NoticeId;

class DutiesTest {
    private final Scene scene = new Scene();

    @Test
    void anIssueIsNotedByAToasControllerAndByASpasPanels() {
        Job toa = scene.junctionToa().issued();
        assertThat(toa.duties()).containsExactly("NOTE_ISSUE north");
        assertThat(scene.spa().issued().duties()).containsExactly("NOTE_ISSUE ash", "NOTE_ISSUE box");
        assertThat(scene.twa().issued().duties()).isEmpty();
        toa.acknowledge(desk("south"), NOTE_ISSUE).isRefused(WRONG_ACTOR);
        toa.acknowledge(desk("north"), NOTE_EXTENSION).isRefused(WRONG_ACTOR);
        toa.acknowledge(desk("north"), NOTE_ISSUE).isAccepted();
        assertThat(toa.duties()).isEmpty();
    }

    @Test
    void anExtensionIsAskedForGivenAndToldToEveryPanelAndTheHolder() {
        Job twa = scene.twa().issued();
        twa.send(twa.holder, new RequestExtension(twa.id(), scene.inHours(2))).isRefused(EXTENSION_NOT_LATER);
        twa.send(twa.holder, new RequestExtension(twa.id(), scene.inHours(3))).isAccepted();
        assertThat(twa.state().holding())
                .returns(scene.inHours(2), Holding::finish)
                .returns(scene.inHours(3), Holding::requestedFinish);
        twa.extend(scene.inHours(3)).ok();
        twa.extend(scene.inHours(4)).ok();
        assertThat(twa.state().holding().requestedFinish()).isNull();
        assertThat(twa.duties()).containsExactly("NOTE_EXTENSION east", "NOTE_EXTENSION holder");

        twa.handOver(twa.holder, "relief").ok();
        twa.acknowledge(twa.holder, NOTE_EXTENSION).isRefused(WRONG_ACTOR);
        twa.acknowledge(inTheField("relief"), NOTE_EXTENSION).isAccepted();
        assertThat(twa.duties()).containsExactly("NOTE_EXTENSION east");
    }

    @Test
    void aFulfilmentLeavesBlocksToRemoveSignalsToTestAndPeopleToTell() {
        Job toa = scene.toa().issuedWithStaff("AB");
        toa.acknowledge(desk("north"), NOTE_ISSUE).ok();
        toa.returnStaff("AB").ok();
        toa.fulfil().ok();
        assertThat(toa.duties())
                .containsExactly(
                        "NOTE_FULFILMENT north",
                        "NOTE_FULFILMENT ash",
                        "NOTE_FULFILMENT box",
                        "TEST_SIGNALS ash",
                        "REMOVE_BLOCKS ash",
                        "REMOVE_BLOCKS box");
        toa.acknowledge(desk("ash"), REMOVE_BLOCKS).isRefused(NOT_APPLICABLE);
        toa.confirmFulfilment().ok();
        toa.unblocked().acknowledge(desk("ash"), TEST_SIGNALS).isAccepted();
        assertThat(toa.duties()).allMatch(duty -> duty.startsWith("NOTE_FULFILMENT"));
    }

    @Test
    void aPanelOwesItsBlocksUntilTheLastIsOff() {
        Job toa = scene.junctionToa().blocked();
        toa.unblock("cork", "C2").ok();
        toa.cancel(toa.holder).ok();
        toa.unblock("box", "B3").ok();
        assertThat(toa.duties()).containsExactly("REMOVE_BLOCKS box");
        toa.unblock("box", "J2").ok();
        assertThat(toa.duties()).isEmpty();
    }

    @Test
    void aRestrictionOutlivesItsAuthorityUntilAnAffectedDeskLiftsIt() {
        Job twa = scene.twa().issued();
        twa.send(
                        twa.holder,
                        new Fulfil(
                                twa.id(),
                                allChecksBut(),
                                List.of(),
                                twa.location(),
                                List.of(new StatedRestriction(new TrackId("down"), km(12), km(18.5), 40, "Ballast")),
                                null,
                                null))
                .isAccepted();
        NoticeId id = scene.railway()
                .notices()
                .all(RestrictionImposed.class)
                .findFirst()
                .orElseThrow()
                .id();
        scene.send(desk("ash"), new LiftRestriction(id, "Tamped")).isRefused(WRONG_ACTOR);
        scene.send(twa.holder, new LiftRestriction(id, "Tamped")).isRefused(WRONG_ACTOR);
        assertThatThrownBy(() -> scene.send(desk("west"), new AcknowledgeAlarm(id, "Not an alarm")))
                .isInstanceOf(NotFound.class);
        assertThatThrownBy(() -> scene.send(desk("west"), new LiftRestriction(NoticeId.restriction(2), "None")))
                .isInstanceOf(NotFound.class);
        scene.take("city", "relief").ok();
        scene.send(desk("city"), new LiftRestriction(id, "Tamped")).isRefused(DESK_NOT_HELD);
        scene.send(desk("west"), new LiftRestriction(id, "Tamped")).isAccepted();
        scene.send(desk("west"), new LiftRestriction(id, "Tamped")).isRefused(WRONG_STATE);
    }

    @Test
    void dutiesToProtectTheWorkEndWithTheAuthority() {
        Job toa = scene.trainOrderToa().associated("TM1").issued().working();
        scene.trainOrderToa().worksites(span("main", 55, 55.1)).authorised(toa);
        toa.lift("cork", "C3", "TM1").ok();
        assertThat(toa.duties()).contains("PLACE_PROTECTION holder", "RESTORE_BLOCK cork");

        toa.fulfil().ok();

        assertThat(toa.duties()).doesNotContain("PLACE_PROTECTION holder", "RESTORE_BLOCK cork");
    }
}
