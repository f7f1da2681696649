package org.trackledger.core.protection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.authority.AuthorityKind.TOA;
import static org.trackledger.core.authority.AuthorityKind.TWA;
import static org.trackledger.core.decision.RefusalCode.TRAFFIC_NOT_CLEAR;
import static org.trackledger.core.fixture.Values.atSignal;
import static org.trackledger.core.fixture.Values.heading;
import static org.trackledger.core.fixture.Values.inner;
import static org.trackledger.core.fixture.Values.outer;
import static org.trackledger.core.fixture.Values.place;
import static org.trackledger.core.fixture.Values.span;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;
import static org.trackledger.core.network.ToaProcedure.ANPR_701;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.Sketch;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Lie;
import org.trackledger.core.network.Track;
import org.trackledger.core.traffic.Movement;

//  A▶          ╱ siding ┤                 ◀T  platform
//  1 ──────── 4 ─[4.1 ───── work ───── 11]─── 12 ┤
class DeadEndsTest {
    private final Scene scene = new Scene(Sketch.plain(ANPR_701)
            .track("main", 0, 12, Track.Kind.MAIN, Track.Running.BOTH, 12)
            .signal("A", 1, DOWN)
            .signal("T", 11, UP)
            .siding("siding", 4, 4.6, "P"));

    private Job toa() {
        return scene.job(TOA).limits(span("main", 4.1, 11)).worksites(span("main", 7, 7.1));
    }

    @Test
    void thePlannerBlocksTheStartingSignalAndDoesNotRelyOnThePointsAlone() {
        Job planned = toa();

        assertThat(planned.request().isAccepted().warnings()).isEmpty();
        assertThat(planned.state().terms().nominated().signals())
                .containsExactlyInAnyOrder(new DeviceId("A"), new DeviceId("T"));
    }

    @Test
    void aRequestThatDoesOtherwiseIsAcceptedWithAWarning() {
        assertThat(toa().signals("A").request().isAccepted().warnings())
                .containsExactly(Warning.Code.STARTING_SIGNAL_OPEN);
        assertThat(toa().signals("T")
                        .points("P", Lie.REVERSE)
                        .request()
                        .isAccepted()
                        .warnings())
                .containsExactly(Warning.Code.POINTS_INTO_DEAD_END);
        assertThat(toa().signals("A", "T")
                        .points("P", Lie.REVERSE)
                        .request()
                        .isAccepted()
                        .warnings())
                .isEmpty();
    }

    @Test
    void aTrainHeadingForSuchPointsIsNotClearButOneInTheSidingIs() {
        Job toa = toa().signals("T").points("P", Lie.REVERSE).ready();
        scene.train("3822", "main", 0.5, DOWN);
        toa.authorise().isRefused(TRAFFIC_NOT_CLEAR);

        scene.train("3822", "siding", 4.5, DOWN);

        toa.authorise().isAccepted();
    }

    @ParameterizedTest
    @CsvSource({"1,false", "1.001,true"})
    void aTrainPastTheSignalBeforeThemIsAnIncursion(double front, boolean alarm) {
        Job toa = toa().signals("A", "T").points("P", Lie.REVERSE).issued();

        scene.train("3822", "main", front, DOWN);

        assertThat(toa.alarms()).hasSize(alarm ? 1 : 0);
    }

    @Test
    void aTrainAtATerminusIsClearOnlyBehindItsBlockedStartingSignal() {
        scene.train("3822", "main", 11.9, DOWN);

        toa().signals("A").ready().authorise().isRefused(TRAFFIC_NOT_CLEAR);
        toa().signals("A", "T").ready().authorise().isAccepted();
    }

    @Test
    void aTrainThatAHandsignallerHoldsShortOfTheTerminusCannotComeBackFromIt() {
        Job twa = scene.job(TWA)
                .limits(span("main", atSignal("A"), atSignal("T")))
                .worksites(span("main", 9, 9.1))
                .signals()
                .issued()
                .working(outer("main", 6, 2), inner("main", 8.5), inner("main", 9.6));

        scene.train("3822", "main", 7, DOWN);

        assertThat(twa.alarms()).isEmpty();
        assertThat(twa.isWorking()).isTrue();
    }

    //  A▶             ┤siding ╲            ╭─────╮
    //  1 ─[2 ── work ── 6]──── 6.5 ──── 8 ─┴─────╯ balloon
    @Test
    void aTrainThatIsLeavingIsNotClearIfABalloonLoopBringsItBackToSuchPoints() {
        Scene looped = new Scene(Sketch.plain(ANPR_701)
                .main("main", 0, 8.2)
                .signal("A", 1, DOWN)
                .siding("siding", 6.5, 6.1, "P")
                .points("Q", 8, DOWN, place("balloon", 8))
                .main("balloon", 8, 9)
                .join(place("main", 8.2), place("balloon", 9)));
        Job toa = looped.job(TOA)
                .limits(span("main", 2, 6))
                .worksites(span("main", 3, 3.1))
                .signals("A")
                .points("P", Lie.REVERSE)
                .ready();

        looped.train("3822", heading("main", 6.4, DOWN), 100, Movement.MOVING, null);

        toa.authorise().isRefused(TRAFFIC_NOT_CLEAR);
    }
}
