package org.trackledger.api.network;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trackledger.core.fixture.Values.km;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackledger.core.fixture.TestRailway;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.network.Coordinate;
import org.trackledger.core.network.Degrees;
import org.trackledger.core.network.TrackId;

class GeoJsonTest {
    private static List<Coordinate> read(String properties, String type, String coordinates) {
        return GeoJson.addedTo(
                        TestRailway.sketch().layout(),
                        ("{'type': 'FeatureCollection', 'features': [{'type': 'Feature', 'properties': {" + properties
                                        + "}, 'geometry': {'type': '" + type + "', 'coordinates': " + coordinates
                                        + "}}]}")
                                .replace('\'', '"')
                                .getBytes(UTF_8))
                .coordinates();
    }

    @Test
    void aLinesKilometrageIsSharedOutByLength() {
        assertThat(read("'track': 'spur'", "LineString", "[[150, 0], [150, -0.027], [150, -0.108, 30]]"))
                .map(Coordinate::km)
                .containsExactly(km(0), km(3), km(12));
    }

    @Test
    void aPointNamesItsKilometrage() {
        assertThat(read("'track': 'spur', 'km': 1.5", "Point", "[151.2, -33.9]"))
                .containsExactly(new Coordinate(new TrackId("spur"), km(1.5), Degrees.of(-33.9), Degrees.of(151.2)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'track': 'spur', 'km': 1 | Point | [-33.9, 151.2] | not a longitude and then a latitude",
                "'track': 'spur', 'km': 13 | Point | [151.2, -33.9] | 13.000 is not on",
                "'track': 'spurt', 'km': 1 | Point | [151.2, -33.9] | there is no track spurt",
                "'track': 'spur' | LineString | [[150, 0], [150, -0.01]] | is 1112 m long",
                "'track': 'spur' | Polygon | [] | is a Polygon"
            })
    void whatCannotBeThatTrackIsRefusedByName(String properties, String type, String coordinates, String cause) {
        assertThatThrownBy(() -> read(properties, type, coordinates))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll("features[0]", cause);
    }
}
