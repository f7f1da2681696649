package org.trackledger.core.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.trackledger.core.decision.RefusalCode.BLOCK_IN_USE;
import static org.trackledger.core.decision.RefusalCode.BLOCK_MISSING;
import static org.trackledger.core.decision.RefusalCode.CHECK_NOT_CONFIRMED;
import static org.trackledger.core.decision.RefusalCode.DEVICE_NOT_NOMINATED;
import static org.trackledger.core.decision.RefusalCode.EXPIRED;
import static org.trackledger.core.decision.RefusalCode.NOT_APPLICABLE;
import static org.trackledger.core.decision.RefusalCode.NOT_CONTINUED;
import static org.trackledger.core.decision.RefusalCode.NOT_RESTRAINED;
import static org.trackledger.core.decision.RefusalCode.PROTECTION_IN_PLACE;
import static org.trackledger.core.decision.RefusalCode.READ_BACK_REQUIRED;
import static org.trackledger.core.decision.RefusalCode.RESTRAINT_IN_USE;
import static org.trackledger.core.decision.RefusalCode.SIGNAL_NOT_ON_ROUTE;
import static org.trackledger.core.decision.RefusalCode.STAFF_NOT_RETURNED;
import static org.trackledger.core.decision.RefusalCode.TRAFFIC_NOT_CLEAR;
import static org.trackledger.core.decision.RefusalCode.WORKSITE_UNPROTECTED;
import static org.trackledger.core.decision.RefusalCode.WORK_STARTED;
import static org.trackledger.core.decision.RefusalCode.WRONG_ACTOR;
import static org.trackledger.core.fixture.Values.clip;
import static org.trackledger.core.fixture.Values.desk;
import static org.trackledger.core.fixture.Values.heading;
import static org.trackledger.core.fixture.Values.km;
import static org.trackledger.core.fixture.Values.outer;
import static org.trackledger.core.fixture.Values.post;
import static org.trackledger.core.fixture.Values.set;
import static org.trackledger.core.fixture.Values.span;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;
import static org.trackledger.core.network.Lie.NORMAL;
import static org.trackledger.core.protection.ItemKind.POINT_CLIP;
import static org.trackledger.core.protection.ItemKind.TRACK_SIGNALS;
import static org.trackledger.core.traffic.Movement.DISABLED;
import static org.trackledger.core.traffic.Movement.STABLED;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackledger.core.authority.AuthorityEvent.ProtectionRemoved;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.authority.LiftBlock;
import org.trackledger.core.fixture.Attempt;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.input.Fault;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.TrackId;
import org.trackledger.core.protection.Item;
import org.trackledger.core.protection.Warning;
import org.trackledger.core.traffic.TrainId;

class WorkingTest {
    private final Scene scene = new Scene();

    private static Job protectedOnBothSides(Job toa) {
        return toa.working(set("main", 9), set("main", 11));
    }

    @Test
    void nothingIsPlacedOrStartedBeforeTheReadBackOrAfterTheFinish() {
        Job toa = scene.trainOrderToa().authorised();
        toa.issue().ok();
        toa.put(set("main", 49)).isRefused(READ_BACK_REQUIRED);
        toa.startWork().isRefused(READ_BACK_REQUIRED);
        toa.readBack().ok();
        toa.put(set("main", 49)).isAccepted();
        scene.clock.advance(Duration.ofHours(2));
        toa.startWork().isRefused(EXPIRED);
        scene.spa().issued().startWork().isRefused(NOT_APPLICABLE);
    }

    @Test
    void everythingComesOffBeforeFulfilmentAndWorkOnceBegunIsNeverCancelled() {
        Job toa = protectedOnBothSides(scene.toa().issuedWithStaff("AB"));
        toa.fulfil().isRefused(PROTECTION_IN_PLACE, STAFF_NOT_RETURNED);
        Attempt removal = toa.remove(set("main", 9), set("main", 11.1)).isAccepted();
        assertThat(removal.entry().eventsOf(ProtectionRemoved.class).flatMap(removed -> removed.warnings().stream()))
                .map(Warning::code)
                .containsExactly(Warning.Code.NOT_PLACED);
        assertThat(toa.isWorking()).isFalse();
        toa.returnStaff("AB").ok();
        toa.fulfil().isRefused(PROTECTION_IN_PLACE);
        toa.remove().ok();
        toa.cancel(toa.controller()).isRefused(WORK_STARTED);
        toa.fulfil().isAccepted();
    }

