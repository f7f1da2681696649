package org.trackledger.core.consequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.decision.RefusalCode.TRAFFIC_NOT_CLEAR;
import static org.trackledger.core.fixture.Values.atSignal;
import static org.trackledger.core.fixture.Values.desk;
import static org.trackledger.core.fixture.Values.inner;
import static org.trackledger.core.fixture.Values.km;
import static org.trackledger.core.fixture.Values.span;
import static org.trackledger.core.network.Direction.DOWN;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackledger.core.authority.LastTraffic.LastTrain;
import org.trackledger.core.authority.Whereabouts;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.network.TrackId;
import org.trackledger.core.protection.Passage;
import org.trackledger.core.traffic.TrainId;

/** A step that shows a train to have gone on outweighs its last report. */
class PresumptionsTest {
    private final Scene scene = new Scene();

    private Job gangAt(double worksite) {
        return scene.toa().worksites(span("main", worksite, worksite + 0.2));
    }

    @ParameterizedTest
    @CsvSource({"11,10.7,false", "11,15,false", "11,10.4,true", "20,15,true"})
    void aSpaThatEndsInTheSectionLeavesItsTrainThere(double end, double worksite, boolean accepted) {
        scene.train("4821", "main", 1.9, DOWN);
        scene.spa().limits(span("main", 2, end)).issued().ended();

        gangAt(worksite).ready().authorise().isAcceptedOnlyIf(accepted, TRAFFIC_NOT_CLEAR);
    }

    @Test
    void aTrainThatWasNeverReportedIsThereOnlyIfItIsSaidToBeLeftStanding() {
        scene.spa().limits(span("main", 2, 11)).issued().ended();
        Job second = scene.spa().limits(span("main", 2, 11)).associated("9").issued();
        second.fulfil("9").ok();

        assertThat(gangAt(15).ready().authorise().isRefused(TRAFFIC_NOT_CLEAR).subjects())
                .containsExactly("9");
    }

    @Test
    void aTrainIsBeyondAWorksiteFromWhenItIsLetThroughUntilItIsReported() {
        Job twa = scene.twa()
                .limits(span("down", atSignal("E3"), atSignal("P5")))
                .worksites(span("down", 2.6, 2.7))
                .signals("E3")
                .issued()
                .working(inner("down", 2));
        scene.train("12A", "down", 1.9, DOWN);
        twa.beginTransit("12A", Passage.NORMAL).ok();
        twa.lift("east", "E3", "12A").ok();
        twa.block("east", "E3").ok();
        twa.endTransit("12A").ok();
        twa.startWork().isAccepted();
        Job toa = scene.cityToa().limits(span("down", 8, 14)).ready();
        assertThat(toa.authorise().isRefused(TRAFFIC_NOT_CLEAR).message())
                .contains("may have gone past down 2.701 Down");

        scene.train("12A", "down", 15, DOWN);

        toa.authorise().isAccepted();
    }

    @Test
    void aMachineThatWasLetInAndNotHeardOfIsStillThere() {
        scene.train("TM1", "main", 1.9, DOWN);
        Job first = scene.toa().associated("TM1").issued();
        first.lift("ash", "A3", "TM1").ok();
        first.block("ash", "A3").ok();
        first.ended();

        scene.toa().ready().authorise().isRefused(TRAFFIC_NOT_CLEAR);
    }

    @Test
    void aSightingClearsATrainOnlyForWhatItHasPassed() {
        Job first = scene.cityToa().ready();
        first.assure(
                        desk("east"),
                        new LastTrain(new TrainId("12A"), new Whereabouts.OnTrack(new TrackId("down"), km(11))))
                .ok();
        first.sight("12A", "H1").ok();
        first.authorise().isAccepted();

        scene.cityToa()
                .worksites(span("down", 15, 15.1))
                .ready(first)
                .authorise()
                .isRefused(TRAFFIC_NOT_CLEAR);
        scene.cityToa().worksites(span("down", 5, 5.1)).ready(first).authorise().isAccepted();
    }
}
