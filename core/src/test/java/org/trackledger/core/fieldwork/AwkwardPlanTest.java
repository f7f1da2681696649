package org.trackledger.core.fieldwork;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.authority.AuthorityKind.TOA;
import static org.trackledger.core.authority.AuthorityKind.TWA;
import static org.trackledger.core.fixture.Values.atPlatform;
import static org.trackledger.core.fixture.Values.clip;
import static org.trackledger.core.fixture.Values.inner;
import static org.trackledger.core.fixture.Values.outer;
import static org.trackledger.core.fixture.Values.place;
import static org.trackledger.core.fixture.Values.set;
import static org.trackledger.core.fixture.Values.span;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;
import static org.trackledger.core.network.ToaProcedure.ANPR_701;
import static org.trackledger.core.network.ToaProcedure.NPR_701;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.Sketch;
import org.trackledger.core.network.Track.Kind;
import org.trackledger.core.network.Track.Running;
import org.trackledger.core.protection.Item;
import org.trackledger.core.rules.Planning;

/** Layouts on which the obvious plan is refused, or finds nothing, though a lawful one exists. */
class AwkwardPlanTest {
    /** Works the plan through to start-work, and answers with its items. */
    private static List<Item> worked(Scene scene, Job job) {
        Plan plan = Planning.plan(
                job.terms().kind(),
                job.terms().limits(),
                job.terms().worksites(),
                scene.railway(),
                scene.clock.instant());
        job.issued().working(plan.items().toArray(Item[]::new));
        return plan.items();
    }

    private static Job twaAtTheHalt(Scene scene) {
        return scene.job(TWA)
                .limits(span("main", atPlatform("halt"), atPlatform("halt")))
                .worksites(span("main", 10, 10.2));
    }

    //  [work] ── P ◀M ──────── main      M is at the toe, so its inner is on the branch's way too
    //             ╲── ◀B ───── branch
    @Test
    void anInnerOnTwoWaysWaitsUntilBothAreHeld() {
        Scene scene = new Scene(Sketch.plain(NPR_701)
                .track("main", 0, 20, Kind.MAIN, Running.UP)
                .platform("halt", 10, 10.2)
                .signal("M", 10.8, UP)
                .points("P", 10.8, DOWN, place("branch", 10.8))
                .main("branch", 10.8, 20)
                .signal("B", 11.1, UP));
        assertThat(worked(scene, twaAtTheHalt(scene))).containsExactly(inner("branch", 11.1), inner("main", 10.8));
    }

    //  [work] ── P ── ◀M ───────────── main      no room on the branch for an outer 2,500 m beyond M's toe
    //             ╲───────── open end
    @Test
    void aWayGetsItsOwnInnerWhereSharingOneLeavesNoRoomForTheOuter() {
        Scene scene = new Scene(Sketch.plain(NPR_701)
                .track("main", 0, 20, Kind.MAIN, Running.UP)
                .platform("halt", 10, 10.2)
                .signal("M", 11.1, UP)
                .points("P", 11.1, DOWN, place("branch", 11.1))
                .main("branch", 11.1, 13.3));
        assertThat(worked(scene, twaAtTheHalt(scene))).contains(outer("branch", 13.2, 2), inner("main", 10.7));
    }

    //  ─── [work] ── P ── open end
    //  branch ──────╱
    @Test
    void pointsTurnTrafficAwayWhereTheNetworkEndsTooSoonForAnythingElse() {
        Sketch sketch = Sketch.plain(NPR_701)
                .track("main", 0, 10.6, Kind.MAIN, Running.UP)
                .platform("halt", 10, 10.2)
                .points("P", 10.4, UP, place("branch", 10.4))
                .main("branch", 5, 10.4);
        Scene scene = new Scene(sketch);
        assertThat(worked(scene, twaAtTheHalt(scene))).containsExactly(clip("P"));

        scene = new Scene(Sketch.plain(NPR_701)
                .track("main", 0, 10.6, Kind.MAIN, Running.DOWN)
                .signal("S", 9, DOWN)
                .points("P", 10.4, UP, place("branch", 10.4))
                .main("branch", 5, 10.4));
        Job toa = scene.job(TOA).limits(span("main", 9, 10.3)).worksites(span("main", 10, 10.2));
        assertThat(worked(scene, toa)).containsExactlyInAnyOrder(set("main", 9.5), clip("P"));
    }

    //  S▶ [work] ── P ── ◀T ── open end      both legs are sidings, so P could hold either
    //                ╲──────── open end
    @Test
    void pointsThatAreWantedBothWaysCloseTheWayThatNothingElseCan() {
        Scene scene = new Scene(Sketch.plain(ANPR_701)
                .track("road", 0, 5, Kind.SIDING, Running.BOTH)
                .signal("S", 1, DOWN)
                .signal("T", 4, UP)
                .points("P", 3, DOWN, place("spur", 3))
                .track("spur", 3, 5, Kind.SIDING, Running.BOTH));
        Job toa = scene.job(TOA).limits(span("road", 1, 2.9)).worksites(span("road", 2, 2.2));
        worked(scene, toa);
        assertThat(toa.state().terms().nominated().devices())
                .map(Object::toString)
                .containsExactlyInAnyOrder("S", "T", "P");
    }
}