    @Test
    void aStaffOrAStartAloneRulesOutCancelling() {
        Stream.of(
                        scene.toa().issuedWithStaff("AB"),
                        scene.trainOrderToa().issued().working(),
                        scene.twa().issued().placing(outer("down", 9, 2)))
                .forEach(job -> job.cancel(job.controller()).isRefused(WORK_STARTED));
    }

    @Test
    void aSuccessorThatIsWorkingStandsInForTheChecksAndKeepsTheSets() {
        Job first = protectedOnBothSides(scene.toa().issued());
        Function<Job, Attempt> continuedBy = successor -> first.send(
                first.holder,
                new Fulfil(first.id(), Map.of(), List.of(), first.location(), List.of(), null, successor.id()));
        continuedBy.apply(first).isRefused(NOT_CONTINUED, CHECK_NOT_CONFIRMED, PROTECTION_IN_PLACE);
        Job partial = protectedOnBothSides(
                scene.toa().worksites(span("main", 10, 10.399)).issued(first));
        continuedBy.apply(partial).isRefused(NOT_CONTINUED, CHECK_NOT_CONFIRMED, PROTECTION_IN_PLACE);
        partial.remove().ok();
        partial.ended();

        Job second = scene.toa().issued(first).working(set("main", 9), set("main", 11.1));
        continuedBy.apply(second).isRefused(PROTECTION_IN_PLACE);
        second.put(set("main", 11)).ok();
        continuedBy.apply(second).isAccepted();
        assertThat(second.isWorking()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"2,DOWN,9.5,10.9", "20,UP,10.9,9.5"})
    void aJourneyNeedsTheWorksiteProtectedOnItsSideWithNoExemption(
            double start, Direction direction, double near, double far) {
        Job toa = scene.toa().issuedWithStaff("AB").working(set("main", far));
        Job spa = scene.spa().journey(heading("main", start, direction)).ready(toa);
        spa.authorise().isRefused(WORKSITE_UNPROTECTED);
        toa.remove().ok();
        toa.put(set("main", near)).ok();
        spa.authorise().isAccepted();
    }

    @Test
    void associatedTrafficWithNoJourneyComesFromBothSides() {
        Job toa = scene.toa().issued().placing(set("main", 9));
        Job workTrain =
                scene.toa().worksites(span("main", 15, 15.1)).associated("TM1").ready(toa);
        workTrain.authorise().isRefused(WORKSITE_UNPROTECTED);
        toa.put(set("main", 11)).ok();
        workTrain.authorise().isAccepted();
    }

    @Test
    void aJourneyFromAnotherTrackComesFromTheSideThatLeadsToIt() {
        Job toa = scene.junctionToa().issued().placing(set("main", 25));
        Job vehicle = scene.junctionToa()
                .limits(span("main", 22, 40), span("spur", 0, 0.2))
                .worksites()
                .journey(heading("spur", 0.2, UP))
                .ready(toa);
        vehicle.authorise().isRefused(WORKSITE_UNPROTECTED);
        toa.remove().ok();
        toa.put(set("main", 27)).ok();
        vehicle.authorise().isAccepted();
    }

    @Test
    void aBlockIsLiftedForAWorkTrainAndRestoredBeforeWorkOrAnotherLift() {
        Job toa = protectedOnBothSides(scene.toa().associated("TM1", "TM2").issued());
        toa.lift("box", "A3", "TM1").isRefused(WRONG_ACTOR);
        toa.lift("ash", "A1", "TM1").isRefused(DEVICE_NOT_NOMINATED);
        toa.lift("ash", "A3", "3822").isRefused(BLOCK_IN_USE);
        toa.send(desk("ash"), new LiftBlock(toa.id(), new DeviceId("A3"), new TrainId("TM1"), Map.of()))
                .isRefused(CHECK_NOT_CONFIRMED);
        toa.lift("ash", "A3", "TM1").isAccepted();
        assertThat(toa.duties()).contains("RESTORE_BLOCK ash");
        toa.lift("box", "B2", "TM2").isRefused(BLOCK_MISSING);
        toa.startWork().isRefused(BLOCK_MISSING);
        toa.block("box", "B2").ok();
        assertThat(toa.duties()).contains("RESTORE_BLOCK ash");
        toa.block("ash", "A3").isAccepted();
        assertThat(toa.duties()).doesNotContain("RESTORE_BLOCK ash");
        toa.startWork().isAccepted();
    }

