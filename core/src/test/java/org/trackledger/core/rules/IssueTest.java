package org.trackledger.core.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.authority.AuthorityKind.TOA;
import static org.trackledger.core.authority.LastTraffic.NoTraffic.NONE;
import static org.trackledger.core.authority.Medium.FORM;
import static org.trackledger.core.authority.Medium.SPOKEN;
import static org.trackledger.core.decision.RefusalCode.READ_BACK_MISMATCH;
import static org.trackledger.core.decision.RefusalCode.READ_BACK_REQUIRED;
import static org.trackledger.core.decision.RefusalCode.STAFF_UNAVAILABLE;
import static org.trackledger.core.decision.RefusalCode.WORKERS_NOT_TOLD;
import static org.trackledger.core.decision.RefusalCode.WRONG_MEDIUM;
import static org.trackledger.core.fixture.Values.allChecksBut;
import static org.trackledger.core.fixture.Values.atSignal;
import static org.trackledger.core.fixture.Values.desk;
import static org.trackledger.core.fixture.Values.heading;
import static org.trackledger.core.fixture.Values.km;
import static org.trackledger.core.fixture.Values.span;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;

import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackledger.core.authority.LastTraffic;
import org.trackledger.core.authority.LastTraffic.LastTrain;
import org.trackledger.core.authority.Medium;
import org.trackledger.core.authority.ReadBack;
import org.trackledger.core.authority.Whereabouts;
import org.trackledger.core.fixture.Attempt;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.Sketch;
import org.trackledger.core.fixture.TestRailway;
import org.trackledger.core.network.StatedRange;
import org.trackledger.core.traffic.TrainId;

class IssueTest {
    private final Scene scene = new Scene();

    private static LastTraffic last(String train, String where) {
        return new LastTrain(new TrainId(train), new Whereabouts.InWords(where));
    }

    private static Attempt readBack(Job job, Instant finish, LastTraffic last, Integer speed, StatedRange... limits) {
        return job.send(job.holder, new ReadBack(job.id(), List.of(limits), finish, last, speed, allChecksBut()));
    }

    @Test
    void underNpr701TheReadBackComesBeforeTheIssue() {
        Job toa = scene.cityToa().authorised();
        toa.issue().isRefused(READ_BACK_REQUIRED);
        toa.readBack().isAccepted();
        toa.issue().isAccepted();
        scene.toa().authorised().issue().isAccepted();
    }

    @Test
    void aReadBackMatchesTheTrackAndTheTimeHoweverTheyAreSaid() {
        Job toa = scene.toa().authorised();
        Instant finish = toa.terms().finish();
        assertThat(readBack(toa, finish, NONE, null, span("main", 2, 19.999))
                        .isRefused(READ_BACK_MISMATCH)
                        .subjects())
                .containsExactly("limits");
        assertThat(readBack(toa, finish.plusSeconds(1), NONE, null, span("main", 2, 20))
                        .isRefused(READ_BACK_MISMATCH)
                        .subjects())
                .containsExactly("finish");
        readBack(toa, finish, NONE, null, span("main", atSignal("B2"), km(9)), span("main", 2, 9))
                .isAccepted();
    }

    @Test
    void aReadBackRepeatsTheLastTrafficThatAPanelNamed() {
        Job toa = scene.cityToa().blocked();
        toa.assure(desk("east"), last("12A", "West yard")).ok();
        toa.authorise().ok();
        Function<LastTraffic, Attempt> repeat =
                heard -> readBack(toa, toa.terms().finish(), heard, null, span("down", 2, 18));
        repeat.apply(NONE).isRefused(READ_BACK_MISMATCH);
        repeat.apply(last("12B", "West yard")).isRefused(READ_BACK_MISMATCH);
        repeat.apply(last("12A", "East yard")).isRefused(READ_BACK_MISMATCH);
        repeat.apply(last("12A", "west YARD")).isAccepted();

        toa.assure(desk("east"), last("12A", "West yard")).ok();
        assertThat(toa.state().holding().readBack()).isNotNull();
        toa.assure(desk("east"), last("14C", "West yard")).ok();
        toa.issue().isRefused(READ_BACK_REQUIRED);
    }

