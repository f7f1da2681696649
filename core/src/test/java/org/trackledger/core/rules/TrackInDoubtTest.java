package org.trackledger.core.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.decision.RefusalCode.TRACK_IN_DOUBT;
import static org.trackledger.core.decision.RefusalCode.WRONG_ACTOR;
import static org.trackledger.core.fixture.Values.place;
import static org.trackledger.core.fixture.Values.range;
import static org.trackledger.core.fixture.Values.set;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackledger.core.admin.AdminCommand.RecordLoss;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Range;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;

class TrackInDoubtTest {
    private final Scene scene = new Scene();

    private AlarmRaised lose(double from, double to) {
        Range track = range("main", from, to);
        return scene.send(
                        null,
                        new RecordLoss(
                                "a gang",
                                null,
                                null,
                                place("main", from),
                                new Extent(List.of(track), List.of()),
                                scene.railway().network().desksOver(track),
                                7))
                .ok()
                .entry()
                .eventsOf(AlarmRaised.class)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void nothingIsGrantedUntilAControllerHasDealtWithIt() {
        Job toa = scene.toa().ready();
        lose(10, 11);

        toa.authorise().isRefused(TRACK_IN_DOUBT);
        scene.acknowledge("ash", 1).isRefused(WRONG_ACTOR);
        scene.acknowledge("south", 1).isRefused(WRONG_ACTOR);
        scene.acknowledge("north", 1).ok();
        toa.authorise().isAccepted();
    }

    @ParameterizedTest
    @CsvSource({"20,true", "19.999,false"})
    void itReachesOnlyAuthoritiesOnThatTrack(double from, boolean accepted) {
        Job toa = scene.toa().ready();
        lose(from, 21);

        toa.authorise().isAcceptedOnlyIf(accepted, TRACK_IN_DOUBT);
    }

    @Test
    void anAuthorityGrantedMeanwhileIsNamedAndStoppedAndCanEndButKeepsItsBlocks() {
        Job toa = scene.toa().associated("TM1").issued().working(set("main", 9.4), set("main", 11));

        assertThat(lose(2, 20).message()).isEqualTo("The store has lost a gang. It now shows TOA-000001 on that track");

        assertThat(toa.isWorking()).isFalse();
        toa.startWork().isRefused(TRACK_IN_DOUBT);
        toa.lift("ash", "A3", "TM1").isRefused(TRACK_IN_DOUBT);
        toa.extend(scene.inHours(9)).isRefused(TRACK_IN_DOUBT);
        toa.remove().ok();
        toa.fulfil().ok();
        toa.confirmFulfilment().ok();
        toa.unblock("ash", "A3").isRefused(TRACK_IN_DOUBT);
    }

    @Test
    void lostNumbersAreNotGivenAgain() {
        lose(10, 11);

        assertThat(scene.toa().requested().id()).hasToString("TOA-000008");
    }
}
