package org.trackledger.core.rules.facts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.decision.RefusalCode.EQUIPMENT_OUT;
import static org.trackledger.core.decision.RefusalCode.GROUP_NOT_CLEAR;
import static org.trackledger.core.decision.RefusalCode.TRANSIT_OPEN;
import static org.trackledger.core.decision.RefusalCode.WRONG_ACTOR;
import static org.trackledger.core.fixture.Values.allChecksBut;
import static org.trackledger.core.fixture.Values.desk;
import static org.trackledger.core.fixture.Values.inner;
import static org.trackledger.core.fixture.Values.km;
import static org.trackledger.core.fixture.Values.outer;
import static org.trackledger.core.fixture.Values.set;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.trackledger.core.authority.BeginTransit;
import org.trackledger.core.authority.SignOff;
import org.trackledger.core.fixture.Attempt;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.network.TrackId;
import org.trackledger.core.notice.ImposeRestriction;
import org.trackledger.core.protection.Passage;
import org.trackledger.core.protection.Warning;
import org.trackledger.core.traffic.TrainId;

class GroupsAndEquipmentTest {
    private final Scene scene = new Scene();

    @Test
    void trackIsGivenBackOnlyOnceEveryGroupHasSignedOff() {
        Job toa = scene.toa().issued();
        toa.signOn("kim", "Welders").isAccepted();
        toa.signOn("lee", "Tamper crew").isAccepted();
        assertThat(toa.fulfil().isRefused(GROUP_NOT_CLEAR).subjects()).containsExactly("Welders", "Tamper crew");
        toa.signOff("kim", "welders").isAccepted();
        assertThat(toa.fulfil().isRefused(GROUP_NOT_CLEAR).subjects()).containsExactly("Tamper crew");
        toa.cancel(toa.controller()).isRefused(GROUP_NOT_CLEAR);
        toa.signOff("lee", "Tamper  crew").isAccepted();
        toa.fulfil().isAccepted();
    }

    @Test
    void onlyItsLeaderSignsAGroupOffOrTheHolderWithAReason() {
        Job toa = scene.toa().issued();
        toa.signOn("kim", "Welders").ok();
        toa.signOff("lee", "Welders").isRefused(WRONG_ACTOR);
        assertThat(toa.send(toa.holder, new SignOff(toa.id(), "Welders", null))
                        .entry()
                        .isRefused())
                .isTrue();
        toa.send(toa.signaller(), new SignOff(toa.id(), "Welders", "Gone home")).isRefused(WRONG_ACTOR);
        toa.send(toa.holder, new SignOff(toa.id(), "Welders", "Kim's phone is flat, and I have counted them off"))
                .isAccepted();
    }

    @Test
    void aSecondLeaderCannotTakeAGroupsNameAndSignOffForBoth() {
        Job toa = scene.toa().issued();
        toa.signOn("kim", "Welders").ok();
        assertThat(toa.signOn("lee", "WELDERS").entry().isRefused()).isTrue();
    }

    @Test
    void protectionCanComeOffUnderAGroupButNotInSilence() {
        Job toa = scene.toa().issued().placing(set("main", 9.5));
        toa.signOn("kim", "Welders").ok();
        assertThat(toa.remove().isAccepted().warnings()).contains(Warning.Code.GROUP_NOT_CLEAR);
    }

    @Test
    void aTransitNamesEveryGroupAsClearAndNobodySignsOnUnderIt() {
        Job twa = scene.twa().issued().working(outer("down", 9, 2), inner("down", 11.5));
        twa.signOn("kim", "Welders").ok();
        twa.signOn("lee", "Painters").ok();
        assertThat(transit(twa, "Welders").isRefused(GROUP_NOT_CLEAR).subjects())
                .containsExactly("Painters");
        transit(twa, "Welders", "painters").isAccepted();
        twa.signOn("max", "Surveyors").isRefused(TRANSIT_OPEN);
    }

    private static Attempt transit(Job twa, String... clear) {
        return twa.send(
                twa.holder,
                new BeginTransit(twa.id(), new TrainId("W101"), Passage.NORMAL, null, allChecksBut(), List.of(clear)));
    }

    @Test
    void eachItemBookedOutIsBookedInOrNamedByARestriction() {
        Job toa = scene.toa().issued();
        List.of("LX1", "LX2", "LX3").forEach(crossing -> toa.bookOut(crossing).isAccepted());
        toa.bookIn("lx1").isAccepted();
        assertThat(toa.fulfil().isRefused(EQUIPMENT_OUT).subjects()).containsExactly("LX2", "LX3");
        toa.cancel(toa.controller()).isRefused(EQUIPMENT_OUT);
        scene.send(desk("ash"), new ImposeRestriction(new TrackId("main"), km(5), km(5.1), "Flag it", 10, null, "LX2"))
                .isAccepted();
        assertThat(toa.fulfil().isRefused(EQUIPMENT_OUT).subjects()).containsExactly("LX3");
    }

    @Test
    void aRestrictionOnAnotherLineDoesNotAnswerForEquipmentOfTheSameName() {
        Job toa = scene.toa().issued();
        toa.bookOut("LX2").ok();
        scene.send(desk("east"), new ImposeRestriction(new TrackId("down"), km(5), km(5.1), "Flag it", 10, null, "LX2"))
                .ok();
        toa.fulfil().isRefused(EQUIPMENT_OUT);
    }

    @Test
    void whatWasNeverBookedOutCannotBeBookedIn() {
        assertThat(scene.toa().issued().bookIn("LX9").entry().isRefused()).isTrue();
    }
}
