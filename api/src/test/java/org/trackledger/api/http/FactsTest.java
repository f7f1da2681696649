package org.trackledger.api.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.trackledger.api.fixture.Served;
import org.trackledger.api.fixture.WithServer;
import org.trackledger.core.admin.Scope;
import tools.jackson.databind.JsonNode;

class FactsTest extends WithServer {
    private static final String AT_DURRAN = "{" + Served.AT_DURRAN;

    @Test
    void aRestrictionListsWhoIsToBeWarnedAndPrintsAsAForm() {
        admin.post(
                        "trains/5166/report",
                        AT_DURRAN
                                + ", 'track': 'branch', 'km': 5, 'direction': 'DOWN', 'lengthMetres': 400, 'state': 'STANDING'}")
                .is(200);
        JsonNode imposed = admin.post(
                        "restrictions",
                        AT_DURRAN
                                + ", 'track': 'branch', 'from': 13, 'to': 13.2, 'speedKmh': 20, 'note': '<b>Flood</b>'}")
                .is(200)
                .get("restriction");
        String id = imposed.get("id").asString();
        assertThat(imposed.get("toWarn")).hasToString("[\"5166\"]");
        admin.post("trains/5166/warn", AT_DURRAN + ", 'restriction': '" + id + "', 'speedKmh': 20}")
                .is(200);
        JsonNode listed = admin.get("restrictions").is(200).at("/items/0");
        assertThat(listed.get("toWarn")).isEmpty();
        assertThat(listed.get("warned")).hasToString("[\"5166\"]");
        assertThat(admin.get("restrictions/" + id + "/form").text())
                .contains("Gilgowie Branch", "Stock Route level crossing", "20 km/h", "&lt;b&gt;Flood")
                .doesNotContain("<b>Flood");
        assertThat(admin.get("timeline?train=5166").text()).contains("warned train 5166 of " + id);
    }

    @Test
    void onlyAnAdminKeepsTheRegister() {
        byte[] lapsed =
                "{\"name\": \"Lee Tan\", \"competences\": [{\"kind\": \"TOA\", \"until\": \"2027-01-01T00:00:00Z\"}]}"
                        .getBytes(UTF_8);
        served.client("desk", List.of(), Scope.COMMAND, Scope.READ)
                .send("PUT", "people/po-9", lapsed)
                .is(403);
        admin.send("PUT", "people/po-9", lapsed).is(200);
        assertThat(admin.get("people").is(200).at("/items/0/name").asString()).isEqualTo("Lee Tan");
        assertThat(admin.post("authorities", Served.BRANCH_TOA.replace("po-7", "po-9"))
                        .is(409)
                        .at("/refusals/0/code")
                        .asString())
                .isEqualTo("NOT_COMPETENT");
    }

    @Test
    void anAuthorityListsTheLevelCrossingsInItsLimits() {
        assertThat(admin.get("authorities/" + served.request())
                        .is(200)
                        .get("levelCrossings")
                        .findValuesAsString("name"))
                .containsExactly("Stock Route");
    }
}
