package org.trackledger.core.rules.facts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.authority.AuthorityKind.TOA;
import static org.trackledger.core.decision.RefusalCode.ADJACENT_LINE_OPEN;
import static org.trackledger.core.decision.RefusalCode.ENTRY_UNPROTECTED;
import static org.trackledger.core.decision.RefusalCode.NOT_APPLICABLE;
import static org.trackledger.core.decision.RefusalCode.TRAFFIC_NOT_CLEAR;
import static org.trackledger.core.fixture.Values.place;
import static org.trackledger.core.fixture.Values.set;
import static org.trackledger.core.fixture.Values.span;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;
import static org.trackledger.core.network.ToaProcedure.ANPR_701;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackledger.core.authority.AdjacentMeans;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.Sketch;
import org.trackledger.core.fixture.TestRailway;
import org.trackledger.core.network.Requirement;
import org.trackledger.core.protection.Warning;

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
        Job beside = scene.job(TOA)
                .limits(span("up", 2, 18))
                .worksites(span("up", 15, 15.2))
                .signals("W2")
                .assured();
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
}
