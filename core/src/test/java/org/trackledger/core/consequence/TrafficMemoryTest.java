package org.trackledger.core.consequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.decision.RefusalCode.READ_BACK_MISMATCH;
import static org.trackledger.core.decision.RefusalCode.TRAFFIC_NOT_CLEAR;
import static org.trackledger.core.decision.RefusalCode.WRONG_ACTOR;
import static org.trackledger.core.fixture.Values.allChecksBut;
import static org.trackledger.core.fixture.Values.desk;
import static org.trackledger.core.fixture.Values.heading;
import static org.trackledger.core.fixture.Values.inTheField;
import static org.trackledger.core.fixture.Values.km;
import static org.trackledger.core.fixture.Values.set;
import static org.trackledger.core.fixture.Values.span;
import static org.trackledger.core.fixture.Values.trains;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.ToaProcedure.ANPR_701;
import static org.trackledger.core.notice.AlarmKind.INCURSION;
import static org.trackledger.core.traffic.Movement.STABLED;

import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackledger.core.authority.Cancel;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.authority.Fulfil.StatedRestriction;
import org.trackledger.core.authority.LastTraffic.LastTrain;
import org.trackledger.core.authority.ReadBack;
import org.trackledger.core.authority.Whereabouts;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.fixture.Attempt;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.Sketch;
import org.trackledger.core.network.Track;
import org.trackledger.core.network.TrackId;
import org.trackledger.core.notice.NoticeCommand.LiftRestriction;
import org.trackledger.core.notice.NoticeId;
import org.trackledger.core.protection.Warning;
import org.trackledger.core.rules.NextSteps;
import org.trackledger.core.traffic.TrainCommand.Clear;
import org.trackledger.core.traffic.TrainId;

/** What is known is not forgotten. */
class TrafficMemoryTest {
    private static final LastTrain AT_6 =
            new LastTrain(new TrainId("3822"), new Whereabouts.OnTrack(new TrackId("main"), km(6)));

    private final Scene scene = new Scene();

    @ParameterizedTest
    @CsvSource({"6,false", "5,true"})
    void aReportOlderThanTheOneHeldMovesNothing(int minutes, boolean moves) {
        scene.asOf(scene.minutesAgo(5), () -> scene.train("3822", "main", 6, DOWN));

        Attempt second = scene.asOf(scene.minutesAgo(minutes), () -> scene.train("3822", "main", 1, DOWN))
                .isAccepted();

        assertThat(second.warnings()).isEqualTo(moves ? List.of() : List.of(Warning.Code.LATE_REPORT));
        scene.toa().ready().authorise().isAcceptedOnlyIf(moves, TRAFFIC_NOT_CLEAR);
    }

    @Test
    void norDoesALateClearanceAndNoLateReportPutsAClearedTrainBack() {
        scene.train("3822", "main", 6, DOWN);
        scene.asOf(scene.minutesAgo(1), () -> scene.clear("3822")).isAccepted();
        assertThat(scene.railway().traffic().all()).hasSize(1);

        scene.clear("3822").ok();
        scene.asOf(scene.minutesAgo(1), () -> scene.train("3822", "main", 6, DOWN));

        assertThat(scene.railway().traffic().all()).isEmpty();
    }

    @Test
    void aReportDatedInTheFutureDoesNotPinItsTrain() {
        scene.asOf(scene.inHours(5), () -> scene.train("3822", "main", 1, DOWN));

        scene.train("3822", "main", 6, DOWN);

        scene.toa().ready().authorise().isRefused(TRAFFIC_NOT_CLEAR);
    }

    @ParameterizedTest
    @CsvSource({"1,15,false", "1,16,true", "30,16,false"})
    void relyingOnAReportOverFifteenMinutesOldIsWarnedOf(double front, int minutes, boolean warned) {
        scene.asOf(scene.minutesAgo(minutes), () -> scene.train("3822", "main", front, DOWN));

        assertThat(scene.toa().ready().authorise().isAccepted().warnings())
                .isEqualTo(warned ? List.of(Warning.Code.STALE_REPORT) : List.of());
    }

    @ParameterizedTest
    @ValueSource(strings = {"sighted", "reported", "cleared"})
    void lastTrafficInTheProtectedAreaIsATrainThereUntilItIs(String settled) {
        scene.train("3822", "main", 1, DOWN);
        Job first = scene.toa().ready();
        first.assure(desk("ash"), AT_6).ok();
        first.authorise().isRefused(TRAFFIC_NOT_CLEAR);
        first.cancel(first.holder).ok();
        Job again = scene.toa().ready();
        assertThat(again.authorise().isRefused(TRAFFIC_NOT_CLEAR).message()).contains("named at main 6.000");

        switch (settled) {
            case "sighted" -> again.sight("3822", "8166").ok();
            case "reported" -> scene.train("3822", "main", 21, DOWN);
            default -> scene.clear("3822").ok();
        }

        again.authorise().isAccepted();
    }