    @Test
    void aSharedBlockIsLiftedOnlyByAgreementAndThenForEveryone() {
        Job toa = scene.toa().associated("TM1").issued();
        Job other = scene.toa().worksites(span("main", 15, 15.1)).ready();
        toa.lift("ash", "A3", "TM1").isRefused(BLOCK_IN_USE);
        other.confer(toa.holder, toa, true).ok();
        toa.lift("ash", "A3", "TM1").isAccepted();
        other.authorise().isRefused(BLOCK_MISSING);
        toa.block("ash", "A3").ok();
        other.authorise().isAccepted();
    }

    @Test
    void aDisabledTrainIsRestrainedAndReleasedOnlyWithTheHoldersPermission() {
        scene.train("3822", heading("main", 8, DOWN), 400, DISABLED, null);
        Job toa = scene.toa().ready();
        scene.restrain("3822").isAccepted();
        scene.release("3822").isAccepted();
        toa.authorise().isRefused(NOT_RESTRAINED);
        scene.restrain("3822").ok();
        toa.authorise().isAccepted();
        scene.release("3822").isRefused(RESTRAINT_IN_USE);
        scene.release("3822", toa).isAccepted();
        toa.issue().isRefused(NOT_RESTRAINED);
    }

    @Test
    void aSpaReliesOnTheRestraintOfATrainBehindItsUnblockablePoints() {
        scene.restrain("K7").isAccepted();
        scene.train("K7", heading("silo", 30.55, DOWN), 400, STABLED, null);
        Job spa = scene.spa()
                .limits(span("main", 22, 40))
                .journey(heading("main", 22, DOWN))
                .signals("B3", "C2", "J2")
                .points("S51", NORMAL, false)
                .authorised();
        scene.release("K7").isRefused(RESTRAINT_IN_USE);
        scene.release("K7", spa).isAccepted();
    }

    @Test
    void aTrainIsRemovedInPortionsUnderOneSpaAfterAnother() {
        scene.train("4821", "main", 9, DOWN);
        scene.train("4821-rear", heading("main", 8.5, DOWN), 400, DISABLED, null);
        Job first = scene.spa()
                .associated("4821", "4821-rear")
                .journey(heading("main", 9, DOWN))
                .issued();
        scene.clear("4821").ok();
        first.fulfil().isRefused(TRAFFIC_NOT_CLEAR);
        first.fulfil("4821-rear").isAccepted();
        first.unblocked();
        scene.spa().journey(heading("main", 20, UP)).ready().authorise().isRefused(TRAFFIC_NOT_CLEAR);
        scene.spa()
                .journey(heading("main", 20, UP))
                .associated("4821", "4821-rear")
                .ready()
                .authorise()
                .isAccepted();
    }

    @Test
    void aSpaPassesAtStopOnlySignalsOnItsRoute() {
        scene.spa().passing("A3", "B1").request().isAccepted();
        scene.spa().passing("B3").request().isRefused(SIGNAL_NOT_ON_ROUTE);
    }

    @Test
    void anItemHasEitherAPlaceOrPointsThatTheNetworkKnowsAndAtMostTenTrackSignals() {
        Job toa = scene.toa().issued();
        Item[] items = {
            new Item(POINT_CLIP, new TrackId("main"), km(9), null, null, null, null),
            new Item(TRACK_SIGNALS, null, null, 3, true, null, new DeviceId("S51")),
            post(TRACK_SIGNALS, "main", 9, -1),
            post(TRACK_SIGNALS, "main", 9, 11),
            set("main", 63),
            clip("Z9")
        };

        assertThat(catchThrowableOfType(BadInput.class, () -> toa.put(items)).faults())
                .map(Fault::toString)
                .zipSatisfy(
                        List.of(
                                "items[0].points: is required for a clip",
                                "items[0].track: is not for a clip",
                                "items[0].km: is not for a clip",
                                "items[1].points: is only for a clip",
                                "items[1].track: is required",
                                "items[1].km: is required",
                                "items[2].trackSignals",
                                "items[3].trackSignals",
                                "items[4].km",
                                "items[5].points"),
                        (fault, start) -> assertThat(fault).startsWith(start));
        toa.put(post(TRACK_SIGNALS, "main", 9, 0), post(TRACK_SIGNALS, "main", 11, 10))
                .isAccepted();
    }
}
