package org.trackledger.core.fieldwork;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.authority.AuthorityKind.TOA;
import static org.trackledger.core.decision.RefusalCode.PROTECTION_INADEQUATE;
import static org.trackledger.core.fixture.Values.clip;
import static org.trackledger.core.fixture.Values.heading;
import static org.trackledger.core.fixture.Values.km;
import static org.trackledger.core.fixture.Values.place;
import static org.trackledger.core.fixture.Values.set;
import static org.trackledger.core.fixture.Values.span;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;
import static org.trackledger.core.network.Lie.NORMAL;
import static org.trackledger.core.network.Lie.REVERSE;
import static org.trackledger.core.network.ToaProcedure.NPR_701;
import static org.trackledger.core.protection.ItemKind.TRACK_SIGNALS;
import static org.trackledger.core.traffic.Movement.STABLED;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.Sketch;
import org.trackledger.core.network.TrackId;
import org.trackledger.core.protection.Item;

/** The figures of ANPR 701 and NPR 701. Distances are tried on the Up side and the Down side. */
class ToaProtectionTest {
    private final Scene scene = new Scene();

    private static void startsOnlyIf(boolean accepted, Job toa, Item... items) {
        toa.remove().ok();
        toa.placing(items).startWork().isAcceptedOnlyIf(accepted, PROTECTION_INADEQUATE);
    }

    //  A3▶    ●●●⚑   [10.0─10.4]   ⚑●●●    ◀B2       ANPR 701-3
    @ParameterizedTest
    @CsvSource({"0.499,false", "0.5,true", "1.001,true", "7.9,true"})
    void underAnpr701ASetIsAtLeast500MetresOut(double out, boolean accepted) {
        Job toa = scene.toa().issued();
        startsOnlyIf(accepted, toa, set("main", 10 - out), set("main", 11));
        startsOnlyIf(accepted, toa, set("main", 9), set("main", 10.4 + out));
    }

    @Test
    void underAnpr701ASetMayBeAtTheLimitButNotBeyondTheProtectedArea() {
        Job toa = scene.toa().limits(span("main", 9.8, 10.7)).issued();
        startsOnlyIf(true, toa, set("main", 9.8), set("main", 10.7));
        startsOnlyIf(false, toa, set("main", 9.801), set("main", 10.7));
        startsOnlyIf(false, toa, set("main", 9.8), set("main", 10.701));
        startsOnlyIf(true, toa, set("main", 2), set("main", 20));
        startsOnlyIf(false, toa, set("main", 1.999), set("main", 20));
        startsOnlyIf(false, toa, set("main", 2), set("main", 20.001));
    }

    //  NPR 701 figures 1 and 4. Both sides are protected, though traffic runs one way.
    @ParameterizedTest
    @CsvSource({"0.499,false", "0.5,true", "1,true", "1.001,false"})
    void underNpr701ASetIs500To1000MetresOut(double out, boolean accepted) {
        Job toa = scene.cityToa().issued();
        startsOnlyIf(accepted, toa, set("down", 10 - out), set("down", 11));
        startsOnlyIf(accepted, toa, set("down", 9.3), set("down", 10.2 + out));
    }

    @Test
    void underNpr701TheLimitIsNoSubstitute() {
        startsOnlyIf(
                false, scene.cityToa().limits(span("down", 2, 10.4)).issued(), set("down", 9.3), set("down", 10.4));
    }

    @Test
    void aSetIsThreeTrackSignalsAndAMarkerOnTheRightTrack() {
        Job toa = scene.cityToa().issued();
        BiFunction<Integer, Boolean, Item> of =
                (signals, marker) -> new Item(TRACK_SIGNALS, new TrackId("down"), km(11), signals, marker, null, null);
        startsOnlyIf(false, toa, set("down", 9.3), of.apply(2, true));
        startsOnlyIf(false, toa, set("down", 9.3), of.apply(3, false));
        startsOnlyIf(false, toa, set("down", 9.3), set("up", 11));
        assertThat(toa.startWork().isRefused(PROTECTION_INADEQUATE).message())
                .isEqualTo(
                        "Three track signals and a marker are missing on the Down side of the worksite at down 10.200, 500 m to 1,000 m out. Place track signals at down 10.700");
    }

    //  A1▶   ●●●⚑  A3▶ [2.3─3.0]       ANPR 701-1, NPR 701 figure 2
    @Test
    void withASignalFurtherOutTheSetMayLieOutsideTheLimits() {
        startsOnlyIf(
                true,
                scene.toa().worksites(span("main", 2.3, 3)).signals("A1", "B2").issued(),
                set("main", 1.8),
                set("main", 3.5));
    }

