package org.trackledger.core.journal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.JacksonException;

class QuickInstantsTest {
    @Test
    void everyInstantReadsBackAsItWasWritten() {
        Random random = new Random(1);
        Stream<Instant> edges = Stream.of(
                        "0000-01-01T00:00:00Z",
                        "-0001-12-31T23:59:59Z",
                        "9999-12-31T23:59:59.999999999Z",
                        "+10000-01-01T00:00:00Z",
                        "2028-02-29T00:00:00.010Z")
                .map(Instant::parse);
        Stream<Instant> others = Stream.generate(() -> Instant.ofEpochMilli(random.nextLong() >> random.nextInt(12, 32))
                        .plusNanos(random.nextInt(3) * 500L))
                .limit(2000);

        Stream.concat(edges, others)
                .forEach(moment -> assertThat(
                                Json.MAPPER.readValue(Json.MAPPER.writeValueAsString(moment), Instant.class))
                        .isEqualTo(moment));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"2026-03-01T21:00:00+11:00\"", "\"2026-03-01T10:00:00+0000\"", "1772359200"})
    void jacksonsOtherFormsAreStillRead(String json) {
        assertThat(Json.MAPPER.readValue(json, Instant.class)).isEqualTo("2026-03-01T10:00:00Z");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-02-30T00:00:00Z",
                "2026-03-01T10:00:00",
                "2026-03-01",
                "2026-03-01T10:00:00Zx",
                "2026-03-01T10:00:00.",
                "soon"
            })
    void whatIsNoInstantIsRefusedAsJacksonWould(String text) {
        String json = "\"" + text + "\"";
        assertThatThrownBy(() -> Json.MAPPER.readValue(json, Instant.class)).isInstanceOf(JacksonException.class);
    }
}
