package org.trackledger.core.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.fixture.Values.devices;
import static org.trackledger.core.fixture.Values.place;
import static org.trackledger.core.fixture.Values.range;
import static org.trackledger.core.fixture.Values.run;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;
import static org.trackledger.core.network.ToaProcedure.ANPR_701;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.Sketch;
import org.trackledger.core.fixture.TestRailway;
import org.trackledger.core.traffic.TrainId;

class ExtentTest {
    private final Network network = TestRailway.sketch().network();

    private Extent extent(Range... ranges) {
        return network.extent(List.of(ranges));
    }

    @Test
    void rangesThatOnlyTouchDoNotOverlap() {
        assertThat(extent(range("main", 2, 10)).overlaps(extent(range("main", 10, 12))))
                .isFalse();
        assertThat(extent(range("main", 2, 10)).overlaps(extent(range("main", 9.999, 12))))
                .isTrue();
    }

    @Test
    void limitsHoldThePointsThatTheyReachFromEitherTrack() {
        assertThat(extent(range("loop", 20.2, 21)).overlaps(extent(range("main", 2, 20.2))))
                .isTrue();
        assertThat(extent(range("loop", 20.201, 21)).overlaps(extent(range("main", 2, 20.2))))
                .isFalse();
        assertThat(extent(range("spur", 0, 1)).points()).isEqualTo(devices("J51"));
    }

    @Test
    void pointsAcrossAJoinAreHeldToo() {
        Network joined = Sketch.plain(ANPR_701)
                .main("a", 0, 10)
                .main("b", 20, 30)
                .siding("siding", 20, 21, "P")
                .join(place("a", 10), place("b", 20))
                .network();
        assertThat(joined.extent(List.of(range("a", 5, 10))).points()).isEqualTo(devices("P"));
    }

    @Test
    void twoDescriptionsOfTheSameTrackAreEqual() {
        assertThat(extent(range("main", 12, 8), range("main", 2, 8), range("main", 3, 4)))
                .isEqualTo(extent(range("main", 2, 12)));
    }

    @Test
    void aTrainCoversEveryLegBehindItsFront() {
        Scene scene = new Scene();
        scene.train("1", "main", 22, DOWN);
        assertThat(scene.railway()
                        .traffic()
                        .train(new TrainId("1"))
                        .report()
                        .cover()
                        .runs())
                .containsExactlyInAnyOrder(run("loop", 21.6, 21.8), run("main", 21.6, 22));
    }

    @Test
    void aTrainWithItsBackToABufferStopIsStillThere() {
        Scene scene = new Scene();
        scene.train("1", "silo", 30.6, UP);
        assertThat(scene.railway().traffic().on(extent(range("silo", 30.5, 30.6))))
                .hasSize(1);
    }
}