    //  B1▶  B51 (clipped for the loop) ──[worksite]──        ANPR 701-2, NPR 701 figure 3
    @ParameterizedTest
    @CsvSource({"0.499,true", "0.5,false"})
    void pointsUnder500MetresOutAreClippedInPlaceOfASet(double out, boolean clipped) {
        Job up = scene.job(TOA)
                .limits(span("main", 20.3, 21.6))
                .worksites(span("main", 20.2 + out, 20.8))
                .signals("B4")
                .points("B51", REVERSE)
                .issued();
        startsOnlyIf(clipped, up, clip("B51"), set("main", 21.3));
        startsOnlyIf(!clipped, up, set("main", 20.2), set("main", 21.3));

        Job down = new Scene()
                .job(TOA)
                .limits(span("main", 20.4, 21.7))
                .worksites(span("main", 21.2, 21.8 - out))
                .signals("B1")
                .points("B52", REVERSE)
                .issued();
        startsOnlyIf(clipped, down, clip("B52"), set("main", 20.7));
        startsOnlyIf(!clipped, down, set("main", 21.8), set("main", 20.7));
    }

    //  [34.7─34.8] ── J51 ─┬─ main
    //                      ╰─ spur
    @Test
    void everyPathPastAJunctionNeedsItsOwnSet() {
        Job toa = scene.junctionToa().worksites(span("main", 34.6, 34.65)).issued();
        startsOnlyIf(false, toa, set("main", 34), set("main", 35.15));
        startsOnlyIf(false, toa, set("main", 34), set("main", 35.15), set("spur", 0.149));
        startsOnlyIf(true, toa, set("main", 34), set("main", 35.15), set("spur", 0.15));
    }

    @Test
    void aSidingNeedsNoSetIfItsPointsHoldItOrItsBufferStopComesSooner() {
        startsOnlyIf(
                false,
                scene.junctionToa().worksites(span("main", 29, 29.3)).issued(),
                set("main", 28),
                set("main", 30.1));
        startsOnlyIf(
                true,
                new Scene()
                        .junctionToa()
                        .worksites(span("main", 29, 29.3))
                        .points("S51", NORMAL)
                        .issued(),
                set("main", 28),
                set("main", 30.1));
        Function<Double, Job> inTheSiding = end -> new Scene()
                .junctionToa()
                .limits(span("main", 22, 40), span("silo", 30, 30.6))
                .worksites(span("silo", 30.05, end))
                .issued();
        startsOnlyIf(true, inTheSiding.apply(30.1), set("main", 29.55));
        startsOnlyIf(false, inTheSiding.apply(30.099), set("main", 29.55));
    }

    @Test
    void pointsWithinTheWorksiteAreClippedOrTheirBranchIsProtected() {
        Job toa = scene.junctionToa()
                .worksites(span("main", 29.9, 30.1))
                .points("S51", NORMAL)
                .issued();
        startsOnlyIf(false, toa, set("main", 29), set("main", 31));
        startsOnlyIf(true, toa, set("main", 29), set("main", 31), clip("S51"));
    }

    @ParameterizedTest
    @CsvSource({"49.701,false", "49.7,true", "49.2,true", "49.199,false"})
    void distancesRunOverAJoinWhereTheKilometrageReverses(double km, boolean accepted) {
        Sketch sketch = Sketch.plain(NPR_701)
                .main("a", 0, 10)
                .signal("S1", 1, DOWN)
                .main("b", 40, 50)
                .signal("S2", 45, DOWN)
                .join(place("a", 10), place("b", 50));
        startsOnlyIf(
                accepted,
                new Scene(sketch)
                        .job(TOA)
                        .limits(span("a", 1, 10))
                        .worksites(span("a", 9.5, 9.8))
                        .signals("S1", "S2")
                        .issued(),
                set("a", 9),
                set("b", km));
    }

    //  ●●●⚑ [10.0─10.2]  ●●●⚑  [11.0─11.1] ⚑●●●        NPR 701 figure 5
    @ParameterizedTest
    @CsvSource({"10.579,false", "10.58,true", "10.62,true", "10.621,false"})
    void oneSetGoesMidwayBetweenCloseWorksites(double km, boolean accepted) {
        startsOnlyIf(
                accepted,
                scene.cityToa()
                        .worksites(span("down", 10, 10.2), span("down", 11, 11.1))
                        .issued(),
                set("down", 9.3),
                set("down", km),
                set("down", 11.8));
        startsOnlyIf(
                accepted,
                scene.toa()
                        .worksites(span("main", 10, 10.2), span("main", 11, 11.1))
                        .issued(),
                set("main", 9.3),
                set("main", km),
                set("main", 11.8));
    }

