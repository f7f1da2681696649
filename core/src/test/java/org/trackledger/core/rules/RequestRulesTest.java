package org.trackledger.core.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.trackledger.core.authority.AuthorityKind.TOA;
import static org.trackledger.core.authority.AuthorityKind.TWA;
import static org.trackledger.core.decision.RefusalCode.ENTRY_UNPROTECTED;
import static org.trackledger.core.decision.RefusalCode.REFERENCE_POINTS_REQUIRED;
import static org.trackledger.core.decision.RefusalCode.ROUTE_IN_YARD;
import static org.trackledger.core.decision.RefusalCode.SIGNAL_TOO_CLOSE;
import static org.trackledger.core.decision.RefusalCode.WORKSITES_TOO_CLOSE;
import static org.trackledger.core.decision.RefusalCode.WORKSITE_OUTSIDE_LIMITS;
import static org.trackledger.core.decision.RefusalCode.WORKSITE_REQUIRED;
import static org.trackledger.core.fixture.Values.atPlatform;
import static org.trackledger.core.fixture.Values.atPoints;
import static org.trackledger.core.fixture.Values.atSignal;
import static org.trackledger.core.fixture.Values.heading;
import static org.trackledger.core.fixture.Values.km;
import static org.trackledger.core.fixture.Values.place;
import static org.trackledger.core.fixture.Values.range;
import static org.trackledger.core.fixture.Values.run;
import static org.trackledger.core.fixture.Values.span;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;
import static org.trackledger.core.network.Lie.NORMAL;
import static org.trackledger.core.network.Lie.REVERSE;
import static org.trackledger.core.network.ToaProcedure.ANPR_701;
import static org.trackledger.core.network.ToaProcedure.NPR_701;

import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.Sketch;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.input.Fault;

class RequestRulesTest {
    private final Scene scene = new Scene();

    @Test
    void aToaHasAWorksiteOrAJourneyAndATwaAWorksite() {
        scene.toa().worksites().request().isRefused(WORKSITE_REQUIRED);
        scene.toa().worksites().journey(heading("main", 2, DOWN)).request().isAccepted();
        scene.twa().worksites().request().isRefused(WORKSITE_REQUIRED);
    }

    @ParameterizedTest
    @CsvSource({"15,true", "15.001,false"})
    void worksitesAndJourneysLieWithinTheLimits(double end, boolean accepted) {
        scene.toa()
                .limits(span("main", 2, 15))
                .worksites(span("main", 14, end))
                .request()
                .isAcceptedOnlyIf(accepted, WORKSITE_OUTSIDE_LIMITS);
        scene.spa()
                .limits(span("main", 2, 15))
                .journey(heading("main", end, UP))
                .request()
                .isAcceptedOnlyIf(accepted, WORKSITE_OUTSIDE_LIMITS);
        scene.twa().worksites(span("down", 13, end - 1)).request().isAcceptedOnlyIf(accepted, WORKSITE_OUTSIDE_LIMITS);
    }

    @ParameterizedTest
    @CsvSource({"10.7,true", "10.699,false", "10.2,false", "10.1,false"})
    void underNpr701WorksitesAreAtLeast500MetresApart(double second, boolean accepted) {
        scene.cityToa()
                .worksites(span("down", 10, 10.2), span("down", second, 11))
                .request()
                .isAcceptedOnlyIf(accepted, WORKSITES_TOO_CLOSE);
        scene.cityToa()
                .worksites(span("down", second, 11), span("down", 10, 10.2))
                .request()
                .isAcceptedOnlyIf(accepted, WORKSITES_TOO_CLOSE);
        scene.toa()
                .worksites(span("main", 10, 10.2), span("main", second, 11))
                .request()
                .isAccepted();
    }

