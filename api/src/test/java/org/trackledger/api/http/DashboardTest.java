package org.trackledger.api.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackledger.api.fixture.Http;
import org.trackledger.api.fixture.Served;
import org.trackledger.api.fixture.WithServer;

class DashboardTest extends WithServer {
    @BeforeAll
    static void anIncursion() {
        served.issued();
        served.clock.advance(Duration.ofMinutes(150));
        served.onTheBranch("=1+1", 5);
    }

    @Test
    void aReportIsDividedByTheNetworksClock() {
        assertThat(admin.get("reports/occupancy?by=hour&from=2027-03-03T12:00")
                        .is(200)
                        .get("items")
                        .valueStream()
                        .map(row -> row.get("period").asString() + " " + row.get("trackHours")))
                .containsExactly("2027-03-03T01:00:00Z 1.0", "2027-03-03T02:00:00Z 1.0", "2027-03-03T03:00:00Z 0.5");
        assertThat(admin.get("reports/alarms?by=week&from=2027-03-03&format=csv")
                        .text())
                .startsWith("kind,raised,acknowledged,period\r\nINCURSION,1,0,2027-03-01T00:00:00+11:00");
        assertThat(admin.get("reports/alarms?by=hour&from=2026-01-01").faults())
                .singleElement()
                .asString()
                .contains("1000 periods");
    }

    @ParameterizedTest
    @CsvSource({"authorities, Alex Moran", "alarms, INCURSION", "timeline, TOA-000001"})
    void aListComesAsCsv(String list, String cell) {
        Http.Answer answer = admin.get(list + "?format=csv");
        assertThat(answer.header("Content-Type")).startsWith("text/csv");
        assertThat(answer.text()).contains(cell).doesNotContain(",=1+1");
    }

    @Test
    void aPageOfCsvSaysWhereTheNextBegins() {
        assertThat(admin.get("timeline?format=csv&limit=2").header("Trackledger-Next"))
                .isEqualTo(admin.get("timeline?limit=2").is(200).get("next").asString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"2027-03-03T02:00:00%2B0000", "2027-03-03T02:00:00+0000", "1804039200000"})
    void aTimeIsTakenAsDashboardsWriteIt(String time) {
        assertThat(admin.get("reports/alarms?from=" + time).is(200).get("from").asString())
                .isEqualTo("2027-03-03T02:00:00Z");
    }

    @Test
    void aLargeAnswerIsCompressedForWhoeverAsks() throws IOException {
        Http.Answer answer = admin.get("/v3/api-docs", "Accept-Encoding", "gzip");
        assertThat(new GZIPInputStream(
                                new ByteArrayInputStream(answer.response().body()))
                        .readAllBytes())
                .isEqualTo(admin.get("/v3/api-docs").response().body());
    }

    @Test
    void onlyANamedOriginMayReadFromABrowser() {
        String allow = "Access-Control-Allow-Origin";
        assertThat(admin.as(null)
                        .send(
                                "OPTIONS",
                                "occupancy",
                                new byte[0],
                                "Origin",
                                Served.DASHBOARD,
                                "Access-Control-Request-Method",
                                "GET",
                                "Access-Control-Request-Headers",
                                "authorization")
                        .header(allow))
                .isEqualTo(Served.DASHBOARD);
        assertThat(admin.get("occupancy", "Origin", Served.DASHBOARD).header(allow))
                .isEqualTo(Served.DASHBOARD);
        assertThat(admin.get("occupancy", "Origin", "https://other.example.org").header(allow))
                .isNull();
    }

    @Test
    void aTimeIsTakenInTheFormThatMessagesGiveIt() {
        assertThat(admin.get("reports/occupancy?by=hour&from=2027-03-03%2013:00:00%20%2B11:00")
                        .is(200)
                        .at("/items/0/period")
                        .asString())
                .isEqualTo("2027-03-03T02:00:00Z");
        assertThat(admin.get("reports/occupancy?from=2027-02-30").faults())
                .singleElement()
                .asString()
                .contains("a day that its month does not have");
    }
}
