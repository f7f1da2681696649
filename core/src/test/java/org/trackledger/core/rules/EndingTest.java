package org.trackledger.core.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.decision.RefusalCode.EQUIPMENT_OUT;
import static org.trackledger.core.decision.RefusalCode.EXTENSION_NOT_LATER;
import static org.trackledger.core.decision.RefusalCode.GROUP_NOT_CLEAR;
import static org.trackledger.core.decision.RefusalCode.LOCATION_MISMATCH;
import static org.trackledger.core.decision.RefusalCode.NOT_CONTINUED;
import static org.trackledger.core.decision.RefusalCode.NOT_RESTRAINED;
import static org.trackledger.core.decision.RefusalCode.SECURITY_CODE_MISMATCH;
import static org.trackledger.core.decision.RefusalCode.TRAFFIC_NOT_CLEAR;
import static org.trackledger.core.decision.RefusalCode.WORK_STARTED;
import static org.trackledger.core.decision.RefusalCode.WRONG_ACTOR;
import static org.trackledger.core.fixture.TestClock.MORNING;
import static org.trackledger.core.fixture.Values.allChecksBut;
import static org.trackledger.core.fixture.Values.desk;
import static org.trackledger.core.fixture.Values.heading;
import static org.trackledger.core.fixture.Values.place;
import static org.trackledger.core.fixture.Values.set;
import static org.trackledger.core.fixture.Values.span;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.traffic.Movement.DISABLED;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.authority.SecurityCode;
import org.trackledger.core.fixture.Attempt;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.journal.format.Recorded;
import org.trackledger.core.network.Place;

class EndingTest {
    private final Scene scene = new Scene();

    private static Attempt fulfil(Job job, Place location, SecurityCode code, AuthorityId continuedBy) {
        return job.send(
                job.holder, new Fulfil(job.id(), allChecksBut(), List.of(), location, List.of(), code, continuedBy));
    }

    @Test
    void anExtensionIsLaterThanTheOldFinishAndThanNow() {
        for (Job job : List.of(scene.toa().issued(), scene.twa().issued())) {
            Instant finish = job.terms().finish();
            scene.clock.set(MORNING);
            job.extend(finish).isRefused(EXTENSION_NOT_LATER);
            job.extend(finish.plusMillis(1)).isAccepted();
        }
        Job overdue = scene.junctionToa().issued();
        scene.clock.advance(Duration.ofHours(5));
        overdue.extend(scene.clock.instant()).isRefused(EXTENSION_NOT_LATER);
        overdue.extend(scene.clock.instant().plusMillis(1)).isAccepted();
    }

    @Test
    void theLocationAtFulfilmentIsWithinTheLimits() {
        Job toa = scene.toa().issued();
        fulfil(toa, place("main", 20.001), null, null).isRefused(LOCATION_MISMATCH);
        fulfil(toa, place("down", 10), null, null).isRefused(LOCATION_MISMATCH);
        fulfil(toa, place("main", 20), null, null).isAccepted();
        fulfil(scene.twa().issued(), place("up", 12), null, null).isRefused(LOCATION_MISMATCH);
    }

    @Test
    void theSecurityCodeIsQuotedAndNeverRecorded() {
        Job toa = scene.trainOrderToa().issued();
        fulfil(toa, toa.location(), null, null).isRefused(SECURITY_CODE_MISMATCH);
        fulfil(toa, toa.location(), new SecurityCode("000000"), null).isRefused(SECURITY_CODE_MISMATCH);
        toa.fulfil().isAccepted();
        assertThat(toa.state().progress().fulfilled().securityCodeMatched()).isTrue();
        assertThat(scene.entries())
                .allSatisfy(entry -> assertThat(new String(Recorded.of(entry).bytes(), UTF_8) + entry)
                        .doesNotContain(toa.securityCode().value()));
    }

    @Test
    void anEarlierAuthoritysCodeIsNoUse() {
        SecurityCode earlier = scene.trainOrderToa().issued().ended().securityCode();
        Job toa = scene.trainOrderToa().issued();
        fulfil(toa, toa.location(), earlier, null).isRefused(SECURITY_CODE_MISMATCH);
    }

