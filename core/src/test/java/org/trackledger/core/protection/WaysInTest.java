package org.trackledger.core.protection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.authority.AuthorityKind.TOA;
import static org.trackledger.core.decision.RefusalCode.ENTRY_UNPROTECTED;
import static org.trackledger.core.fixture.Values.place;
import static org.trackledger.core.fixture.Values.run;
import static org.trackledger.core.fixture.Values.span;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;
import static org.trackledger.core.network.Lie.NORMAL;
import static org.trackledger.core.network.Lie.REVERSE;
import static org.trackledger.core.network.ToaProcedure.ANPR_701;

import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.Sketch;
import org.trackledger.core.network.Track;

class WaysInTest {
    private final Scene scene = new Scene();

    private static Job toa(Sketch sketch, String track, double from, double to) {
        double middle = (from + to) / 2;
        return new Scene(sketch).job(TOA).limits(span(track, from, to)).worksites(span(track, middle, middle + 0.01));
    }

    @Test
    void aSingleLineIsClosedAtBothEndsBySignalsThatFaceInward() {
        assertThat(scene.toa()
                        .signals("A3")
                        .request()
                        .isRefused(ENTRY_UNPROTECTED)
                        .message())
                .isEqualTo("Up traffic can enter the limits at main 20.000. Nominate signal B2 or points B52 REVERSE");
        scene.toa().signals("A4", "B1").request().isRefused(ENTRY_UNPROTECTED);
        scene.toa().request().isAccepted();
    }

    @Test
    void aSignalInsideTheLimitsClosesNothing() {
        scene.toa().limits(span("main", 1.999, 20)).request().isRefused(ENTRY_UNPROTECTED);
        scene.toa().limits(span("main", 2.001, 20)).request().isAccepted();
    }

    @Test
    void aOneWayLineHasOneWayInWhichAPermissiveSignalCannotClose() {
        scene.cityToa().limits(span("down", 8, 14)).signals("P8").request().isRefused(ENTRY_UNPROTECTED);
        Job toa = scene.cityToa().limits(span("down", 8, 14));
        toa.request().isAccepted();
        assertThat(toa.state().footprint().approaches()).containsExactly(run("down", 2, 8));
    }

    @Test
    void aJunctionIsAWayInThatItsTrailingPointsDoNotClose() {
        scene.junctionToa().signals("B3", "C2").points("J51", NORMAL).request().isRefused(ENTRY_UNPROTECTED);
        scene.junctionToa().request().isAccepted();
    }

    @Test
    void pointsHoldTrafficInASidingOnlyWhenSetAgainstIt() {
        assertThat(scene.junctionToa()
                        .points("S51", NORMAL)
                        .requested()
                        .state()
                        .footprint()
                        .approaches())
                .containsExactly(run("spur", 0.2, 0));
        assertThat(scene.junctionToa()
                        .points("S51", REVERSE)
                        .requested()
                        .state()
                        .footprint()
                        .approaches())
                .contains(run("silo", 30.6, 30));
    }

    @Test
    void facingPointsCloseAWayByTurningTrafficElsewhere() {
        Supplier<Job> inTheLoop = () -> scene.job(TOA)
                .limits(span("loop", 20.4, 21.6))
                .worksites(span("loop", 21, 21.1))
                .points("B52", NORMAL);
        inTheLoop.get().points("B51", REVERSE).request().isRefused(ENTRY_UNPROTECTED);
        inTheLoop.get().points("B51", NORMAL).request().isAccepted();
    }

    @Test
    void pointsThatTheLimitsHoldCannotTurnTrafficAwayFromThem() {
        scene.job(TOA)
                .limits(span("main", 20.2, 21.6))
                .worksites(span("main", 21, 21.1))
                .signals("B8", "B4")
                .points("B51", REVERSE)
                .request()
                .isRefused(ENTRY_UNPROTECTED);
    }

    @Test
    void aLoopBetweenHeldPointsNeedsItsOwnSignals() {
        Supplier<Job> throughBox = () -> scene.toa().limits(span("main", 2, 22));
        throughBox.get().signals("A3", "B4", "B8").request().isRefused(ENTRY_UNPROTECTED);
        throughBox.get().signals("A3", "B4", "B8", "B7").request().isAccepted();
        throughBox
                .get()
                .limits(span("main", 2, 22), span("loop", 20.2, 21.8))
                .signals("A3", "B4")
                .request()
                .isAccepted();
    }

    @Test
    void aCrossoverBringsTrafficFromTheOtherLine() {
        Supplier<Job> overTheCrossover = () -> scene.cityToa().limits(span("down", 2, 19.4));
        assertThat(overTheCrossover.get().request().isRefused(ENTRY_UNPROTECTED).message())
                .endsWith("Nominate points W52 NORMAL");
        overTheCrossover.get().points("W52", NORMAL).request().isAccepted();
    }

