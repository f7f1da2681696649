package org.trackledger.core.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trackledger.core.fixture.Values.place;
import static org.trackledger.core.fixture.Values.range;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackledger.core.authority.ReadBack;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.Sketch;
import org.trackledger.core.fixture.TestRailway;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.protection.Warning;

class GeographyTest {
    private final Sketch sketch = TestRailway.sketch()
            .on("down")
            .mapped(0, 20, 0)
            .on("up")
            .mapped(0, 20, 20)
            .on("main")
            .mapped(0, 15, 5000);

    private static Position at(double km, double metresNorth, Integer accuracy) {
        return new Position(Degrees.of(metresNorth / 111_195), Degrees.of(km / 111.195), accuracy);
    }

    @Test
    void aPositionIsNearEveryTrackWithinTheDistance() {
        Geography earth = sketch.network().geography();
        assertThat(earth.near(at(7, -9, null), 30))
                .map(Geography.Nearest::place)
                .containsExactly(place("down", 7), place("up", 7));
        assertThat(earth.near(at(7, -11, null), 30))
                .map(Geography.Nearest::place)
                .containsExactly(place("down", 7));
        assertThat(earth.near(at(7, -31, null), 30)).isEmpty();
    }

    @Test
    void trackWithNoCoordinatesIsNotGuessedAt() {
        assertThat(sketch.network().geography().metresFrom(List.of(range("main", 14, 16)), at(15, 5000, null)))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"10.89,, false", "10.91,, true", "9.49,, true", "10.99, 100, false", "11.01, 100, true"})
    void aReadBackFarFromTheWorkIsWarnedOf(double km, Integer accuracy, boolean warned) {
        Job toa = new Scene(sketch).toa().authorised();
        ReadBack said = (ReadBack) toa.readBack().entry().command();
        assertThat(toa.send(
                                toa.holder,
                                new ReadBack(
                                        toa.id(),
                                        said.limits(),
                                        said.finish(),
                                        said.lastTraffic(),
                                        null,
                                        said.checks(),
                                        List.of(),
                                        at(km, 5000, accuracy)))
                        .ok()
                        .warnings()
                        .contains(Warning.Code.FAR_FROM_THE_WORK))
                .isEqualTo(warned);
    }

    @Test
    void aCircuitOffItsTrackIsRefused() {
        assertThatThrownBy(() -> sketch.on("down").circuit("9AT", 19, 21).network())
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("circuits[0]");
    }
}