    @ParameterizedTest
    @CsvSource({"20.399,false", "20.4,true"})
    void associatedTrafficHasLeftTheLimits(double front, boolean accepted) {
        Job toa = scene.toa().associated("TM1").issued();
        scene.train("TM1", "main", front, DOWN);
        toa.fulfil().isAcceptedOnlyIf(accepted, TRAFFIC_NOT_CLEAR);
    }

    @Test
    void aToaLeavesOnlyWhatIsDisabledOrInASidingAndSaysSo() {
        Job toa = scene.junctionToa()
                .limits(span("main", 22, 40), span("silo", 30, 30.6))
                .associated("TM1", "TM2")
                .issued();
        scene.train("TM1", "main", 25, DOWN);
        toa.fulfil("TM1").isRefused(TRAFFIC_NOT_CLEAR);
        scene.train("TM1", heading("main", 25, DOWN), 40, DISABLED, null);
        scene.train("TM2", "silo", 30.5, DOWN);
        assertThat(toa.fulfil("TM1").isRefused(TRAFFIC_NOT_CLEAR).subjects()).containsExactly("TM2");
        toa.fulfil("TM1", "TM2").isAccepted();

        // They are still on the track, for the next authority to reckon with.
        toa.confirmFulfilment().ok();
        scene.junctionToa().ready().authorise().isRefused(NOT_RESTRAINED, TRAFFIC_NOT_CLEAR);
    }

    @Test
    void aToaMayLeaveTrafficToAnotherIssuedAuthority() {
        Supplier<Job> journey =
                () -> scene.toa().worksites().journey(heading("main", 5, DOWN)).associated("TM1");
        Job first = journey.get().issued();
        Job second = journey.get().authorised(first);
        scene.train("TM1", "main", 8, DOWN);
        first.fulfil("TM1").isRefused(TRAFFIC_NOT_CLEAR);
        second.issue().ok();
        first.fulfil("TM1").isAccepted();
    }

    @Test
    void aSpaMayLeaveAnythingThatItNames() {
        Job spa = scene.spa().issued();
        scene.train("4821", "main", 8, DOWN);
        spa.fulfil().isRefused(TRAFFIC_NOT_CLEAR);
        spa.fulfil("4821").isAccepted();
    }

    @Test
    void workIsNotContinuedByAnAuthorityThatIsNotWorking() {
        Job first = scene.toa().issued();
        Job second = scene.toa().issued(first);
        fulfil(first, first.location(), null, second.id()).isRefused(NOT_CONTINUED);
        first.fulfil().isAccepted();
    }

    @Test
    void beforeIssueTheHolderOrADeskCancelsAndAfterwardsTheController() {
        Job requested = scene.toa().requested();
        requested.cancel(desk("cork")).isRefused(WRONG_ACTOR);
        requested.cancel(desk("box")).isAccepted();
        Job issued = scene.toa().issued();
        issued.cancel(issued.holder).isRefused(WRONG_ACTOR);
        issued.cancel(desk("ash")).isRefused(WRONG_ACTOR);
        issued.cancel(desk("north")).isAccepted();
        issued.unblock("ash", "A3").isAccepted();
    }

    @Test
    void aToaWithTrafficIsNotCancelledOnceItIsIssuedAndReadBack() {
        Job unread = scene.toa().associated("TM1").authorised();
        unread.issue().ok();
        unread.cancel(unread.controller()).isAccepted();
        Job read = scene.toa().associated("TM1").issued();
        read.cancel(read.controller()).isRefused(WORK_STARTED);
    }

    @Test
    void whatIsOnTheSuccessorsListsTooNeedNotBeSignedOffOrBookedIn() {
        Job first = scene.toa().issued().working(set("main", 9.4), set("main", 11));
        Job second = scene.toa().issued(first).working(set("main", 9.4), set("main", 11));
        first.signOn("kim", "Welders").ok();
        first.bookOut("LX1").ok();
        fulfil(first, first.location(), null, second.id()).isRefused(GROUP_NOT_CLEAR, EQUIPMENT_OUT);
        second.signOn("kim", "Welders").ok();
        second.bookOut("LX1").ok();
        fulfil(first, first.location(), null, second.id()).isAccepted();
    }
}
