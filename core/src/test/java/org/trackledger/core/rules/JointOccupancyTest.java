package org.trackledger.core.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.authority.AuthorityKind.TOA;
import static org.trackledger.core.decision.RefusalCode.CONFERRAL_REQUIRED;
import static org.trackledger.core.decision.RefusalCode.CONFLICTING_AUTHORITY;
import static org.trackledger.core.decision.RefusalCode.TOO_MANY_TOAS;
import static org.trackledger.core.decision.RefusalCode.WORKSITES_TOO_CLOSE;
import static org.trackledger.core.decision.RefusalCode.WORKSITE_UNPROTECTED;
import static org.trackledger.core.decision.RefusalCode.WRONG_ACTOR;
import static org.trackledger.core.decision.RefusalCode.WRONG_STATE;
import static org.trackledger.core.fixture.Values.atSignal;
import static org.trackledger.core.fixture.Values.desk;
import static org.trackledger.core.fixture.Values.heading;
import static org.trackledger.core.fixture.Values.span;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;
import static org.trackledger.core.network.ToaProcedure.ANPR_701;

import java.time.Duration;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.Sketch;
import org.trackledger.core.network.StatedRange;
import org.trackledger.core.network.Track;

class JointOccupancyTest {
    private final Scene scene = new Scene();

    private Job toaAt(double worksite) {
        return scene.toa().worksites(span("main", worksite, worksite + 0.1));
    }

    private Job twaOnTheSingleLine() {
        return scene.twa().limits(span("main", atSignal("A3"), atSignal("B2"))).worksites(span("main", 6, 6.1));
    }

    @Test
    void onlyLiveAuthoritiesHoldTrack() {
        Job first = scene.toa().ready();
        Job second = toaAt(15).ready();
        second.confer(first.holder, first, true).isRefused(WRONG_STATE);
        second.authorise().isAccepted();
        assertThat(first.authorise().isRefused(CONFERRAL_REQUIRED).subjects())
                .containsExactly(second.id().toString());
        second.cancel(second.holder).isAccepted();
        first.authorise().isAccepted();
    }

    @Test
    void anOverdueAuthorityStillHoldsItsTrack() {
        scene.toa().issued();
        scene.clock.advance(Duration.ofDays(30));
        toaAt(15).ready().authorise().isRefused(CONFERRAL_REQUIRED);
    }

    @ParameterizedTest
    @CsvSource({"11,true", "10.999,false"})
    void limitsThatOnlyTouchNeedNoAgreement(double from, boolean accepted) {
        scene.toa().limits(span("main", 2, 11)).authorised();
        toaAt(15).limits(span("main", from, 20)).ready().authorise().isAcceptedOnlyIf(accepted, CONFERRAL_REQUIRED);
    }

    @Test
    void toasAndTwasShareTrackOnlyByAgreement() {
        Job first = twaOnTheSingleLine().issued();
        Job second = twaOnTheSingleLine().ready();
        second.authorise().isRefused(CONFERRAL_REQUIRED);
        second.confer(second.holder, first, true).isRefused(WRONG_ACTOR);
        second.confer(desk("cork"), first, true).isRefused(WRONG_ACTOR);
        second.confer(desk("ash"), first, true).isAccepted();
        second.authorise().isAccepted();
        scene.toa().ready(first).authorise().isRefused(CONFERRAL_REQUIRED);
        scene.toa().ready(first, second).authorise().isAccepted();
    }

    @Test
    void aHoldersDisagreementStandsUntilThatHolderWithdrawsIt() {
        Job first = scene.toa().issued();
        Job second = toaAt(15).ready();
        second.confer(first.holder, first, false).isAccepted();
        second.confer(desk("north"), first, true).isAccepted();
        second.authorise().isRefused(CONFERRAL_REQUIRED);
        second.confer(first.holder, first, true).isAccepted();
        second.confer(desk("north"), first, false).ok();
        second.authorise().isRefused(CONFERRAL_REQUIRED);
        second.confer(desk("north"), first, true).ok();
        second.authorise().isAccepted();
    }

    @Test
    void anAgreementOnEitherCountsAtIssueUnlessTheOtherDisagrees() {
        Job first = scene.toa().authorised();
        Job second = toaAt(15).authorised(first);
        first.confer(second.holder, second, false).ok();
        second.issue().isRefused(CONFERRAL_REQUIRED);
        first.confer(second.holder, second, true).ok();
        first.issue().isAccepted();
    }

