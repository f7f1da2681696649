package org.trackledger.api.http;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.trackledger.api.fixture.Http;
import org.trackledger.api.fixture.WithServer;
import org.trackledger.core.journal.format.Json;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Sends the document's own examples, and holds every answer to the document's schemas. */
class OpenApiTest extends WithServer {
    private final JsonNode document = admin.as(null).get("/v3/api-docs").is(200);

    private record Operation(String method, String path, JsonNode spec) {}

    private List<Operation> operations() {
        return document.get("paths")
                .propertyStream()
                .flatMap(path -> path.getValue()
                        .propertyStream()
                        .map(method -> new Operation(
                                method.getKey().toUpperCase(Locale.ROOT), path.getKey(), method.getValue())))
                .toList();
    }

    private void assertConforms(JsonNode value, JsonNode schema) {
        ObjectNode root = ((ObjectNode) schema.deepCopy()).set("components", document.get("components"));
        assertThat(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                        .getSchema(root)
                        .validate(value))
                .as("%s", value)
                .isEmpty();
    }

    private Http.Answer send(Operation operation, String query) {
        JsonNode body = operation.spec().at("/requestBody/content/application~1json");
        if (!body.isMissingNode()) {
            assertConforms(body.get("example"), body.get("schema"));
        }
        String path = operation
                .path()
                .replace("{authority}", "TOA-000001")
                .replace("{train}", "3822")
                .replace("{desk}", "durran")
                .replace("/alarms/{id}", "/alarms/TOA-000001-OVERDUE")
                .replace("{id}", "RST-000001");
        Http.Answer answer = admin.send(
                operation.method(),
                path + query,
                body.isMissingNode() ? new byte[0] : Json.MAPPER.writeValueAsBytes(body.get("example")));
        assertThat(answer.status()).as("%s %s", path, answer.text()).isIn(200, 201, 409);
        JsonNode response = operation.spec().at("/responses/" + answer.status());
        JsonNode content = (response.has("$ref")
                        ? document.at(response.get("$ref").asString().substring(1))
                        : response)
                .get("content");
        assertConforms(answer.is(answer.status()), content.iterator().next().get("schema"));
        return answer;
    }

    @Test
    void theExamplesTakeAToaThroughItsLifeAndEveryAnswerConforms() {
        Map<String, Operation> byName = operations().stream()
                .collect(toMap(operation -> operation.spec().get("operationId").asString(), operation -> operation));
        for (String step : List.of(
                "request",
                "report",
                "confer",
                "block",
                "assure",
                "sight-train",
                "authorise",
                "read-back",
                "issue",
                "acknowledge",
                "take-staff",
                "place-protection",
                "start-work",
                "request-extension",
                "extend",
                "remove-protection",
                "return-staff",
                "fulfil",
                "confirm-fulfilment",
                "unblock")) {
            assertThat(send(byName.get(step), "").status()).as(step).isNotEqualTo(409);
            send(byName.get("list-occupancy"), "");
        }
        for (Operation operation : operations()) {
            if (operation.spec().has("requestBody")) {
                send(operation, operation.path().matches(".*(plans|preview)") ? "" : "?dryRun=true");
            } else if (operation.spec().at("/responses/200/content").has("application/json")) {
                send(
                        operation,
                        operation.path().endsWith("inclusion")
                                ? "?position=2"
                                : operation.path().endsWith("consistency") ? "?from=2" : "");
            }
        }
    }

    @Test
    void everyReferenceResolves() {
        assertThat(document.findValuesAsString("$ref"))
                .isNotEmpty()
                .allMatch(reference -> !document.at(reference.substring(1)).isMissingNode());
    }
}
