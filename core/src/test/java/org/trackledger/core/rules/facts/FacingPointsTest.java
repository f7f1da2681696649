package org.trackledger.core.rules.facts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.decision.RefusalCode.FACING_POINTS_UNSECURED;
import static org.trackledger.core.fixture.Values.heading;
import static org.trackledger.core.fixture.Values.span;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.TestRailway;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Lie;
import org.trackledger.core.network.Requirement;
import org.trackledger.core.protection.Warning;

class FacingPointsTest {
    private Scene scene = new Scene(TestRailway.sketch().requiring(Requirement.FACING_POINTS));

    private Job boxToCork(double from, Direction direction) {
        return scene.spa()
                .limits(span("main", 22, 40))
                .journey(heading("main", from, direction))
                .signals("B3", "C2", "J2")
                .points("S51", Lie.NORMAL);
    }

    @Test
    void eachSetThatTheTrainFacesIsNominatedInTheLieThatKeepsItOnItsLimits() {
        assertThat(boxToCork(22, DOWN)
                        .ready()
                        .authorise()
                        .isRefused(FACING_POINTS_UNSECURED)
                        .subjects())
                .containsExactly("J51");
    }

    @Test
    void withAllOfThemNominatedItIsAuthorised() {
        assertThat(boxToCork(22, DOWN)
                        .points("J51", Lie.NORMAL)
                        .ready()
                        .authorise()
                        .isAccepted()
                        .warnings())
                .isEmpty();
    }

    @Test
    void trailingPointsAndThoseBehindTheTrainAreNotAskedFor() {
        boxToCork(40, UP).ready().authorise().isAccepted();
        scene = new Scene(TestRailway.sketch().requiring(Requirement.FACING_POINTS));
        boxToCork(36, DOWN).ready().authorise().isAccepted();
    }

    @Test
    void whereItIsNotRequiredItIsOnlyAWarning() {
        scene = new Scene();
        assertThat(boxToCork(22, DOWN).ready().authorise().isAccepted().warnings())
                .containsExactly(Warning.Code.FACING_POINTS_UNSECURED);
    }

    private Job underWay() {
        return boxToCork(22, DOWN).points("J51", Lie.NORMAL).issued();
    }

    @ParameterizedTest
    @CsvSource({"main,21", "loop,21", "main,25", "main,33", "silo,30.3"})
    void theirBlockIsNotLiftedForATrainThatTheyDoNotShutOut(String track, double front) {
        Job spa = underWay();
        scene.train("4821", track, front, DOWN).isAccepted();
        assertThat(spa.lift("box", "J51", "4821")
                        .isRefused(FACING_POINTS_UNSECURED)
                        .subjects())
                .containsExactly("J51", "4821");
    }

    @Test
    void norForOneThatHasNoReport() {
        underWay().lift("box", "S51", "4821").isRefused(FACING_POINTS_UNSECURED);
    }

    @ParameterizedTest
    @EnumSource(Direction.class)
    void itIsLiftedForATrainThatMustComeOutThroughThem(Direction facing) {
        Job spa = underWay();
        scene.train("4821", "silo", 30.3, facing).isAccepted();
        assertThat(spa.lift("box", "S51", "4821").isAccepted().warnings())
                .doesNotContain(Warning.Code.FACING_POINTS_UNSECURED);
    }

    @Test
    void aSignalOrTrailingPointsMayBeLifted() {
        underWay().lift("box", "B3", "4821").isAccepted();
        scene = new Scene(TestRailway.sketch().requiring(Requirement.FACING_POINTS));
        boxToCork(40, UP).issued().lift("box", "S51", "4821").isAccepted();
    }

    @Test
    void whereItIsNotRequiredTheLiftOnlyWarns() {
        scene = new Scene();
        assertThat(underWay().lift("box", "J51", "4821").isAccepted().warnings())
                .containsExactly(Warning.Code.FACING_POINTS_UNSECURED);
    }
}