    @ParameterizedTest
    @CsvSource({"11,true", "10.999,false"})
    void noMetreLiesUnderThreeToas(double from, boolean accepted) {
        Job first = scene.toa().limits(span("main", 2, 11)).issued();
        Job second = toaAt(13).issued(first);
        toaAt(16)
                .limits(span("main", from, 20))
                .ready(first, second)
                .authorise()
                .isAcceptedOnlyIf(accepted, TOO_MANY_TOAS);
    }

    @Test
    void noPointsLieUnderThreeToasEither() {
        Sketch sketch = Sketch.plain(ANPR_701)
                .track("main", 0, 8, Track.Kind.MAIN, Track.Running.BOTH, 0, 8)
                .siding("siding", 4, 6, "P");
        Scene junction = new Scene(sketch);
        Function<StatedRange, Job> leg =
                limits -> junction.job(TOA).limits(limits).worksites(limits).signals();
        Job first = leg.apply(span("main", 3, 4)).authorised();
        Job second = leg.apply(span("main", 4, 5)).authorised(first);
        leg.apply(span("siding", 4, 5)).ready(first, second).authorise().isRefused(TOO_MANY_TOAS);
    }

    @ParameterizedTest
    @CsvSource({"10.7,true", "10.699,false"})
    void underNpr701AnotherToasWorksiteNeedsRoomEvenBeyondTheLimits(double from, boolean accepted) {
        scene.cityToa().limits(span("down", 2, 10.3)).issued();
        scene.cityToa()
                .limits(span("down", 10.3, 18))
                .worksites(span("down", from, 11))
                .ready()
                .authorise()
                .isAcceptedOnlyIf(accepted, WORKSITES_TOO_CLOSE);
    }

    @Test
    void underAnpr701AnotherToasWorksiteMayBeClose() {
        toaAt(10.5).ready(scene.toa().issued()).authorise().isAccepted();
    }

    @ParameterizedTest
    @ValueSource(doubles = {10.999, 11, 12})
    void spasNeverShareWhateverIsAgreed(double from) {
        Job first = scene.spa().limits(span("main", 2, 11)).authorised();

        scene.spa()
                .limits(span("main", from, 20))
                .journey(heading("main", 20, UP))
                .associated("9")
                .ready(first)
                .authorise()
                .isRefused(CONFLICTING_AUTHORITY);
    }

    @Test
    void workMeetsASpaAnywhereOnItsTrackInTheSection() {
        Job spa = scene.spa().limits(span("main", 2, 11)).authorised();
        Job beyond = toaAt(15).limits(span("main", 12, 20)).ready();
        beyond.authorise().isRefused(CONFLICTING_AUTHORITY);
        twaOnTheSingleLine().ready().authorise().isRefused(CONFLICTING_AUTHORITY);
        scene.junctionToa().ready().authorise().isAccepted();
        beyond.confer(spa.holder, spa, true).ok();
        beyond.authorise().isAccepted();
    }

    @Test
    void aSpaDoesNotMeetWorkOnTheOtherLine() {
        scene.cityToa().issued();
        scene.spa()
                .limits(span("up", 2, 18))
                .journey(heading("up", 18, UP))
                .signals("W2")
                .ready()
                .authorise()
                .isAccepted();
    }

    @Test
    void aSpaAndAToaWithTrafficConflictWhicheverCameFirst() {
        Supplier<Job> trackVehicle = () -> scene.toa().worksites().journey(heading("main", 5, DOWN));
        Job toa = trackVehicle.get().authorised();
        Job spa = scene.spa().ready(toa);
        spa.authorise().isRefused(CONFLICTING_AUTHORITY);
        toa.cancel(toa.holder).ok();
        spa.authorise().isAccepted();
        trackVehicle.get().ready(spa).authorise().isRefused(CONFLICTING_AUTHORITY);
    }

    @Test
    void trafficIsNotBroughtTowardAnUnprotectedWorksiteWhetherAgreedOrNot() {
        Job toa = scene.toa().issued();
        scene.spa().ready().authorise().isRefused(WORKSITE_UNPROTECTED, CONFERRAL_REQUIRED);
        scene.spa().ready(toa).authorise().isRefused(WORKSITE_UNPROTECTED);
        toaAt(15).associated("TM1").ready(toa).authorise().isRefused(WORKSITE_UNPROTECTED);
        toaAt(15).ready(toa).authorise().isAccepted();
    }
}
