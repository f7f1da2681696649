package org.trackledger.api.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trackledger.api.fixture.Http;
import org.trackledger.api.fixture.WithServer;
import org.trackledger.core.admin.Scope;
import tools.jackson.databind.JsonNode;

class BatchRouteTest extends WithServer {
    private static String report(String train, String track, String more) {
        return "{'train': '" + train + "', 'track': '" + track
                + "', 'km': 20, 'direction': 'DOWN', 'lengthMetres': 400, 'state': 'MOVING'" + more + "}";
    }

    private static String batch(String more, String... reports) {
        return "{'actor': {'id': 'feed', 'name': 'Feed'}, " + more + "'reports': [" + String.join(",", reports) + "]}";
    }

    @Test
    void aBadReportIsNamedAndLosesNoOther() {
        JsonNode answer = served.client("feed", List.of(), Scope.REPORT)
                .post(
                        "trains/reports",
                        batch(
                                "",
                                report("A1", "branch", ""),
                                report("A2", "brunch", ""),
                                "7",
                                report("A3", "branch", ", 'speed': 3"),
                                report("A4", "branch", ", 'occurredAt': '2027-03-03T00:59:00+0000'")))
                .is(200);
        assertThat(answer.get("rejected")
                        .valueStream()
                        .map(one -> one.get("index").asInt()))
                .containsExactly(1, 2, 3);
        assertThat(answer.at("/rejected/0/errors/0/message").asString()).contains("brunch");
        assertThat(admin.get("trains").text()).contains("\"A1\"", "\"A4\"").doesNotContain("\"A2\"", "\"A3\"");
    }

    @Test
    void aThousandAreTakenAndOneMoreIsNot() {
        String[] many = Collections.nCopies(1001, report("B1", "branch", "")).toArray(String[]::new);
        assertThat(admin.post("trains/reports", batch("", many)).faults())
                .singleElement()
                .asString()
                .contains("reports", "1000");
        assertThat(admin.post("trains/reports", batch("", Arrays.copyOf(many, 1000)))
                        .is(200)
                        .get("rejected"))
                .isEmpty();
    }

    @Test
    void aRetryGetsTheFirstAnswer() {
        String body = batch("", report("C1", "branch", ""), report("C2", "brunch", ""));
        JsonNode first =
                admin.post("trains/reports", body, "Idempotency-Key", "k").is(200);
        assertThat(admin.post("trains/reports", body, "Idempotency-Key", "k").is(200))
                .isEqualTo(first);
        admin.post("trains/reports", body.replace("C1", "C3"), "Idempotency-Key", "k")
                .is(422);
    }

    @Test
    void aFeedThatBreaksItsPromiseIsAnAlarmUntilItIsHeardAgain() {
        Http feed = served.client("promising", List.of(), Scope.REPORT);
        feed.post("trains/reports", batch("'advisory': true, 'nextWithinSeconds': 60, "))
                .is(200);
        assertThat(admin.get("alarms").text()).doesNotContain("FEED_SILENT");
        served.clock.advance(Duration.ofSeconds(61));
        assertThat(admin.get("alarms").text()).contains("FEED_SILENT", "promising");
        assertThat(admin.get("/actuator/prometheus").text()).containsPattern("trackledger_feeds_silent\\S* 1");
        feed.post("trains/reports", batch("")).is(200);
        assertThat(admin.get("alarms").text()).doesNotContain("FEED_SILENT");
    }
}
