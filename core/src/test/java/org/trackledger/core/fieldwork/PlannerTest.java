package org.trackledger.core.fieldwork;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trackledger.core.decision.RefusalCode.PROTECTION_INADEQUATE;
import static org.trackledger.core.fixture.Values.clip;
import static org.trackledger.core.fixture.Values.devices;
import static org.trackledger.core.fixture.Values.inner;
import static org.trackledger.core.fixture.Values.outer;
import static org.trackledger.core.fixture.Values.set;
import static org.trackledger.core.fixture.Values.span;
import static org.trackledger.core.network.Direction.UP;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.trackledger.core.decision.Refused;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.OneWayLine;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.protection.Protection;
import org.trackledger.core.rules.Planning;

class PlannerTest {
    private final Scene scene = new Scene();

    private static Plan plan(Scene on, Job job) {
        return Planning.plan(
                job.terms().kind(), job.terms().limits(), job.terms().worksites(), on.railway(), on.clock.instant());
    }

    @Test
    void aToaGetsTheNearestSignalsAndASetOnEachSide() {
        assertThat(plan(scene, scene.toa()))
                .isEqualTo(new Plan(
                        new Protection(devices("A3", "B2"), List.of()), List.of(set("main", 9.5), set("main", 10.9))));
        assertThat(plan(scene, scene.trainOrderToa()).items()).isEmpty();
    }

    @Test
    void itPassesOverASignalThatIsTooCloseAndClipsPointsThatAreNear() {
        assertThat(plan(scene, scene.toa().worksites(span("main", 2.3, 3)))
                        .protection()
                        .signals())
                .containsExactlyInAnyOrderElementsOf(devices("A1", "B2"));
        assertThat(plan(scene, scene.toa().limits(span("loop", 20.4, 21.6)).worksites(span("loop", 20.5, 21)))
                        .items())
                .containsExactlyInAnyOrder(clip("B51"), set("loop", 21.5));
    }

    @Test
    void aSpaHoldsTheSidingThatAToaLeavesToItsBufferStop() {
        assertThat(plan(scene, scene.junctionToa()).protection().devices())
                .containsExactlyInAnyOrderElementsOf(devices("B3", "C2", "J2"));
        assertThat(plan(scene, scene.spa().limits(span("main", 22, 40)))
                        .protection()
                        .devices())
                .containsExactlyInAnyOrderElementsOf(devices("B3", "C2", "J2", "S51"));
    }

    @Test
    void aTwaUsesASignalWhereItCan() {
        assertThat(plan(scene, scene.twa()))
                .isEqualTo(new Plan(Protection.NONE, List.of(outer("down", 9, 2), inner("down", 11.5))));
        assertThat(plan(scene, scene.twa().worksites(span("down", 8.7, 8.9))))
                .isEqualTo(new Plan(new Protection(devices("P8"), List.of()), List.of(inner("down", 8))));
        assertThat(plan(scene, scene.twa().worksites(span("down", 10, 10.2))).items())
                .containsExactly(outer("down", 8, 3), inner("down", 9.5));
        OneWayLine line = new OneWayLine(UP).controlled("S1", 400).controlled("S2", 100);
        assertThat(plan(line.scene(), line.twa()).items()).containsExactly(line.inner(400));
    }

    @Test
    void aRequestWithNoProtectionUsesThePlan() {
        Job toa = scene.toa().protection(null);
        toa.request().isAccepted();
        assertThat(toa.state().terms().nominated().signals()).isEqualTo(devices("A3", "B2"));
    }

    @Test
    void itSaysWhyNoArrangementIsPossible() {
        Job nearTheEnd = scene.cityToa()
                .limits(span("down", 19.5, 20))
                .worksites(span("down", 19.7, 19.8))
                .protection(null);
        assertThat(nearTheEnd.request().isRefused(PROTECTION_INADEQUATE).message())
                .endsWith("the network ends sooner");
        assertThatThrownBy(
                        () -> plan(scene, scene.toa().limits(span("spur", 1, 5)).worksites(span("spur", 3, 4))))
                .isInstanceOf(Refused.class)
                .hasMessageContaining("No controlled signal or points within 10,000 m can close it");
    }
}
