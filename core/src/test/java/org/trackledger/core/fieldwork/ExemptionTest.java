package org.trackledger.core.fieldwork;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.authority.AuthorityKind.TOA;
import static org.trackledger.core.authority.DutyKind.PLACE_PROTECTION;
import static org.trackledger.core.decision.RefusalCode.NOT_APPLICABLE;
import static org.trackledger.core.decision.RefusalCode.PROTECTION_INADEQUATE;
import static org.trackledger.core.decision.RefusalCode.READ_BACK_REQUIRED;
import static org.trackledger.core.decision.RefusalCode.STAFF_UNAVAILABLE;
import static org.trackledger.core.fixture.Values.post;
import static org.trackledger.core.fixture.Values.set;
import static org.trackledger.core.fixture.Values.span;
import static org.trackledger.core.network.ToaProcedure.NPR_701;
import static org.trackledger.core.protection.ItemKind.TRACK_SIGNALS;

import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.Sketch;
import org.trackledger.core.network.Track;

class ExemptionTest {
    private final Scene scene = new Scene();

    @Test
    void aSoleWorksiteInTrainOrderTerritoryNeedsNoTrackSignals() {
        scene.trainOrderToa().issued().startWork().isAccepted();
        new Scene()
                .trainOrderToa()
                .worksites(span("main", 50, 50.2), span("main", 55, 55.2))
                .issued()
                .startWork()
                .isRefused(PROTECTION_INADEQUATE);
        Sketch underNpr = new Sketch()
                .area("city", NPR_701)
                .panel("panel")
                .line("line")
                .trainOrderSection("section", 0, 9)
                .track("main", 0, 9, Track.Kind.MAIN, Track.Running.BOTH, 0, 9);
        new Scene(underNpr)
                .job(TOA)
                .limits(span("main", 2, 8))
                .worksites(span("main", 5, 6))
                .signals()
                .issued()
                .startWork()
                .isRefused(PROTECTION_INADEQUATE);
    }

    @ParameterizedTest
    @CsvSource({"0.5,false", "0.501,true"})
    void theStaffStandsInIfEveryProtectingSignalIsOver500MetresAway(double gap, boolean accepted) {
        scene.toa()
                .worksites(span("main", 2 + gap, 3))
                .issuedWithStaff("AB")
                .startWork()
                .isAcceptedOnlyIf(accepted, PROTECTION_INADEQUATE);
        new Scene()
                .toa()
                .worksites(span("main", 19, 20 - gap))
                .issuedWithStaff("AB")
                .startWork()
                .isAcceptedOnlyIf(accepted, PROTECTION_INADEQUATE);
    }

    @Test
    void itMustBeTheStaffOfTheWorksitesOwnSection() {
        Supplier<Job> twoSections = () -> new Scene()
                .toa()
                .limits(span("main", 2, 40), span("loop", 20.2, 21.8))
                .signals("A3", "C2", "J2");
        twoSections.get().issuedWithStaff("BC").startWork().isRefused(PROTECTION_INADEQUATE);
        twoSections.get().issuedWithStaff("AB").startWork().isAccepted();
    }

    @Test
    void aNewAuthorityInTheZoneStopsTheWorkUntilTheSetsArePlaced() {
        Job toa = scene.toa().limits(span("main", 2, 12)).issuedWithStaff("AB").working();
        scene.junctionToa().authorised();
        assertThat(toa.isWorking()).isTrue();
        scene.toa()
                .limits(span("main", 12, 20))
                .worksites(span("main", 15, 15.1))
                .authorised();
        assertThat(toa.isWorking()).isFalse();

        toa.acknowledge(toa.holder, PLACE_PROTECTION).isRefused(NOT_APPLICABLE);
        assertThat(toa.placing(set("main", 9)).duties()).contains("PLACE_PROTECTION holder");
        assertThat(toa.placing(set("main", 11)).duties()).doesNotContain("PLACE_PROTECTION holder");
        toa.startWork().isAccepted();
    }

    @Test
    void workGoesOnIfTheSetsAreAlreadyDown() {
        Job toa = scene.toa().issuedWithStaff("AB").working(set("main", 9), set("main", 11));
        toa.returnStaff("AB").isAccepted();
        scene.toa().worksites(span("main", 15, 15.1)).authorised(toa);
        assertThat(toa.isWorking()).isTrue();
    }

    @Test
    void returningTheStaffOrWeakeningASetStopsTheWork() {
        Job toa = scene.toa().issuedWithStaff("AB").working();
        toa.returnStaff("AB").isAccepted();
        assertThat(toa.isWorking()).isFalse();
        toa.working(set("main", 9), set("main", 11))
                .put(post(TRACK_SIGNALS, "main", 11, 1))
                .isAccepted();
        assertThat(toa.isWorking()).isFalse();
        assertThat(toa.duties()).doesNotContain("PLACE_PROTECTION holder");
    }

    @Test
    void aStaffIsNamedAtIssueAndHeldByOneAuthority() {
        Job first = scene.toa().authorised();
        Job second = scene.toa().worksites(span("main", 15, 15.1)).authorised(first);
        first.issueWithStaffs("AB").ok();
        first.takeStaff("AB").isRefused(READ_BACK_REQUIRED);
        first.readBack().ok();
        first.takeStaff("BC").isRefused(STAFF_UNAVAILABLE);
        first.returnStaff("AB").isRefused(STAFF_UNAVAILABLE);
        first.takeStaff("AB").isAccepted();
        second.issueWithStaffs("AB").isRefused(STAFF_UNAVAILABLE);
        first.returnStaff("AB").isAccepted();
        second.issueWithStaffs("AB").isAccepted();
        second.readBack().ok();
        second.takeStaff("AB").isAccepted();
        first.takeStaff("AB").isRefused(STAFF_UNAVAILABLE);
    }

    @Test
    void theDutyToPlaceSetsEndsWhenTheOtherAuthorityDoes() {
        Job toa = scene.trainOrderToa().issued().working();
        Job other = scene.trainOrderToa().worksites(span("main", 55, 55.1)).authorised(toa);
        assertThat(toa.duties()).contains("PLACE_PROTECTION holder");

        other.cancel(other.holder).ok();

        assertThat(toa.duties()).doesNotContain("PLACE_PROTECTION holder");
        toa.startWork().isAccepted();
    }
}
