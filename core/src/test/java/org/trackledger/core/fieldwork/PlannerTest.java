package org.trackledger.core.fieldwork;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.trackledger.core.decision.RefusalCode.PROTECTION_INADEQUATE;
import static org.trackledger.core.fixture.Values.atSignal;
import static org.trackledger.core.fixture.Values.clip;
import static org.trackledger.core.fixture.Values.devices;
import static org.trackledger.core.fixture.Values.inner;
import static org.trackledger.core.fixture.Values.outer;
import static org.trackledger.core.fixture.Values.set;
import static org.trackledger.core.fixture.Values.span;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;
import static org.trackledger.core.network.ToaProcedure.ANPR_701;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackledger.core.decision.Refused;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.OneWayLine;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.Sketch;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.input.Fault;
import org.trackledger.core.network.Track;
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

    @Test
    void closeWorksitesGetOneSetMidway() {
        assertThat(plan(scene, scene.toa().worksites(span("main", 10, 10.2), span("main", 11, 11.1)))
                        .items())
                .containsExactlyInAnyOrder(set("main", 9.5), set("main", 10.6), set("main", 11.6));
    }

    @Test
    void underAnpr701ASetGoesAtTheLimitWhereTheNetworkEndsTooSoon() {
        Scene edge = new Scene(Sketch.plain(ANPR_701)
                .track("main", 0, 9, Track.Kind.MAIN, Track.Running.DOWN)
                .signal("S", 1, DOWN));

        assertThat(plan(edge, edge.toa().limits(span("main", 1, 8.9)).worksites(span("main", 8.6, 8.7)))
                        .items())
                .containsExactlyInAnyOrder(set("main", 8.1), set("main", 8.9));
    }

    @ParameterizedTest
    @CsvSource({"3000,3", "3001,2"})
    void theOuterUsesASignalOnlyWithin2500MetresOfTheInner(int signal, int trackSignals) {
        OneWayLine line = new OneWayLine(DOWN).controlled("S", signal);

        assertThat(plan(line.scene(), line.twa()).items())
                .containsExactly(line.outer(3000, trackSignals), line.inner(500));
    }

    @Test
    void aTwaHoldsASidingRatherThanPostHandsignallersInIt() {
        OneWayLine line = new OneWayLine(DOWN);
        line.sketch.siding("siding", 49.8, 45, "P");

        Plan plan = plan(line.scene(), line.twa());

        assertThat(plan.protection().devices()).isEqualTo(devices("P"));
        assertThat(plan.items()).containsExactlyInAnyOrder(clip("P"), line.outer(3000, 2), line.inner(500));
    }

    @Test
    void aTwaNearABufferStopGetsNoOuterAndOneNearAnOpenEndGetsNoPlan() {
        Function<double[], Plan> withStops = stops -> {
            Scene on =
                    new Scene(Sketch.plain(ANPR_701).track("main", 48, 60, Track.Kind.MAIN, Track.Running.DOWN, stops));
            return plan(on, on.twa().limits(span("main", 50, 51)).worksites(span("main", 50, 50.2)));
        };

        assertThat(withStops.apply(new double[] {48}).items()).containsExactly(inner("main", 49.5));
        assertThatThrownBy(() -> withStops.apply(new double[0]))
                .isInstanceOf(Refused.class)
                .hasMessageContaining("the network ends too soon");
    }

    @Test
    void outersArePlacedBeforeInners() {
        Job twa =
                scene.twa().limits(span("main", atSignal("A3"), atSignal("B2"))).worksites(span("main", 19.2, 19.3));

        assertThat(plan(scene, twa).items())
                .containsExactly(outer("main", 16.2, 2), inner("main", 18.7), inner("main", 20));
    }

    @Test
    void aPlanThatCannotBeUnderstoodIsBadInput() {
        Function<Job, List<String>> faults =
                job -> catchThrowableOfType(BadInput.class, () -> plan(scene, job)).faults().stream()
                        .map(Fault::path)
                        .toList();

        assertThat(faults.apply(scene.toa().limits())).containsExactly("limits");
        assertThat(faults.apply(scene.twa().worksites())).containsExactly("worksites");
        assertThat(faults.apply(scene.spa().worksites(span("main", 5, 6)))).containsExactly("worksites");
        assertThat(faults.apply(scene.toa().limits(span("main", 2, 63)))).containsExactly("limits[0].to");
    }
}
