package org.trackledger.core.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.decision.RefusalCode.BLOCK_MISSING;
import static org.trackledger.core.decision.RefusalCode.EXPIRED;
import static org.trackledger.core.fixture.Values.heading;
import static org.trackledger.core.fixture.Values.inner;
import static org.trackledger.core.fixture.Values.outer;
import static org.trackledger.core.fixture.Values.set;
import static org.trackledger.core.fixture.Values.span;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.protection.Passage.CAUTION;
import static org.trackledger.core.traffic.Movement.DISABLED;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.RequestExtension;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;

class NextStepsTest {
    private final Scene scene = new Scene();

    private List<String> awaited(Job job) {
        return NextSteps.of(job.state(), scene.railway(), scene.clock.instant()).stream()
                .map(step -> step.command() + " " + String.join("/", step.from()))
                .toList();
    }

    @Test
    void aToaSaysWhatItNeedsAndFromWhomAtEachStage() {
        Job toa = scene.junctionToa().requested();
        assertThat(awaited(toa))
                .containsExactly("block box", "block cork", "assure box", "assure cork", "confer north/south");
        toa = scene.toa().ready();
        assertThat(awaited(toa)).containsExactly("authorise north");
        toa.authorise().ok();
        assertThat(awaited(toa)).containsExactly("issue ash");
        toa.issue().ok();
        assertThat(awaited(toa)).containsExactly("read-back po-2", "place-protection po-2", "place-protection po-2");
        toa.readBack().ok();
        assertThat(awaited(toa.placing(set("main", 9), set("main", 11)))).containsExactly("start-work po-2");
        toa.startWork().ok();
        toa.send(toa.holder, new RequestExtension(toa.id(), scene.inHours(3))).ok();
        assertThat(awaited(toa)).containsExactly("extend north", "remove-protection po-2");
        toa.extend(scene.inHours(3)).ok();
        toa.remove().ok();
        assertThat(awaited(toa)).containsExactly("fulfil po-2");
        toa.fulfil().ok();
        assertThat(awaited(toa)).containsExactly("confirm-fulfilment ash/box/north");
        toa.confirmFulfilment().ok();
        assertThat(awaited(toa)).containsExactly("unblock ash", "unblock box");
        assertThat(awaited(toa.unblocked())).isEmpty();
    }

    @Test
    void itNamesOtherHoldersAndTrains() {
        scene.toa().issued();
        scene.train("3822", heading("main", 5, DOWN), 400, DISABLED, null);
        scene.train("3824", "main", 18, DOWN);
        assertThat(awaited(scene.toa().worksites(span("main", 15, 15.1)).ready()))
                .containsExactly("confer po-1", "restrain ash/box", "sight-train po-2");
        Job spa = scene.spa().ready();
        assertThat(awaited(spa)).containsExactly("confer po-1", "place-protection po-1", "report ash/box");
        scene.clock.advance(Duration.ofHours(2));
        assertThat(awaited(spa)).startsWith("cancel po-3");
    }

    @Test
    void aSpaWaitsForItsYardsAndAnOverdueTwaForAnExtension() {
        Job spa = scene.spa()
                .limits(span("main", 2, 22))
                .signals("A3", "B4", "B7", "B8")
                .issued();
        Job twa = scene.twa().issued().working(outer("down", 9, 2), inner("down", 11.5));
        twa.beginTransit("12A", CAUTION).ok();
        scene.clock.advance(Duration.ofHours(2));
        assertThat(awaited(spa)).containsExactly("permit-entry box", "fulfil north");
        assertThat(awaited(twa)).containsExactly("extend east/city", "end-transit po-2");
    }

    @Test
    void eachPanelIsAskedOnlyForItsOwnBlocksThatAreStillMissing() {
        Job toa = scene.junctionToa().requested();
        toa.block("box", "B3").ok();

        assertThat(NextSteps.of(toa.state(), scene.railway(), scene.clock.instant()))
                .filteredOn(step -> step.code() == BLOCK_MISSING)
                .map(step -> step.from() + " " + step.message())
                .containsExactly("[box] Block J2", "[cork] Block C2");
    }

    @Test
    void anExtensionThatIsAskedForIsToldApartFromOneThatIsOverdue() {
        Job asked = scene.toa().issued();
        Job overdue = scene.twa().issued();
        asked.send(asked.holder, new RequestExtension(asked.id(), scene.inHours(3)))
                .ok();

        assertThat(NextSteps.of(asked.state(), scene.railway(), scene.clock.instant())
                        .get(0))
                .returns(null, Awaited::code)
                .satisfies(step -> assertThat(step.message()).startsWith("The holder has asked"));
        assertThat(NextSteps.of(overdue.state(), scene.railway(), scene.inHours(2))
                        .get(0))
                .returns(EXPIRED, Awaited::code)
                .returns("The finish has passed", Awaited::message);
    }

    @Test
    void aHolderWhoseWorkANeighbourStoppedIsAskedForProtectionAndNotToFulfil() {
        Job toa = scene.trainOrderToa().issued().working();
        scene.trainOrderToa().worksites(span("main", 55, 55.1)).authorised(toa);

        assertThat(awaited(toa)).containsExactly("place-protection po-1", "place-protection po-1");
    }

    @Test
    void aLiftedBlockIsAwaitedWhileWorkGoesOn() {
        Job vehicle = scene.toa()
                .worksites()
                .journey(heading("main", 2, DOWN))
                .associated("TM1")
                .issued();
        vehicle.lift("ash", "A3", "TM1").ok();

        assertThat(awaited(vehicle)).containsExactly("block ash", "fulfil po-1");
    }

    @Test
    void aConflictWaitsForTheOtherHolder() {
        scene.spa().issued();

        assertThat(awaited(scene.spa().ready())).containsExactly("fulfil po-1");
    }

    @Test
    void anEarlierStateOfAnAuthorityAwaitsNothing() {
        Job toa = scene.toa().ready();
        AuthorityState earlier = toa.state();
        toa.authorise().ok();

        assertThat(NextSteps.of(earlier, scene.railway(), scene.clock.instant()))
                .isEmpty();
    }
}
