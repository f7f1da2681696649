package org.trackledger.api.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.trackledger.core.network.Kilometrage;

/** A kilometrage or a time reads as what was meant, or is refused. */
class WritingStylePropertyTest {
    private static final ZoneId SYDNEY = ZoneId.of("Australia/Sydney");
    private static final Dialect LOCAL = new Dialect(SYDNEY, LocalDate.of(2026, 3, 4), null, WritingStyle.PERSON);

    @Provide
    Arbitrary<String> scrawls() {
        return Arbitraries.of(
                        "0",
                        "1",
                        "12",
                        "27",
                        "270",
                        "512",
                        "2026",
                        "99999999999",
                        "٣",
                        ".",
                        ",",
                        "+",
                        "-",
                        "/",
                        ":",
                        " ",
                        "km",
                        "m",
                        "E",
                        "T",
                        "Z",
                        "pm")
                .list()
                .ofMaxSize(8)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "270512", tries = 500)
    void everyWayOfWritingAKilometrageReadsAlike(@ForAll @IntRange(min = 0, max = 2_000_000) int metres) {
        String plain = String.format(Locale.ROOT, "%d.%03d", metres / 1000, metres % 1000);
        for (String unit : List.of("", "km", " KM")) {
            for (String written :
                    List.of(plain, plain + "0", plain.replace('.', '+'), plain.replaceFirst("\\.?0{0,3}$", ""))) {
                assertThat(WritingStyle.PERSON.kilometrage(written + unit).metres())
                        .as(written)
                        .isEqualTo(metres);
            }
            assertThat(WritingStyle.DECIMAL_COMMA
                            .kilometrage(plain.replace('.', ',') + unit)
                            .metres())
                    .isEqualTo(metres);
        }
    }

    @Property(seed = "270512", tries = 200)
    void aCommaThatCouldMarkThousandsIsRefused(@ForAll @IntRange(min = 1000, max = 999_999) int metres) {
        assertThatThrownBy(() -> WritingStyle.PERSON.kilometrage(String.format(Locale.ROOT, "%,d", metres)))
                .hasMessageContaining("ambiguous");
    }

    @Property(seed = "270512", tries = 5000)
    void whatIsTakenForAKilometrageIsTheNumberThatWasWritten(@ForAll("scrawls") String written) {
        Kilometrage read;
        try {
            read = WritingStyle.PERSON.kilometrage(written);
        } catch (IllegalArgumentException refused) {
            assertThat(refused).isExactlyInstanceOf(IllegalArgumentException.class);
            return;
        }
        assertThat(BigDecimal.valueOf(read.metres(), 3))
                .isEqualByComparingTo(written.replaceAll("km| ", "").replaceAll("[,+]", "."));
    }

    @Property(seed = "20260405", tries = 500)
    void everyWayOfWritingATimeReadsAlikeUnlessTheClocksRepeatIt(@ForAll("moments") Instant moment) {
        ZonedDateTime local = moment.atZone(SYDNEY);
        boolean repeated =
                SYDNEY.getRules().getValidOffsets(local.toLocalDateTime()).size() > 1;
        for (String form : List.of(
                "uuuu-MM-dd'T'HH:mm",
                "uuuu-MM-dd H:mm:ss",
                "d/M/uuuu h:mm a",
                "dd.MM.uuuu, HH:mm",
                "d-MM-uuuu h:mma")) {
            String written = DateTimeFormatter.ofPattern(form, Locale.ROOT).format(local);
            if (repeated) {
                assertThatThrownBy(() -> LOCAL.time(written)).hasMessageContaining("ambiguous");
            } else {
                assertThat(LOCAL.time(written)).as(written).isEqualTo(moment);
            }
        }
        assertThat(LOCAL.time(local.toOffsetDateTime().toString())).isEqualTo(moment);
    }

    /** Any minute of a year, and as often one near a change of the clocks. */
    @Provide
    Arbitrary<Instant> moments() {
        return Arbitraries.oneOf(
                minutesAfter("2026-01-01T00:00:00Z", 365 * 24 * 60),
                minutesAfter("2026-04-04T14:00:00Z", 240),
                minutesAfter("2026-10-03T14:00:00Z", 240));
    }

    private static Arbitrary<Instant> minutesAfter(String start, int most) {
        return Arbitraries.longs()
                .between(0, most)
                .map(minutes -> Instant.parse(start).plusSeconds(60 * minutes));
    }

    @Property(seed = "20260405", tries = 3000)
    void whatIsTakenForATimeHasTheMinutesThatWereWritten(@ForAll("scrawls") String scrawl, @ForAll boolean dated) {
        String written = (dated ? "4/3/2026 " : "") + scrawl;
        Instant read;
        try {
            read = LOCAL.time(written);
        } catch (IllegalArgumentException refused) {
            assertThat(refused).isExactlyInstanceOf(IllegalArgumentException.class);
            return;
        }
        if (written.matches("\\d{12,13}")) {
            assertThat(read.toEpochMilli()).isEqualTo(Long.parseLong(written));
            return;
        }
        Matcher clock = Pattern.compile(
                        written.contains(":") || !scrawl.matches(" *\\d{3,4}\\D*") ? "\\d:(\\d\\d)" : "(\\d\\d)\\D*$")
                .matcher(written);
        assertThat(read.atZone(SYDNEY).getMinute()).isEqualTo(clock.find() ? Integer.parseInt(clock.group(1)) : 0);
    }
}
