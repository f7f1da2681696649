package org.trackledger.api.http;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.trackledger.api.fixture.Http;
import org.trackledger.api.fixture.WithServer;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.journal.format.Json;
import org.trackledger.core.journal.format.Vocabulary;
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

    private static String pathOf(Operation operation) {
        return operation
                .path()
                .replace("{authority}", "TOA-000001")
                .replace("{train}", "3822")
                .replace("{desk}", "durran")
                .replace("/alarms/{id}", "/alarms/TOA-000001-OVERDUE")
                .replace("{id}", "RST-000001");
    }

    private Http.Answer send(Operation operation, String query) {
        JsonNode body = operation.spec().at("/requestBody/content/application~1json");
        if (!body.isMissingNode()) {
            assertConforms(body.get("example"), body.get("schema"));
        }
        String path = pathOf(operation);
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
                send(operation, operation.path().matches(".*(plans|preview|import)") ? "" : "?dryRun=true");
            } else if (operation.spec().at("/responses/200/content").has("application/json")) {
                send(
                        operation,
                        operation.path().endsWith("inclusion")
                                ? "?position=2"
                                : operation.path().endsWith("consistency")
                                        ? "?from=2"
                                        : operation.path().endsWith("search") ? "?q=moran" : "");
            }
        }
    }

    @Test
    void everyReferenceResolves() {
        assertThat(document.findValuesAsString("$ref"))
                .isNotEmpty()
                .allMatch(reference -> !document.at(reference.substring(1)).isMissingNode());
    }

    /** `npm run check` generates the console's types from this copy. */
    @Test
    void itIsWrittenOutForTheTypeChecker() throws IOException {
        Path copy = Files.writeString(Path.of("target/openapi.json"), document.toPrettyString());

        assertThat(Json.MAPPER.readTree(copy)).isEqualTo(document);
    }

    @Test
    void everyEventIsDescribedAndTheStreamsPayloadsAreTyped() {
        assertThat(document.at("/components/schemas/Event/oneOf").findValuesAsString("$ref"))
                .hasSameSizeAs(Vocabulary.EVENTS)
                .allSatisfy(reference -> assertThat(document.at(reference.substring(1) + "/description")
                                .asString())
                        .endsWith("."));
        assertThat(document.at("/paths/~1api~1v1~1entries~1stream/get/responses/200/content/text~1event-stream/schema")
                        .findValuesAsString("$ref"))
                .map(reference -> reference.substring(reference.lastIndexOf('/') + 1))
                .containsExactly("Entry", "Notice", "AlarmView");
    }

    @Test
    void whatIsPastAStatedLimitIsRefusedByItsFieldAndWhatIsAtOneIsNot() {
        send(
                operations().stream()
                        .filter(operation -> operation.method().equals("POST")
                                && operation.path().endsWith("/authorities"))
                        .findFirst()
                        .orElseThrow(),
                "");
        Set<String> tried = new HashSet<>();
        for (Operation operation : Lists.without(
                operations(), any -> !any.method().equals("POST") || any.path().matches(".*(plans|preview|import)"))) {
            JsonNode body = operation.spec().at("/requestBody/content/application~1json");
            document.at(body.at("/schema/$ref").asString().substring(1))
                    .get("properties")
                    .forEachEntry((field, schema) -> {
                        JsonNode example = body.get("example");
                        for (String keyword : List.of("minimum", "maximum", "maxLength", "minItems", "maxItems")) {
                            if (schema.has(keyword) && (example.has(field) || !keyword.endsWith("Items"))) {
                                int limit = schema.get(keyword).asInt();
                                String words = keyword.equals("minItems") ? "at least" : Integer.toString(limit);
                                assertThat(faultsWith(
                                                operation,
                                                field,
                                                sized(
                                                        keyword,
                                                        limit + (keyword.startsWith("min") ? -1 : 1),
                                                        example.path(field))))
                                        .as("%s %s %s", operation.path(), field, keyword)
                                        .anyMatch(fault -> fault.contains(words));
                                assertThat(faultsWith(operation, field, sized(keyword, limit, example.path(field))))
                                        .as("%s %s %s", operation.path(), field, keyword)
                                        .noneMatch(fault -> fault.matches(".*(must be from|at most|at least).*"));
                                tried.add(keyword);
                            }
                        }
                    });
        }
        assertThat(tried).hasSize(5);
    }

    private static Object sized(String keyword, int size, JsonNode example) {
        return keyword.endsWith("Items")
                ? Collections.nCopies(size, example.get(0))
                : keyword.equals("maxLength") ? "x".repeat(size) : size;
    }

    private List<String> faultsWith(Operation operation, String field, Object value) {
        ObjectNode body = (ObjectNode) operation
                .spec()
                .at("/requestBody/content/application~1json/example")
                .deepCopy();
        Http.Answer answer = admin.send(
                operation.method(),
                pathOf(operation) + "?dryRun=true",
                Json.MAPPER.writeValueAsBytes(body.set(field, Json.MAPPER.valueToTree(value))));
        return answer.is(answer.status())
                .path("errors")
                .valueStream()
                .filter(error -> error.get("path").asString().equals(field))
                .map(error -> error.get("message").asString())
                .toList();
    }
}