    @Test
    void aDriverReadsBackTheSpeed() {
        Job spa = scene.spa().authorised();
        readBack(spa, spa.terms().finish(), null, 26, span("main", 2, 20)).isRefused(READ_BACK_MISMATCH);
        readBack(spa, spa.terms().finish(), null, null, span("main", 2, 20)).isRefused(READ_BACK_MISMATCH);
        readBack(spa, spa.terms().finish(), null, 25, span("main", 2, 20)).isAccepted();
    }

    @ParameterizedTest
    @CsvSource({"2,true", "2.001,false"})
    void aToaIsSpokenOnlyWhollyInAnAttendedYard(double to, boolean accepted) {
        Sketch sketch = TestRailway.sketch().on("main").workedBy("ash").signal("A6", 3, UP);
        new Scene(sketch)
                .toa()
                .limits(span("main", 0.2, to))
                .worksites(span("main", 1, 1.1))
                .signals("A1", "A6")
                .authorised()
                .issue(SPOKEN)
                .isAcceptedOnlyIf(accepted, WRONG_MEDIUM);
    }

    @Test
    void aToaIsNotSpokenInAnUnattendedYardOrUnderNpr701() {
        scene.job(TOA)
                .limits(span("loop", 20.4, 21.6))
                .worksites(span("loop", 21, 21.1))
                .signals("B1", "B4")
                .authorised()
                .issue(SPOKEN)
                .isRefused(WRONG_MEDIUM);
        Job city = scene.cityToa()
                .limits(span("down", 0.2, 2))
                .worksites(span("down", 1.5, 1.6))
                .signals("E1")
                .authorised();
        city.readBack().ok();
        city.issue(SPOKEN).isRefused(WRONG_MEDIUM);
    }

    @ParameterizedTest
    @CsvSource({
        "FORM,true,false",
        "TRAIN_ORDER_FORM,false,true",
        "ELECTRONIC,true,true",
        "SPOKEN,false,false",
        ",true,false"
    })
    void aSpaIsElectronicOrOnItsTerritorysForm(Medium medium, boolean signalled, boolean trainOrder) {
        scene.spa().authorised().issue(medium).isAcceptedOnlyIf(signalled, WRONG_MEDIUM);
        scene.spa()
                .limits(span("main", 42, 60))
                .journey(heading("main", 42, DOWN))
                .signals("C3", "D2")
                .authorised()
                .issue(medium)
                .isAcceptedOnlyIf(trainOrder, WRONG_MEDIUM);
    }

    @Test
    void workersOnAnyTrackOfItsZonesAreToldOfASpa() {
        Job adjacent = scene.twa().issued();
        scene.toa().issued();
        Job spa = scene.spa()
                .limits(span("up", 2, 18))
                .journey(heading("up", 18, UP))
                .signals("W2")
                .authorised();
        assertThat(spa.issue().isRefused(WORKERS_NOT_TOLD).subjects())
                .contains(adjacent.holder.id().value());
        spa.issue(FORM, adjacent).isAccepted();
    }

    @Test
    void onlyTheLimitsOwnStaffsAreNamedAtIssue() {
        Job toa = scene.toa().authorised();
        toa.issueWithStaffs("BC").isRefused(STAFF_UNAVAILABLE);
        toa.issueWithStaffs("AB").isAccepted();
    }

    @Test
    void onlyAToaInTrainOrderTerritoryGetsASecurityCode() {
        assertThat(scene.trainOrderToa().issued().ended().securityCode().value())
                .matches("\\d{6}");
        assertThat(scene.toa().issued().securityCode()).isNull();
        assertThat(scene.spa()
                        .limits(span("main", 42, 60))
                        .journey(heading("main", 42, DOWN))
                        .signals("C3", "D2")
                        .issued()
                        .securityCode())
                .isNull();
    }
}
