package org.trackledger.core.rules.facts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.authority.AuthorityKind.TOA;
import static org.trackledger.core.authority.AuthorityKind.TWA;
import static org.trackledger.core.decision.RefusalCode.NOT_COMPETENT;
import static org.trackledger.core.decision.RefusalCode.READ_BACK_MISMATCH;
import static org.trackledger.core.decision.RefusalCode.SECURITY_CODE_MISMATCH;
import static org.trackledger.core.fixture.Values.allChecksBut;
import static org.trackledger.core.fixture.Values.set;
import static org.trackledger.core.fixture.Values.span;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.authority.LastTraffic;
import org.trackledger.core.authority.ReadBack;
import org.trackledger.core.authority.SecurityCode;
import org.trackledger.core.fixture.Attempt;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.TestRailway;
import org.trackledger.core.network.Requirement;
import org.trackledger.core.network.StatedRange;
import org.trackledger.core.notice.AlarmKind;
import org.trackledger.core.protection.Warning;

class PeopleTest {
    private Scene scene = new Scene();

    @ParameterizedTest
    @CsvSource({"0, true", "-1, false"})
    void aHolderIsCompetentUntilTheFinish(int seconds, boolean accepted) {
        scene.register("PO-1", TOA, scene.inHours(2).plusSeconds(seconds)).isAccepted();
        scene.toa().request().isAcceptedOnlyIf(accepted, NOT_COMPETENT);
    }

    @Test
    void competenceForOneKindIsNotCompetenceForAnotherAndADriverNeedsNone() {
        scene.register("po-1", TWA, scene.inHours(9)).ok();
        scene.register("po-2", TWA, scene.inHours(9)).ok();
        scene.toa().request().isRefused(NOT_COMPETENT);
        scene.spa().request().isAccepted();
    }

    @Test
    void anUnregisteredHolderIsRefusedOnlyWhereTheAreaRequiresIt() {
        scene.toa().request().isAccepted();
        scene = new Scene(TestRailway.sketch().requiring(Requirement.COMPETENCE));
        scene.toa().request().isRefused(NOT_COMPETENT);
    }

    @Test
    void itIsAskedAgainAtIssueExtensionAndHandOver() {
        Job toa = scene.toa().authorised();
        scene.register("po-1", TOA, scene.inHours(1)).ok();
        toa.issue().isRefused(NOT_COMPETENT);
        scene.register("po-1", TOA, scene.inHours(3)).ok();
        toa.issue().isAccepted();
        toa.extend(scene.inHours(4)).isRefused(NOT_COMPETENT);
        toa.extend(scene.inHours(3)).isAccepted();
        scene.register("relief", TOA, scene.inHours(2)).ok();
        toa.handOver(toa.holder, "relief").isRefused(NOT_COMPETENT);
    }

    @Test
    void aLapseUnderAnIssuedAuthorityIsAnnouncedAndReleasesNothing() {
        Job toa = scene.toa().issued();
        assertThat(scene.register("po-1", TOA, scene.inHours(1)).isAccepted().warnings())
                .containsExactly(Warning.Code.NOT_COMPETENT);
        toa.fulfil().isAccepted();
    }

    @ParameterizedTest
    @CsvSource({"0, false", "1, true"})
    void holdingForOverTwelveHoursIsWarnedOf(int seconds, boolean warned) {
        Job toa = scene.toa().finish(scene.inHours(20)).issued();
        scene.clock.set(scene.inHours(12).plusSeconds(seconds));
        assertThat(toa.put(set("main", 9.5)).warnings().contains(Warning.Code.HELD_TOO_LONG))
                .isEqualTo(warned);
        assertThat(toa.handOver(toa.holder, "relief").ok().warnings()).doesNotContain(Warning.Code.HELD_TOO_LONG);
    }

    @Test
    void theThirdWrongSecurityCodeRaisesOneAlarm() {
        Job toa = scene.trainOrderToa().issued();
        SecurityCode wrong = new SecurityCode(toa.securityCode().value().equals("000000") ? "000001" : "000000");
        for (int tries = 1; tries <= 4; tries++) {
            toa.send(
                            toa.holder,
                            new Fulfil(toa.id(), allChecksBut(), List.of(), toa.location(), List.of(), wrong, null))
                    .isRefused(SECURITY_CODE_MISMATCH);
            assertThat(toa.alarms()).isEqualTo(tries < 3 ? List.of() : List.of(AlarmKind.WRONG_SECURITY_CODES));
        }
        toa.fulfil().isAccepted();
    }

    @Test
    void aWorksiteThatIsReadBackMustBeTheRightOneAndAnAreaMayInsistOnIt() {
        Job toa = scene.toa().authorised();
        readBack(toa, span("main", 11, 11.4)).isRefused(READ_BACK_MISMATCH);
        readBack(toa, span("main", 10.4, 10)).isAccepted();
        readBack(toa).isAccepted();
        scene = new Scene(TestRailway.sketch().requiring(Requirement.WORKSITE_READ_BACK));
        readBack(scene.toa().authorised()).isRefused(READ_BACK_MISMATCH);
    }

    private static Attempt readBack(Job toa, StatedRange... worksites) {
        return toa.send(
                toa.holder,
                new ReadBack(
                        toa.id(),
                        toa.terms().limits(),
                        toa.terms().finish(),
                        LastTraffic.NoTraffic.NONE,
                        null,
                        allChecksBut(),
                        List.of(worksites)));
    }
}
