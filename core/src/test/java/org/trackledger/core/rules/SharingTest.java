package org.trackledger.core.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.decision.RefusalCode.BLOCK_IN_USE;
import static org.trackledger.core.decision.RefusalCode.CONFERRAL_REQUIRED;
import static org.trackledger.core.decision.RefusalCode.CONFLICTING_AUTHORITY;
import static org.trackledger.core.decision.RefusalCode.PROTECTION_INADEQUATE;
import static org.trackledger.core.decision.RefusalCode.TRAFFIC_NOT_CLEAR;
import static org.trackledger.core.decision.RefusalCode.WORKERS_NOT_TOLD;
import static org.trackledger.core.decision.RefusalCode.WORKSITE_UNPROTECTED;
import static org.trackledger.core.decision.RefusalCode.WRONG_ACTOR;
import static org.trackledger.core.fixture.Values.desk;
import static org.trackledger.core.fixture.Values.heading;
import static org.trackledger.core.fixture.Values.range;
import static org.trackledger.core.fixture.Values.set;
import static org.trackledger.core.fixture.Values.span;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;
import static org.trackledger.core.notice.AlarmKind.INCURSION;
import static org.trackledger.core.notice.AlarmKind.LIMIT_EXCEEDED;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackledger.core.authority.PermitEntry;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.network.ZoneId;

/** Sharing is judged on protected areas, and association ends at a train's own limits. */
class SharingTest {
    private final Scene scene = new Scene();

    private Job south() {
        return scene.toa().limits(span("main", 11, 20)).worksites(span("main", 12, 12.2));
    }

    private Job northWithAMachine() {
        return scene.toa()
                .limits(span("main", 2, 11))
                .worksites(span("main", 5, 5.2))
                .associated("TM1");
    }

    private Job spaPastA3() {
        return scene.spa()
                .limits(span("main", 0.2, 2))
                .journey(heading("main", 0.2, DOWN))
                .signals("A1", "A4")
                .passing("A3");
    }

    @Test
    void trafficInsideAnothersBlocksNeedsConferralAndSetsWhicheverCameFirst() {
        Job gang = south().issued();
        northWithAMachine().ready().authorise().isRefused(CONFERRAL_REQUIRED, WORKSITE_UNPROTECTED);
        gang.ended();

        northWithAMachine().issued();
        south().ready().authorise().isRefused(CONFERRAL_REQUIRED);
    }

    @Test
    void aSpaThatMayPassAnothersSignalSharesWithItAndItsWorkersAreTold() {
        Job gang = scene.toa().issuedWithStaff("AB").working();
        Job spa = spaPastA3().ready();
        spa.authorise().isRefused(CONFERRAL_REQUIRED, WORKSITE_UNPROTECTED);
        spa.confer(gang.holder, gang, true).ok();
        gang.placing(set("main", 9.4), set("main", 11));
        spa.authorise().isAccepted();

        spa.issue().isRefused(WORKERS_NOT_TOLD);
        spa.issue(null, gang).isAccepted();
        assertThat(gang.isWorking()).isTrue();
    }

    @Test
    void theStaffDoesNotStandInForSetsWhereAnotherCanBringTraffic() {
        Job spa = spaPastA3().issued();
        scene.toa().ready().authorise().isRefused(CONFLICTING_AUTHORITY);
        Job gang = scene.toa().authorised(spa);
        gang.readBack().ok();
        gang.issueWithStaffs("AB").ok();
        gang.takeStaff("AB").ok();

        gang.startWork().isRefused(PROTECTION_INADEQUATE, TRAFFIC_NOT_CLEAR);
    }

    @ParameterizedTest
    @CsvSource({"11,false", "11.001,true"})
    void aNeighboursMachineIsAStrangerBeyondItsOwnLimits(double front, boolean alarm) {
        Job gang = south().issued().working(set("main", 11.4), set("main", 12.8));
        Job machine = northWithAMachine().issued(gang);
        scene.train("TM1", "main", 5, DOWN);

        scene.train("TM1", "main", front, DOWN);

        assertThat(gang.alarms()).isEqualTo(alarm ? List.of(INCURSION) : List.of());
        assertThat(machine.alarms()).isEqualTo(alarm ? List.of(LIMIT_EXCEEDED) : List.of());
        assertThat(gang.isWorking()).isEqualTo(!alarm);
    }

    @ParameterizedTest
    @CsvSource({"9.4,false", "9.401,true"})
    void agreementExcusesNothingPastTheSetsOfAWorksiteThatIsWorking(double front, boolean alarm) {
        Job gang = scene.toa().issued().working(set("main", 9.4), set("main", 11));
        scene.spa().issued(gang);

        scene.train("4821", "main", front, DOWN);

        assertThat(gang.alarms()).isEqualTo(alarm ? List.of(INCURSION) : List.of());
    }

    @Test
    void aSpasTrainCrossesOnceTheGangHasStoodAsideAndTheWorkThenGoesOn() {
        Job gang = scene.toa().issued().working(set("main", 9.4), set("main", 11));
        scene.spa().issued(gang);
        scene.train("4821", "main", 9, DOWN);
        gang.remove().ok();
        scene.train("4821", "main", 10.2, DOWN);
        scene.train("4821", "main", 13, DOWN);

        gang.placing(set("main", 9.4), set("main", 11)).startWork().isAccepted();
        assertThat(gang.alarms()).isEmpty();
    }

