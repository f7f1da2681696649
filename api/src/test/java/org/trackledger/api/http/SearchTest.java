package org.trackledger.api.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.trackledger.api.fixture.WithServer;
import tools.jackson.databind.JsonNode;

class SearchTest extends WithServer {
    @BeforeAll
    static void anIncident() {
        served.issued();
        served.onTheBranch("3822", 5);
        served.onTheBranch("3822", 5.5);
    }

    private static List<String> commandsFor(String query) {
        return admin.get("search?q=" + query).is(200).findValuesAsString("command");
    }

    @Test
    void itFindsATrainAPersonAPlaceAnAlarmOrWordsWithAlarmsFirst() {
        assertThat(commandsFor("3822")).containsExactly("report");
        assertThat(commandsFor("lindq")).containsExactly("authorise");
        assertThat(commandsFor("gilgowie+branch")).containsExactly("report", "request");
        assertThat(commandsFor("alarm+INCURSION")).containsExactly("report");
        assertThat(commandsFor("ra%C3%ADl")).containsExactly("report", "request");
        assertThat(commandsFor("toa-000001"))
                .containsExactly("report", "issue", "authorise", "assure", "block", "request");
    }

    @Test
    void itPagesAndTakesNothingForSyntax() {
        JsonNode first = admin.get("search?q=toa&limit=2").is(200);
        assertThat(commandsFor("toa&after=" + first.get("next").asString()))
                .containsExactly("authorise", "assure", "block", "request");
        assertThat(commandsFor("%22rail%22+NOT+(x*")).isEmpty();
        assertThat(admin.get("search?q=%22*").faults()).containsExactly("q: must have from 1 to 12 words or numbers");
    }

    @Test
    void authoritiesAreFoundByWhatAReportCounts() {
        assertThat(admin.get("authorities?line=gilgowie&controlArea=plains&overran=false")
                        .is(200)
                        .get("items"))
                .hasSize(1);
        assertThat(admin.get("authorities?line=western").is(200).get("items")).isEmpty();
        assertThat(admin.get("authorities?overran=true").is(200).get("items")).isEmpty();
        served.clock.advance(Duration.ofHours(5));
        assertThat(admin.get("authorities?overran=true").is(200).get("items")).hasSize(1);
    }
}
