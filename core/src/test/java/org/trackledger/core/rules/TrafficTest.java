package org.trackledger.core.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.decision.RefusalCode.CONFERRAL_REQUIRED;
import static org.trackledger.core.decision.RefusalCode.LEAD_UNIT_MISMATCH;
import static org.trackledger.core.decision.RefusalCode.NOT_RESTRAINED;
import static org.trackledger.core.decision.RefusalCode.REFERENCE_POINTS_REQUIRED;
import static org.trackledger.core.decision.RefusalCode.SIGHTING_REQUIRED;
import static org.trackledger.core.decision.RefusalCode.TRAFFIC_NOT_CLEAR;
import static org.trackledger.core.fixture.Values.atSignal;
import static org.trackledger.core.fixture.Values.heading;
import static org.trackledger.core.fixture.Values.span;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;
import static org.trackledger.core.network.Lie.NORMAL;
import static org.trackledger.core.traffic.Movement.DISABLED;
import static org.trackledger.core.traffic.Movement.MOVING;
import static org.trackledger.core.traffic.Movement.STABLED;

import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.network.Direction;
import org.trackledger.core.traffic.Movement;

class TrafficTest {
    private final Scene scene = new Scene();

    //  A3▶            worksite           ◀B2
    //  2 ──── 3822▶ ─[10.0─10.4]─────── 20
    @ParameterizedTest
    @CsvSource({
        "2,DOWN,true",
        "2.001,DOWN,false",
        "10.799,DOWN,false",
        "10.8,DOWN,true",
        "20,UP,true",
        "19.999,UP,false",
        "9.601,UP,false",
        "9.6,UP,true"
    })
    void aTrainInTheLimitsMustHavePassedTheWorksite(double front, Direction direction, boolean accepted) {
        Job toa = scene.toa().ready();
        scene.train("3822", "main", front, direction);
        toa.sight("3822", "8166").ok();
        toa.authorise().isAcceptedOnlyIf(accepted, TRAFFIC_NOT_CLEAR);
    }

    @Test
    void aTrainBetweenTwoWorksitesHasNotPassed() {
        scene.train("3822", "main", 12, DOWN);
        assertThat(scene.toa()
                        .worksites(span("main", 10, 10.4), span("main", 15, 15.1))
                        .ready()
                        .authorise()
                        .isRefused(TRAFFIC_NOT_CLEAR)
                        .subjects())
                .containsExactly("3822");
    }

    @ParameterizedTest
    @CsvSource({"4,false", "5.4,false", "5.401,true"})
    void aTrainMustHavePassedTheStartOfAJourney(double front, boolean accepted) {
        Job toa = scene.toa().worksites().journey(heading("main", 5, DOWN)).ready();
        scene.train("3822", "main", front, DOWN);
        toa.sight("3822", "8166").ok();
        toa.authorise().isAcceptedOnlyIf(accepted, TRAFFIC_NOT_CLEAR);
    }

    @ParameterizedTest
    @CsvSource({"0.2,DOWN,true", "0.201,DOWN,false", "2,DOWN,false", "1,UP,true"})
    void aTrainInsideTheProtectingSignalCountsIfItHeadsForTheLimits(
            double front, Direction direction, boolean accepted) {
        scene.train("3822", "main", front, direction);
        scene.toa().signals("A1", "B2").ready().authorise().isAcceptedOnlyIf(accepted, TRAFFIC_NOT_CLEAR);
    }

    @Test
    void aTrainOnTheBranchHeadsForAWorksiteOverTheJunction() {
        scene.train("3822", "spur", 0.1, UP);
        scene.junctionToa().ready().authorise().isRefused(TRAFFIC_NOT_CLEAR);
    }

    @Test
    void theRulesAreCheckedAgainAtIssue() {
        Job toa = scene.toa().authorised();
        scene.train("3822", "main", 3, DOWN);
        toa.issue().isRefused(TRAFFIC_NOT_CLEAR);
        scene.train("3822", "main", 21, DOWN);
        toa.issue().isAccepted();
    }

    @Test
    void underAnpr701TheHolderSightsTheTrainThatIsFollowed() {
        Job toa = scene.toa().ready();
        scene.train("3822", heading("main", 12, DOWN), 400, MOVING, "NR44");
        toa.authorise().isRefused(SIGHTING_REQUIRED);
        toa.sight("3822", "NR45").isRefused(LEAD_UNIT_MISMATCH);
        toa.sight("9999", "NR44").isAccepted();
        toa.authorise().isRefused(SIGHTING_REQUIRED);
        toa.sight("3822", "nr44").isAccepted();
        toa.authorise().isAccepted();
    }

    @Test
    void aSightingMadeBeforeTheReportCountsOnlyIfTheyAgree() {
        Job toa = scene.toa().ready();
        toa.sight("3822", "NR45").ok();
        scene.train("3822", heading("main", 11, DOWN), 400, MOVING, "NR44");
        scene.train("3822", "main", 12, DOWN);
        toa.authorise().isRefused(SIGHTING_REQUIRED);
    }

    @Test
    void underNpr701TheWorkIsBetweenTwoSignalsThatTheTrainHasCleared() {
        scene.train("12A", "down", 13, DOWN);
        scene.cityToa().ready().authorise().isRefused(REFERENCE_POINTS_REQUIRED);
        Job toa = scene.cityToa().between("P8", "P14").ready();
        toa.authorise().isRefused(TRAFFIC_NOT_CLEAR);
        scene.train("12A", "down", 14.4, DOWN);
        toa.authorise().isRefused(TRAFFIC_NOT_CLEAR);
        scene.train("12A", "down", 14.401, DOWN);
        toa.authorise().isAccepted();
    }