    @Test
    void aNeighboursTrainIsLetPastOnlyABlockOnTheWayToItsOwnLimits() {
        Job gang = scene.junctionToa().issued().placing(set("main", 25.4), set("main", 26.8));
        scene.toa().associated("TM1").issued(gang);

        gang.lift("cork", "C2", "TM1").isRefused(BLOCK_IN_USE);
    }

    @Test
    void aSpasTrainOnTheOtherLineIsBeyondItsLimitsFromItsFirstReport() {
        Job spa = scene.spa()
                .limits(span("down", 2, 18))
                .journey(heading("down", 2, DOWN))
                .signals("E3")
                .issued();

        scene.train("4821", "up", 6, DOWN);

        assertThat(spa.alarms()).containsExactly(LIMIT_EXCEEDED);
    }

    @Test
    void atItsFarEndASpasTrainIsLetIntoTheYardAndThenRunsOnSignals() {
        Job spa = scene.spa().issued();
        scene.train("4821", "main", 10, DOWN);
        spa.send(desk("ash"), new PermitEntry(spa.id(), new ZoneId("Ash"))).isRefused(WRONG_ACTOR);
        spa.send(desk("box"), new PermitEntry(spa.id(), new ZoneId("Box"))).isAccepted();

        scene.train("4821", "main", 20.1, DOWN);
        scene.train("4821", "loop", 21, DOWN);
        scene.train("4821", "main", 27, DOWN);

        assertThat(spa.alarms()).isEmpty();
        assertThat(scene.reachOf("4821")).contains(range("main", 26.6, 37));
    }

    @Test
    void aTrainPastTheSetsRaisesAnAlarmThoughItsOwnLimitsEndShortOfTheGang() {
        Job gang = scene.toa().issued().working(set("main", 9.4), set("main", 11));
        scene.spa().limits(span("main", 2, 10)).signals("A3", "B2").issued(gang);

        scene.train("4821", "main", 9.401, DOWN);

        assertThat(gang.alarms()).containsExactly(INCURSION);
        gang.startWork().isRefused(TRAFFIC_NOT_CLEAR);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aWorkTrainGoesHomeWithNoAlarmOnceTheYardsSignallerLetsItIn(boolean permitted) {
        Job toa = scene.toa().associated("TM1").issued().working(set("main", 9.4), set("main", 11));
        scene.train("TM1", "main", 5, UP);
        if (permitted) {
            toa.send(desk("ash"), new PermitEntry(toa.id(), new ZoneId("Ash"))).isAccepted();
        }

        scene.train("TM1", "main", 1, UP);

        assertThat(toa.alarms()).hasSize(permitted ? 0 : 1);
        assertThat(toa.isWorking()).isEqualTo(permitted);
    }

    @Test
    void anAuthorityIsNotCancelledWithItsTrainInsideAnothersBlocks() {
        Job gang = scene.toa().issued().placing(set("main", 9.4), set("main", 11));
        Job spa = scene.spa().authorised(gang);
        scene.train("4821", "main", 3, DOWN);

        spa.cancel(spa.controller()).isRefused(TRAFFIC_NOT_CLEAR);
        scene.train("4821", "main", 1, UP);
        spa.cancel(spa.controller()).isAccepted();
        assertThat(gang.alarms()).isEmpty();
    }

    /** Up the Down line, so that it comes into East yard on the side that nothing guards. */
    private Job spaAgainstTheTraffic() {
        return scene.spa()
                .limits(span("down", 2, 18))
                .journey(heading("down", 18, UP))
                .signals("E3");
    }

    private Job gangInEastYard() {
        return scene.toa()
                .limits(span("down", 0.3, 0.9))
                .worksites(span("down", 0.75, 0.85))
                .signals("E1");
    }

    @Test
    void aTrainIsNotLetOutOfItsLimitsTowardOthersThatNoBlockGuards() {
        Job gang = gangInEastYard().issued();
        Job spa = spaAgainstTheTraffic().issued();
        PermitEntry permit = new PermitEntry(spa.id(), new ZoneId("East"));

        spa.send(desk("east"), permit).isRefused(CONFLICTING_AUTHORITY);
        gang.ended();
        spa.send(desk("east"), permit).isAccepted();
    }

    @Test
    void trackThatATrainHasBeenLetOutTowardIsNotGrantedUntilItHasGone() {
        Job spa = spaAgainstTheTraffic().issued();
        spa.send(desk("east"), new PermitEntry(spa.id(), new ZoneId("East"))).ok();
        Job gang = gangInEastYard().ready();

        gang.authorise().isRefused(CONFLICTING_AUTHORITY);
        scene.clear("4821").ok();
        gang.authorise().isAccepted();
    }

    @Test
    void aBlockBeyondTheYardIsEnoughToLetATrainIn() {
        scene.junctionToa().issued();
        Job spa = scene.spa().issued();

        spa.send(desk("box"), new PermitEntry(spa.id(), new ZoneId("Box"))).isAccepted();
    }
}