    @ParameterizedTest
    @CsvSource({"9.8,50.3,true", "9.8,50.299,false", "10,50,true"})
    void theGapBetweenWorksitesRunsOverAJoinAndOneWorksiteMaySpanIt(
            double firstEnd, double secondStart, boolean accepted) {
        Sketch sketch = Sketch.plain(NPR_701)
                .main("a", 0, 10)
                .signal("S1", 1, DOWN)
                .main("b", 50, 60)
                .signal("S2", 59, UP)
                .join(place("a", 10), place("b", 50));
        new Scene(sketch)
                .job(TOA)
                .limits(span("a", 1, 10), span("b", 50, 59))
                .signals("S1", "S2")
                .worksites(span("a", 9, firstEnd), span("b", secondStart, 51))
                .request()
                .isAcceptedOnlyIf(accepted, WORKSITES_TOO_CLOSE);
    }

    @Test
    void aTwaIsPlacedBySignalsPointsOrPlatforms() {
        scene.twa().limits(span("down", atSignal("P8"), km(14))).request().isRefused(REFERENCE_POINTS_REQUIRED);
        scene.twa().limits(span("down", km(14), atSignal("P8"))).request().isRefused(REFERENCE_POINTS_REQUIRED);
        Job twa = scene.twa().limits(span("down", atPoints("W51"), atPlatform("halt")));
        twa.request().isAccepted();
        assertThat(twa.state().limits().ranges()).containsExactly(range("down", 10, 19));
    }

    @Test
    void aTwaMayRunOverAJoinThatHasNoReferencePoint() {
        Sketch sketch = Sketch.plain(NPR_701)
                .main("a", 0, 10)
                .signal("S1", 8, DOWN)
                .main("b", 50, 60)
                .signal("S2", 52, UP)
                .join(place("a", 10), place("b", 50));
        new Scene(sketch)
                .job(TWA)
                .limits(span("a", atSignal("S1"), km(10)), span("b", km(50), atSignal("S2")))
                .worksites(span("a", 9, 9.1))
                .signals()
                .between("S2", "S1")
                .request()
                .isAccepted();
    }

    @ParameterizedTest
    @CsvSource({"8,14,true", "7.999,14,false", "8,14.001,false"})
    void theSignalsInBetweenEncloseTheWorksites(double from, double to, boolean accepted) {
        scene.cityToa()
                .worksites(span("down", from, to))
                .between("P14", "P8")
                .request()
                .isAcceptedOnlyIf(accepted, REFERENCE_POINTS_REQUIRED);
    }

    @Test
    void signalsOnTheOtherLineEncloseNothing() {
        scene.cityToa().between("Q8", "Q14").request().isRefused(REFERENCE_POINTS_REQUIRED);
        scene.twa().between("P5", "P8").request().isRefused(REFERENCE_POINTS_REQUIRED);
    }

    @Test
    void aSpaNamesNoRouteInAYard() {
        scene.spa()
                .limits(span("main", 2, 22), span("loop", 20.2, 21.8))
                .signals("A3", "B4")
                .request()
                .isRefused(ROUTE_IN_YARD);
        scene.spa()
                .limits(span("main", 2, 22))
                .signals("A3", "B4", "B7", "B8")
                .request()
                .isAccepted();
    }

    @Test
    void aSpaHoldsEachIntermediateSidingByItsPoints() {
        Supplier<Job> spa = () -> scene.spa()
                .limits(span("main", 22, 40))
                .journey(heading("main", 22, DOWN))
                .signals("B3", "C2", "J2");
        assertThat(spa.get().request().isRefused(ENTRY_UNPROTECTED).subjects()).containsExactly("silo", "S51");
        spa.get().points("S51", REVERSE).request().isRefused(ENTRY_UNPROTECTED);
        spa.get().points("S51", NORMAL).request().isAccepted();
        spa.get().limits(span("main", 22, 40), span("silo", 30, 30.6)).request().isAccepted();
    }

    @Test
    void aSidingInAYardIsNotIntermediate() {
        scene.spa()
                .limits(span("down", 0.2, 18))
                .journey(heading("down", 0.2, DOWN))
                .signals("E1")
                .request()
                .isAccepted();
    }