    @Test
    void aTrainThatOnePanelNamesForANewRequestAlarmsTheGangAlreadyThere() {
        Job gang = scene.toa().issued().working(set("main", 9.4), set("main", 11));

        scene.toa()
                .worksites(span("main", 15, 15.1))
                .blocked()
                .assure(desk("ash"), AT_6)
                .isAccepted();

        assertThat(gang.alarms()).containsExactly(INCURSION);
    }

    @Test
    void noneIsNotTheReadBackOfATrainThatAnyPanelNamed() {
        Job toa = scene.toa().ready();
        LastTrain atBox = new LastTrain(new TrainId("3822"), new Whereabouts.InWords("Box"));
        toa.assure(desk("box"), atBox).ok();
        toa.authorise().ok();

        toa.readBack().isRefused(READ_BACK_MISMATCH);
        toa.send(
                        toa.holder,
                        new ReadBack(toa.id(), toa.terms().limits(), toa.terms().finish(), atBox, null, allChecksBut()))
                .isAccepted();
    }

    @Test
    void onlyADeskOrItsOwnHolderClearsATrain() {
        Job toa = scene.toa().associated("TM1").authorised();
        Clear clear = new Clear(new TrainId("TM1"));
        scene.send(toa.holder, clear).isRefused(WRONG_ACTOR);
        toa.issue().ok();

        scene.send(inTheField("stranger"), clear).isRefused(WRONG_ACTOR);
        scene.send(toa.holder, clear).isAccepted();
        scene.send(desk("cork"), clear).isAccepted();
    }

    @Test
    void anIdThatDiffersOnlyByCaseIsQueriedWhereverItIsGiven() {
        scene.toa().associated("TM1").requested();
        assertThat(scene.train("K7a", "main", 50, DOWN).warnings()).isEmpty();

        assertThat(scene.train("tm1", "main", 55, DOWN).warnings()).containsExactly(Warning.Code.SIMILAR_TRAIN_ID);
        assertThat(scene.toa().associated("K7A").request().warnings()).containsExactly(Warning.Code.SIMILAR_TRAIN_ID);
    }

    @Test
    void aNewNetworkDropsNoTrackUnderATrainOrARestriction() {
        Supplier<Sketch> line =
                () -> Sketch.plain(ANPR_701).track("main", 0, 9, Track.Kind.MAIN, Track.Running.BOTH, 0, 9);
        Scene altered = new Scene(line.get().siding("old", 5, 6, "P"));
        Job toa = altered.toa()
                .limits(span("main", 2, 8))
                .worksites(span("main", 3, 3.1))
                .signals()
                .issued();
        StatedRestriction slow = new StatedRestriction(new TrackId("old"), km(5.5), km(5.6), 10, "Bad top");
        toa.send(toa.holder, new Fulfil(toa.id(), allChecksBut(), List.of(), toa.location(), List.of(slow), null, null))
                .ok();
        altered.train("3822", "old", 5.1, DOWN);
        assertThat(altered.publish(line.get()).entry().refusals())
                .flatMap(Refusal::subjects)
                .containsExactly("3822", "RST-000001");

        altered.send(desk("panel"), new Clear(new TrainId("3822"))).ok();
        altered.send(desk("panel"), new LiftRestriction(NoticeId.restriction(1), "Lifted"))
                .ok();

        altered.publish(line.get()).isAccepted();
    }

    @Test
    void noAuthorityEndsQuietlyWithItsTrainInsideItsBlocks() {
        Job spa = scene.spa().limits(span("main", 2, 11)).issued();
        scene.train("4821", "main", 5, DOWN);
        scene.train("4821", heading("main", 13, DOWN), 400, STABLED, null);

        spa.fulfil().isRefused(TRAFFIC_NOT_CLEAR);
        spa.cancel(spa.controller()).isRefused(TRAFFIC_NOT_CLEAR);
        spa.send(spa.controller(), new Cancel(spa.id(), "Failed", allChecksBut(), trains("4821")))
                .isAccepted();
    }

    @Test
    void nobodyIsToldToRemoveABlockWithoutHearingWhoElseHoldsIt() {
        Job first = scene.toa().issued();
        Job second = scene.toa().worksites(span("main", 15, 15.1)).issued(first);
        assertThat(first.fulfil().warnings()).containsOnly(Warning.Code.BLOCK_STILL_HELD);
        first.confirmFulfilment().ok();

        assertThat(NextSteps.of(first.state(), scene.railway(), scene.clock.instant())
                        .get(0)
                        .message())
                .endsWith("A3 must stay blocked for " + second.id());
        assertThat(first.unblock("ash", "A3").warnings()).containsExactly(Warning.Code.BLOCK_STILL_HELD);
        second.fulfil().ok();
        second.confirmFulfilment().ok();
        assertThat(second.unblock("ash", "A3").warnings()).isEmpty();
    }
}