    @ParameterizedTest
    @CsvSource({"20,true", "19.999,false"})
    void aWayIsClosedWithinTenKilometres(double signal, boolean accepted) {
        Sketch sketch = Sketch.plain(ANPR_701)
                .main("main", 0, 100)
                .signal("S1", signal, DOWN)
                .signal("S2", 40, UP);
        toa(sketch, "main", 30, 40).signals("S1", "S2").request().isAcceptedOnlyIf(accepted, ENTRY_UNPROTECTED);
    }

    @Test
    void aBufferStopClosesAWayAndAnOpenEndDoesNot() {
        toa(Sketch.plain(ANPR_701).track("main", 0, 9, Track.Kind.MAIN, Track.Running.BOTH, 0, 9), "main", 2, 9)
                .signals()
                .request()
                .isAccepted();
        assertThat(toa(Sketch.plain(ANPR_701).track("main", 0, 9, Track.Kind.MAIN, Track.Running.BOTH, 0), "main", 2, 9)
                        .signals()
                        .request()
                        .isRefused(ENTRY_UNPROTECTED)
                        .message())
                .contains("No controlled signal or points within 10,000 m");
    }

    //   S1▶              join           S2▶ (kilometrage falls toward the join, so inward is Down)
    //  a 1 ────────── 10 ┃ 50 ──────── 48 b
    @Test
    void aWayIsFollowedOverAJoinWhereTheKilometrageReverses() {
        Sketch sketch = Sketch.plain(ANPR_701)
                .main("a", 0, 10)
                .signal("S1", 1, DOWN)
                .main("b", 40, 50)
                .signal("S2", 48, DOWN)
                .signal("S3", 48, UP)
                .join(place("a", 10), place("b", 50));
        toa(sketch, "a", 1, 9).signals("S1", "S3").request().isRefused(ENTRY_UNPROTECTED);
        Job toa = toa(sketch, "a", 1, 9).signals("S1", "S2");
        toa.request().isAccepted();
        assertThat(toa.state().footprint().approaches()).containsExactlyInAnyOrder(run("b", 48, 50), run("a", 10, 9));
    }

    //   S1▶      ◀S2   P ╭─ 14 ─╮
    //  main 1 ─── 9 ── 10 ┴ 11 ─┃ balloon
    @Test
    void aBalloonLoopBringsTrafficBackTowardTheLimits() {
        Sketch sketch = Sketch.plain(ANPR_701)
                .main("main", 0, 11)
                .signal("S1", 1, DOWN)
                .signal("S2", 9, UP)
                .points("P", 10, DOWN, place("balloon", 14))
                .track("balloon", 11, 14, Track.Kind.LOOP, Track.Running.BOTH)
                .join(place("main", 11), place("balloon", 11));
        toa(sketch, "main", 1, 8).signals("S1").request().isRefused(ENTRY_UNPROTECTED);
        toa(sketch, "main", 1, 8).signals("S1", "S2").request().isAccepted();
    }

    @Test
    void aSignalAtTrailingPointsDoesNotGovernTheBranch() {
        Sketch sketch = Sketch.plain(ANPR_701)
                .main("main", 0, 30)
                .signal("S1", 10, DOWN)
                .signal("S2", 20, UP)
                .points("P", 10, UP, place("branch", 10))
                .main("branch", 0, 10)
                .signal("S3", 9, DOWN);
        toa(sketch, "main", 11, 20).signals("S1", "S2").request().isRefused(ENTRY_UNPROTECTED);
        toa(sketch, "main", 11, 20).signals("S1", "S2", "S3").request().isAccepted();
    }

    @Test
    void sixtyLoopsInARowAreNotTwoToTheSixtyPaths() {
        Sketch sketch =
                Sketch.plain(ANPR_701).main("main", 0, 30).signal("S1", 1, DOWN).signal("S2", 20, UP);
        for (int loop = 0; loop < 60; loop++) {
            sketch.loop("loop" + loop, 2 + loop * 0.1, 2.05 + loop * 0.1, "F" + loop, "T" + loop);
        }
        Job toa = toa(sketch, "main", 10, 20).signals("S1", "S2");
        toa.request().isAccepted();
        assertThat(toa.state().footprint().approaches()).hasSize(61);
    }

    @Test
    void aTwasAreaEndsAtANominatedSignalOrAfter3500Metres() {
        assertThat(scene.twa().requested().state().footprint().approaches()).containsExactly(run("down", 4.5, 8));
        assertThat(scene.twa().signals("P5").requested().state().footprint().approaches())
                .containsExactly(run("down", 5, 8));
    }
}