    @ParameterizedTest
    @CsvSource({"0.499,false,false", "0.5,true,false", "0.501,true,true"})
    void aProtectingSignalIsFarEnoughFromTheWorkInBothDirections(double gap, boolean underAnpr, boolean underNpr) {
        scene.toa().worksites(span("main", 2 + gap, 3)).request().isAcceptedOnlyIf(underAnpr, SIGNAL_TOO_CLOSE);
        scene.toa().worksites(span("main", 19, 20 - gap)).request().isAcceptedOnlyIf(underAnpr, SIGNAL_TOO_CLOSE);
        scene.cityToa().worksites(span("down", 2 + gap, 3)).request().isAcceptedOnlyIf(underNpr, SIGNAL_TOO_CLOSE);
        scene.cityToa()
                .limits(span("up", 2, 18))
                .signals("W2")
                .worksites(span("up", 17, 18 - gap))
                .request()
                .isAcceptedOnlyIf(underNpr, SIGNAL_TOO_CLOSE);
    }

    @Test
    void aSignalFurtherOutStandsInAndTheAreaGrowsToIt() {
        Supplier<Job> nearA3 = () -> scene.toa().worksites(span("main", 2.3, 3));
        assertThat(nearA3.get().request().isRefused(SIGNAL_TOO_CLOSE).message())
                .isEqualTo(
                        "A3 is only 300 m from a worksite, and nothing further out closes that way in. Nominate signal A1");
        assertThat(nearA3.get()
                        .signals("A3", "A1", "B2")
                        .requested()
                        .state()
                        .footprint()
                        .approaches())
                .containsExactly(run("main", 0.2, 2));
    }

    @Test
    void pointsSetForAnotherRouteStandInForASignalThatIsTooClose() {
        Supplier<Job> nearB1 = () -> scene.job(TOA)
                .limits(span("main", 20.3, 21.6))
                .worksites(span("main", 20.4, 20.6))
                .signals("B1", "B4");
        nearB1.get().request().isRefused(SIGNAL_TOO_CLOSE);
        nearB1.get().points("B51", REVERSE).request().isAccepted();
    }

    @Test
    void aToaFollowsTheProcedureOfEveryAreaThatItAffects() {
        Sketch sketch = Sketch.plain(ANPR_701)
                .main("main", 0, 50)
                .signal("S1", 10, DOWN)
                .area("city", NPR_701)
                .panel("edge")
                .signal("S2", 20, UP);
        Job toa = new Scene(sketch).job(TOA).limits(span("main", 10, 20)).signals("S1", "S2");
        toa.worksites(span("main", 10.5, 11)).request().isRefused(SIGNAL_TOO_CLOSE);
        assertThat(toa.worksites(span("main", 11, 12))
                        .requested()
                        .state()
                        .footprint()
                        .procedures())
                .containsExactly(ANPR_701, NPR_701);
    }

    @Test
    void whatTheNetworkLacksIsBadInputAndMakesNoEntry() {
        Job toa = scene.toa()
                .limits(span("main", 2, 62.001), span("up", atSignal("A3"), atPoints("A3")), span("main", 3, 3))
                .signals("A3", "Z9", "A3")
                .speed(40)
                .finish(scene.inHours(24 * 366).plusMillis(1));
        assertThat(catchThrowableOfType(BadInput.class, toa::request).faults())
                .map(Fault::path)
                .containsExactly(
                        "finish",
                        "limits[0].to",
                        "limits[1].from",
                        "limits[1].to.points",
                        "limits[2].to",
                        "protection.signals[1]",
                        "protection.signals[2]",
                        "speedKmh");
        assertThat(scene.toa().finish(scene.inHours(24 * 366)).request().entry().position())
                .isEqualTo(2);
    }

    @Test
    void nominatedPointsExistAndAreNamedOnce() {
        Job toa = scene.junctionToa().points("Z9", NORMAL).points("S51", NORMAL).points("S51", REVERSE);

        assertThat(catchThrowableOfType(BadInput.class, toa::request).faults())
                .map(Fault::path)
                .containsExactly("protection.points[0].id", "protection.points[2]");
    }
}
