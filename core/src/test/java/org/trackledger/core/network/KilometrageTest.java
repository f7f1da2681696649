package org.trackledger.core.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KilometrageTest {
    @ParameterizedTest
    @CsvSource({
        "270.512,270512",
        "270.512km,270512",
        "270.5 km,270500",
        "28,28000",
        "0.001,1",
        "12.3400,12340",
        "-0.250,-250"
    })
    void readsToTheMetre(String text, int metres) {
        assertThat(Kilometrage.parse(text).metres()).isEqualTo(metres);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "km", "270.5123", "270,512", "1e3", "270.", "100000", "NaN", "270.512m"})
    void refusesWhatItWouldHaveToGuess(String text) {
        assertThatThrownBy(() -> Kilometrage.parse(text)).hasMessageContaining("to the metre");
    }

    @Property(seed = "1", tries = 300)
    void readsWhatItWrites(
            @ForAll @net.jqwik.api.constraints.IntRange(min = -99_999_999, max = 99_999_999) int metres) {
        Kilometrage km = new Kilometrage(metres);
        assertThat(Kilometrage.parse(km.toString())).isEqualTo(km);
    }
}
