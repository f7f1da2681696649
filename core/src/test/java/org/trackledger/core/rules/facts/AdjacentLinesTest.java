package org.trackledger.core.rules.facts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.authority.AuthorityKind.TOA;
import static org.trackledger.core.authority.AuthorityKind.TWA;
import static org.trackledger.core.decision.RefusalCode.ADJACENT_LINE_OPEN;
import static org.trackledger.core.decision.RefusalCode.ENTRY_UNPROTECTED;
import static org.trackledger.core.decision.RefusalCode.NETWORK_IN_USE;
import static org.trackledger.core.decision.RefusalCode.NOT_APPLICABLE;
import static org.trackledger.core.decision.RefusalCode.TRAFFIC_NOT_CLEAR;
import static org.trackledger.core.fixture.Values.atSignal;
import static org.trackledger.core.fixture.Values.heading;
import static org.trackledger.core.fixture.Values.inner;
import static org.trackledger.core.fixture.Values.outer;
import static org.trackledger.core.fixture.Values.place;
import static org.trackledger.core.fixture.Values.set;
import static org.trackledger.core.fixture.Values.span;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;
import static org.trackledger.core.network.ToaProcedure.ANPR_701;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackledger.core.authority.AdjacentMeans;
import org.trackledger.core.authority.AuthorityEvent.WorkStopped;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.fixture.Attempt;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.Sketch;
import org.trackledger.core.fixture.TestRailway;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Requirement;
import org.trackledger.core.protection.Passage;
import org.trackledger.core.protection.Warning;
import org.trackledger.core.traffic.Movement;
import org.trackledger.core.traffic.TrainCommand.Report;

class AdjacentLinesTest {
    private Scene scene = new Scene(TestRailway.sketch().requiring(Requirement.ADJACENT_LINES));

    private List<String> linesOf(Job job) {
        return scene.railway().bearingsOf(job.state()).adjacentLines().stream()
                .map(line -> line.track() + (line.foul() ? " foul" : ""))
                .toList();
    }

    private Job onTheDownLine() {
        return scene.cityToa().issued().placing(set("down", 9.5), set("down", 10.7));
    }

    @Test
    void workStartsOnlyOnceEachLineBesideItHasAnAnswer() {
        Job toa = onTheDownLine();
        assertThat(toa.startWork().isRefused(ADJACENT_LINE_OPEN).subjects()).containsExactly("up");
        toa.protectAdjacent("main", AdjacentMeans.FENCE).isRefused(NOT_APPLICABLE);
        toa.protectAdjacent("up", AdjacentMeans.LOOKOUT).isAccepted();
        toa.startWork().isAccepted();
    }

    @Test
    void whereItIsNotRequiredAMissingAnswerIsOnlyAWarning() {
        scene = new Scene();
        assertThat(onTheDownLine().startWork().isAccepted().warnings())
                .containsExactly(Warning.Code.ADJACENT_LINE_OPEN);
    }

    @Test
    void aSingleLineHasNoAdjacentLine() {
        assertThat(linesOf(scene.toa().requested())).isEmpty();
    }

    @Test
    void theWorkStopsWhenTheAuthorityThatItReliedOnEnds() {
        Job toa = onTheDownLine();
        Job beside = onTheUpLine().assured();
        toa.protectAdjacent("up", beside).isRefused(ADJACENT_LINE_OPEN);
        toa.protectAdjacent("up", toa).isRefused(ADJACENT_LINE_OPEN);
        beside.authorise().ok();
        toa.protectAdjacent("up", beside).isAccepted();
        toa.startWork().ok();
        beside.cancel(beside.controller()).ok();
        assertThat(toa.isWorking()).isFalse();
        toa.startWork().isRefused(ADJACENT_LINE_OPEN);
    }

    @ParameterizedTest
    @CsvSource({"30.049, silo foul", "30.051, silo"})
    void aLineIsFoulWithinTheClearanceOfThePointsThatTheyShare(double from, String line) {
        Job toa = scene.junctionToa().worksites(span("main", from, 30.3)).requested();
        assertThat(linesOf(toa)).containsExactly(line);
    }

    private Job besideADiamond(double from) {
        scene = new Scene(Sketch.plain(ANPR_701)
                .main("main", 0, 22)
                .signal("A3", 2, DOWN)
                .signal("B2", 20, UP)
                .line("coal")
                .section("pit", 0, 10)
                .main("haul", 0, 10)
                .signal("H1", 1, DOWN)
                .signal("H2", 9, UP)
                .diamond("X1", place("main", 10), place("haul", 5), 80)
                .requiring(Requirement.ADJACENT_LINES));
        return scene.toa().worksites(span("main", from, 10.4));
    }

    @Test
    void limitsOverADiamondAreEnteredFromItsOtherRoadToo() {
        besideADiamond(10.2).request().isRefused(ENTRY_UNPROTECTED);
        besideADiamond(10.2).signals("A3", "B2", "H1", "H2").request().isAccepted();
    }

    @Test
    void aTrainOnTheOtherRoadOfADiamondStandsInTheWayOfAGrant() {
        Job toa = besideADiamond(10.05).signals("A3", "B2", "H1", "H2").assured();
        scene.train("C1", "haul", 5.2, DOWN);
        assertThat(toa.authorise().entry().refusals()).extracting(Refusal::code).contains(TRAFFIC_NOT_CLEAR);
    }