    @Test
    void aTwaFollowsATrainWithoutASightingButAllowsNoneThatIsStanding() {
        Job twa = scene.twa().ready();
        scene.train("12A", "down", 4.501, DOWN);
        twa.authorise().isRefused(TRAFFIC_NOT_CLEAR);
        scene.train("12A", heading("down", 13, DOWN), 400, DISABLED, null);
        twa.authorise().isRefused(TRAFFIC_NOT_CLEAR);
        scene.train("12A", "down", 13, DOWN);
        twa.authorise().isAccepted();
    }

    @Test
    void associatedTrafficIsAccountedForAsIsThatOfAnAuthorityThatHasAgreed() {
        scene.train("TM1", "main", 5, DOWN);
        Job first = scene.toa()
                .worksites()
                .journey(heading("main", 5, DOWN))
                .associated("TM1")
                .ready();
        first.authorise().isAccepted();
        scene.toa().ready().authorise().isRefused(TRAFFIC_NOT_CLEAR, CONFERRAL_REQUIRED);
        scene.twa()
                .limits(span("main", atSignal("A3"), atSignal("B2")))
                .worksites(span("main", 6, 6.1))
                .ready(first)
                .authorise()
                .isRefused(TRAFFIC_NOT_CLEAR);
        scene.toa().ready(first).authorise().isAccepted();
    }

    @Test
    void aDisabledTrainInTheProtectedAreaNeedsRestrainingWhicheverWayItFaces() {
        scene.train("3822", heading("main", 1, UP), 400, DISABLED, null);
        scene.toa().signals("A1", "B2").ready().authorise().isRefused(NOT_RESTRAINED);
        scene.train("3822", heading("main", 8, DOWN), 400, DISABLED, null);
        scene.toa().associated("3822").ready().authorise().isRefused(NOT_RESTRAINED);
        scene.train("3822", heading("main", 2, DOWN), 400, DISABLED, null);
        scene.toa().ready().authorise().isAccepted();
    }

    @Test
    void aTrainBehindASpasUnblockablePointsNeedsRestraining() {
        Function<Boolean, Job> spa = blockable -> scene.spa()
                .limits(span("main", 22, 40))
                .journey(heading("main", 22, DOWN))
                .signals("B3", "C2", "J2")
                .points("S51", NORMAL, blockable)
                .ready();
        scene.train("3822", heading("silo", 30.55, DOWN), 400, STABLED, null);
        spa.apply(false).authorise().isRefused(NOT_RESTRAINED);
        spa.apply(true).authorise().isAccepted();
    }

    @Test
    void underNpr701AStabledTrainMayStayInASidingIfItIsNamed() {
        Supplier<Job> inTheYard = () -> scene.cityToa()
                .limits(span("down", 0.2, 18), span("stabling", 1, 1.6))
                .signals("E1");
        scene.train("K7", heading("stabling", 1.399, DOWN), 400, STABLED, null);
        inTheYard.get().stabled("K7").ready().authorise().isRefused(TRAFFIC_NOT_CLEAR);
        scene.train("K7", heading("stabling", 1.5, DOWN), 400, STABLED, null);
        inTheYard.get().ready().authorise().isRefused(TRAFFIC_NOT_CLEAR);
        inTheYard.get().stabled("K7").ready().authorise().isAccepted();
    }

    @Test
    void underAnpr701ItMayNot() {
        scene.train("K7", heading("silo", 30.5, DOWN), 400, STABLED, null);
        scene.junctionToa()
                .limits(span("main", 22, 40), span("silo", 30, 30.6))
                .stabled("K7")
                .ready()
                .authorise()
                .isRefused(TRAFFIC_NOT_CLEAR);
    }

    @ParameterizedTest
    @CsvSource({"2,true", "2.001,false", "19,false"})
    void aSpaAllowsOtherTrainsOnlyWhollyInsideAnAttendedYard(double front, boolean accepted) {
        scene.train("3822", "main", front, DOWN);
        scene.spa()
                .limits(span("main", 0.2, 20))
                .signals("A1", "B2")
                .ready()
                .authorise()
                .isAcceptedOnlyIf(accepted, TRAFFIC_NOT_CLEAR);
    }

    @Test
    void aTrainStandingAtFacingPointsCanStillTakeTheBranch() {
        Job toa = scene.junctionToa()
                .limits(span("main", 22, 40), span("silo", 30, 30.6))
                .worksites(span("silo", 30.3, 30.4))
                .ready();
        toa.sight("3822", "8166").ok();
        scene.train("3822", "main", 30, DOWN);
        toa.authorise().isRefused(TRAFFIC_NOT_CLEAR);
    }

    @Test
    void aStabledTrainInsideTheBlocksCountsWhicheverWayItFaces() {
        scene.train("K7", heading("silo", 30.5, DOWN), 400, STABLED, null);
        scene.junctionToa().ready().authorise().isRefused(TRAFFIC_NOT_CLEAR);
        scene.junctionToa().points("S51", NORMAL).ready().authorise().isAccepted();
    }

    @ParameterizedTest
    @CsvSource({"spur, 0.15, UP, false", "main, 33, UP, true", "main, 39, DOWN, true"})
    void aVehicleMayFollowATrainButNotMeetOneThatComesInAtPoints(
            String track, double front, Direction direction, boolean accepted) {
        Job toa =
                scene.junctionToa().worksites().journey(heading("main", 38, UP)).ready();
        scene.train("3822", heading(track, front, direction), 100, Movement.MOVING, "8166");
        toa.sight("3822", "8166").ok();
        toa.authorise().isAcceptedOnlyIf(accepted, TRAFFIC_NOT_CLEAR);
    }
}
