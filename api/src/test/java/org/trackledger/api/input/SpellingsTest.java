package org.trackledger.api.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trackledger.core.fixture.Values.km;

import java.time.Instant;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackledger.core.network.DeviceId;

class SpellingsTest {
    private static final Dialect PERSON =
            new Dialect(java.time.ZoneId.of("UTC"), LocalDate.of(2026, 3, 3), null, WritingStyle.PERSON);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3 Mar 2026 | 00:00",
                "3rd March, 2026 14:00 | 14:00",
                "3-Mar-26 0406 | 04:06",
                "2026/03/03 1400 | 14:00",
                "2026/3/3 | 00:00",
                "0406 | 04:06",
                "406 | 04:06",
                "1400 hrs | 14:00",
                "2359 | 23:59"
            })
    void aTimeIsReadAsPeopleWriteIt(String written, String clock) {
        assertThat(PERSON.time(written)).isEqualTo("2026-03-03T" + clock + ":00Z");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2400", "1460", "14", "3 Marzipan 2026", "3 Mar 26", "2026/13/03"})
    void whatIsNoTimeIsQuoted(String written) {
        assertThatThrownBy(() -> Scalars.read(Instant.class, written, "at", PERSON))
                .hasMessageContaining("\"" + written + "\" must be a time");
    }

    @Test
    void aDayThatIsNotInItsMonthIsNamedAsThat() {
        assertThatThrownBy(() -> Scalars.read(Instant.class, "31 Feb 2026", "at", PERSON))
                .hasMessageContaining("\"31 Feb 2026\" is a day that its month does not have");
    }

    @Test
    void anExponentIsReadOnlyIfItShowsTheMetres() {
        assertThat(WritingStyle.PERSON.kilometrage("2.38500E+02")).isEqualTo(km(238.5));
        assertThatThrownBy(() -> WritingStyle.PERSON.kilometrage("2.3850E+02")).hasMessageContaining("rounded away");
    }

    @Test
    void aProgramsTextIsNeverRepeatedAndAPersonsShowsWhatCannotBeSeen() {
        assertThatThrownBy(() -> Scalars.read(Integer.class, "hunter2", "n")).hasMessageNotContaining("hunter2");
        assertThatThrownBy(() -> Scalars.read(DeviceId.class, "A\u200B1", "id", PERSON))
                .hasMessageContaining("\"A<U+200B>1\"");
    }

    @Test
    void aNameIsTheSameWhicheverWayItsAccentsAreEncodedButDigitsAreNotRunTogether() {
        assertThat(KnownNames.plain("Zoe\u0308 Dn Main")).isEqualTo(KnownNames.plain("zo\u00eb down-main"));
        assertThat(KnownNames.plain("1-12")).isNotEqualTo(KnownNames.plain("11-2"));
    }
}