    @ParameterizedTest
    @CsvSource({"10.079, true", "10.081, false"})
    void workWithinADiamondsClearanceIsFoulOfItsOtherRoad(double from, boolean foul) {
        Job toa = besideADiamond(from).signals("A3", "B2", "H1", "H2").requested();
        assertThat(linesOf(toa).contains("haul foul")).isEqualTo(foul);
    }

    @Test
    void onlyAnAuthorityAnswersForALineThatIsFoul() {
        Job toa = scene.junctionToa().worksites(span("main", 30.02, 30.3)).issued();
        toa.protectAdjacent("silo", AdjacentMeans.LOOKOUT).isRefused(ADJACENT_LINE_OPEN);
    }

    @ParameterizedTest
    @CsvSource({"4, DOWN, false", "5.2, DOWN, true", "6, UP, false"})
    void aJourneyWaitsForATrainThatHasStillToCrossADiamond(double km, Direction direction, boolean accepted) {
        Job toa = besideADiamond(10.2)
                .worksites()
                .journey(heading("main", 5, DOWN))
                .signals("A3", "B2", "H1", "H2")
                .assured();
        scene.train("C1", heading("haul", km, direction), 100, Movement.MOVING, "8166");
        toa.authorise().isAcceptedOnlyIf(accepted, TRAFFIC_NOT_CLEAR);
    }

    private Job onTheUpLine() {
        return scene.job(TOA)
                .limits(span("up", 2, 18))
                .worksites(span("up", 15, 15.2))
                .signals("W2");
    }

    private Job relyingOn(Job beside) {
        Job toa = onTheDownLine();
        toa.protectAdjacent("up", beside).ok();
        toa.startWork().ok();
        return toa;
    }

    @ParameterizedTest
    @CsvSource({"10.1, false", "9.5, true"})
    void theNamedAuthorityIsNoAnswerUntilATrainThatItFollowsHasPassedThisWorkToo(double front, boolean accepted) {
        scene.train("12A", "up", front, UP);
        Job beside = onTheUpLine().between("W2", "Q14").authorised();
        onTheDownLine().protectAdjacent("up", beside).isAcceptedOnlyIf(accepted, ADJACENT_LINE_OPEN);
    }

    @Test
    void theWorkStopsWhileTheNamedAuthoritysOwnTrafficCanComeAlongTheLine() {
        Job beside =
                onTheUpLine().journey(heading("up", 17, UP)).associated("TM1").authorised();
        Job toa = relyingOn(beside);
        beside.readBack().ok();
        assertThat(beside.issue().isAccepted().warnings()).contains(Warning.Code.WORK_STOPPED);
        assertThat(toa.duties()).anyMatch(duty -> duty.contains("CLEAR_THE_TRACK"));
        assertThat(toa.startWork().isRefused(ADJACENT_LINE_OPEN).message()).contains("Train TM1 can reach up");
        toa.protectAdjacent("up", AdjacentMeans.LOOKOUT).ok();
        toa.startWork().isAccepted();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anIncursionOnTheNamedAuthorityStopsTheWorkBesideItUntilTheTrainHasGone(boolean advisory) {
        Job toa = relyingOn(onTheUpLine().issued());
        Report intruder = Scene.reportOf("12A", "up", 17, UP);
        Attempt heard = advisory ? scene.advise(intruder) : scene.batch(intruder);
        assertThat(heard.entry().eventsOf(WorkStopped.class).map(WorkStopped::authority))
                .containsExactly(toa.id());
        toa.startWork().isRefused(ADJACENT_LINE_OPEN);
        scene.clock.advance(Duration.ofSeconds(1));
        scene.clear("12A").ok();
        toa.startWork().isAccepted();
    }

    @Test
    void aTwaIsAnAnswerOnlyAtItsWorksiteWithItsHandsignallersOutAndNoTransit() {
        Job twa = scene.job(TWA)
                .limits(span("up", atSignal("Q14"), atSignal("Q8")))
                .worksites(span("up", 10, 10.2))
                .signals()
                .issued();
        Job toa = onTheDownLine();
        toa.protectAdjacent("up", twa).isRefused(ADJACENT_LINE_OPEN);
        twa.placing(outer("up", 13.2, 2), inner("up", 10.7));
        toa.protectAdjacent("up", twa).isAccepted();
        toa.startWork().ok();

        twa.beginTransit("12A", Passage.CAUTION).ok();
        assertThat(toa.isWorking()).isFalse();
        toa.startWork().isRefused(ADJACENT_LINE_OPEN);
        twa.endTransit("12A").ok();
        toa.startWork().isAccepted();

        twa.remove().ok();
        assertThat(toa.isWorking()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"9, false", "15, true"})
    void aNewTrackIsNotPublishedBesideWorkThatHasNoAnswerForIt(double from, boolean accepted) {
        scene.toa().issued();
        scene.publish(TestRailway.sketch()
                        .requiring(Requirement.ADJACENT_LINES)
                        .line("country")
                        .main("new", from, from + 2))
                .isAcceptedOnlyIf(accepted, NETWORK_IN_USE);
    }
}