    @ParameterizedTest
    @CsvSource({"11.2,false", "11.201,true"})
    void worksitesOver1000MetresApartEachHaveTheirOwnSets(double second, boolean apart) {
        Job toa = scene.cityToa()
                .worksites(span("down", 10, 10.2), span("down", second, 11.3))
                .issued();
        startsOnlyIf(apart, toa, set("down", 9.3), set("down", 10.5), set("down", 10.9), set("down", 12));
    }

    //  NPR 701 figure 6
    @Test
    void worksitesUnder500MetresApartAreProtectedAsOne() {
        startsOnlyIf(
                true, scene.cityToa().worksites(span("down", 10, 10.9)).issued(), set("down", 9.5), set("down", 11.4));
    }

    @Test
    void aSetBeyondAnotherWorksiteDoesNotCount() {
        Job toa = scene.toa()
                .worksites(span("main", 10, 10.4), span("main", 13, 13.1))
                .issued();
        startsOnlyIf(false, toa, set("main", 9), set("main", 14));
        startsOnlyIf(true, toa, set("main", 9), set("main", 12), set("main", 14));
    }

    @Test
    void twoAuthoritiesShareTheMidwaySetAndBothStopWhenItGoes() {
        Job first = scene.toa().issued();
        Job second = scene.toa().worksites(span("main", 11.2, 11.3)).issued(first);
        startsOnlyIf(false, second, set("main", 10.7), set("main", 11.8));
        startsOnlyIf(true, first, set("main", 9), set("main", 10.8));
        startsOnlyIf(true, second, set("main", 11.8));
        first.remove().isAccepted();
        assertThat(second.isWorking()).isFalse();
        assertThat(second.duties()).contains("PLACE_PROTECTION holder");
    }

    //  stabling ──●●●⚑ [K7 1.2─1.5] ┤        NPR 701 figure 7
    @ParameterizedTest
    @CsvSource({"1.179,false", "1.18,true", "1.2,true", "1.52,true", "1.521,false"})
    void aStabledTrainHasASetBesideItEvenWithTheStaffTaken(double km, boolean accepted) {
        scene.train("K7", heading("stabling", 1.5, DOWN), 300, STABLED, null);
        Job toa = scene.cityToa()
                .limits(span("down", 0.2, 18), span("stabling", 1, 1.6))
                .signals("E1")
                .stabled("K7")
                .issuedWithStaff("EW");
        startsOnlyIf(accepted, toa, set("stabling", km));
    }

    @Test
    void workStopsIfAStabledTrainIsFoundAwayFromItsSet() {
        scene.train("K7", heading("stabling", 1.5, DOWN), 300, STABLED, null);
        Job toa = scene.cityToa()
                .limits(span("down", 0.2, 18), span("stabling", 1, 1.6))
                .signals("E1")
                .stabled("K7")
                .issuedWithStaff("EW")
                .working(set("stabling", 1.19));
        scene.train("K7", heading("stabling", 1.55, DOWN), 300, STABLED, null);
        assertThat(toa.isWorking()).isFalse();
    }

    @Test
    void aStabledTrainMustHaveBeenReportedAndNeedsNothingOnceItHasGone() {
        Job toa = scene.cityToa()
                .limits(span("down", 0.2, 18), span("stabling", 1, 1.6))
                .signals("E1")
                .stabled("K7", "K8");
        scene.train("K7", heading("stabling", 1.5, DOWN), 300, STABLED, null);
        assertThat(toa.issuedWithStaff("EW")
                        .placing(set("stabling", 1.19))
                        .startWork()
                        .isRefused(PROTECTION_INADEQUATE)
                        .subjects())
                .containsExactly("K8");
        scene.train("K8", heading("up", 5, UP), 300, STABLED, null);
        scene.clear("K7").isAccepted();
        startsOnlyIf(true, toa);
    }

    @Test
    void underAnpr701ASetMayLieBeyondSignalsThatAreNotNominated() {
        startsOnlyIf(true, scene.toa().signals("A1", "B2").issued(), set("main", 1), set("main", 11));
    }

    @Test
    void aRefusalNamesTheBranchThatLacksItsSet() {
        Job toa = scene.junctionToa()
                .worksites(span("main", 34.6, 34.65))
                .issued()
                .placing(set("main", 34));

        assertThat(toa.startWork().entry().refusals())
                .map(Refusal::message)
                .satisfiesExactlyInAnyOrder(
                        main -> assertThat(main)
                                .contains("at main 34.650, at least")
                                .endsWith("main 35.150"),
                        spur -> assertThat(spur)
                                .contains("at main 34.650 by way of spur,")
                                .endsWith("spur 0.150"));
    }
}
