package org.trackledger.api.http;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.util.StringUtils;
import org.trackledger.api.input.Field;
import org.trackledger.api.table.Workbook;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.journal.format.Json;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** The OpenAPI document: its shapes come from the routes, and its words and examples from {@code openapi.yaml}. */
final class OpenApi {
    private final List<Route> routes;
    private final ObjectNode document =
            (ObjectNode) new YAMLMapper().readTree(requireNonNull(OpenApi.class.getResourceAsStream("/openapi.yaml")));
    private final JsonNode operations = document.remove("x-operations");
    private final Schemas schemas = new Schemas(document.remove("x-glossary"), document.remove("x-events"));

    OpenApi(List<Route> routes) {
        this.routes = routes;
    }

    ObjectNode document() {
        // Bodies come first, so that a record which is both sent and answered has the limits of what is sent.
        routes.stream().flatMap(route -> Stream.ofNullable(route.body())).forEach(schemas::of);
        for (Route route : routes) {
            document.withObjectProperty("paths")
                    .withObjectProperty(Route.BASE + route.path())
                    .set(route.method().name().toLowerCase(Locale.ROOT), operation(route));
        }
        schemas.of(Problem.class);
        document.withObjectProperty("components").withObjectProperty("schemas").setAll(schemas.all());
        return document;
    }

    private ObjectNode operation(Route route) {
        JsonNode words = operations
                .optional(route.name())
                .orElseThrow(
                        () -> new IllegalStateException("openapi.yaml has no summary or example for " + route.name()));
        ObjectNode operation = Json.MAPPER
                .createObjectNode()
                .put("operationId", route.name())
                .put("summary", words.required("summary").asString())
                .put(
                        "description",
                        Stream.of(
                                        ProceduresRoute.whoTakes(route.name()),
                                        words.path("description").asString(""),
                                        "Needs the " + Lists.inWords(route.scopes(), "or") + " scope.")
                                .filter(sentence -> !sentence.isEmpty())
                                .collect(joining(" ")));
        operation.putArray("tags").add(StringUtils.tokenizeToStringArray(route.path(), "/")[0]);
        ArrayNode parameters = operation.putArray("parameters");
        route.parameters().forEach(field -> parameters.add(parameter(field, route.isInPath(field) ? "path" : "query")));
        if (route.isCommand()) {
            parameters.add(
                    parameter(new Field(CommandRoutes.IDEMPOTENCY_KEY, String.class, Field.Presence.OPTIONAL), "header")
                            .set("schema", schemas.of(String.class).put("maxLength", CommandRoutes.LONGEST_KEY)));
            if (route.path().matches("/network|/authorities/.+")) {
                parameters.add(
                        parameter(new Field(HttpHeaders.IF_MATCH, String.class, Field.Presence.OPTIONAL), "header"));
            }
        } else if (route.isStream()) {
            parameters.add(
                    parameter(new Field(EntryStream.LAST_EVENT_ID, Long.class, Field.Presence.OPTIONAL), "header"));
        }
        Route.Body body = route.body();
        if (body != null) {
            ObjectNode content =
                    operation.putObject("requestBody").put("required", true).putObject("content");
            for (String type : body.mediaTypes()) {
                ObjectNode form = content.putObject(type);
                // Bytes have no schema.
                if (!type.equals(Workbook.MEDIA_TYPE)) {
                    form.set("schema", schemas.of(body)).set("example", words.required("example"));
                }
            }
        }
        return operation.set("responses", responses(route, words));
    }

    private ObjectNode responses(Route route, JsonNode words) {
        ObjectNode responses = Json.MAPPER.createObjectNode();
        Route.Answer answer = route.answer();
        ObjectNode success = responses
                .putObject(Integer.toString(answer.status().value()))
                .put("description", route.isCommand() ? "Accepted, and durable" : "The answer");
        ObjectNode content = success.putObject("content")
                .putObject(answer.mediaType())
                .set("schema", route.isStream() ? schemas.anyOf(EntryStream.PAYLOADS) : schemas.of(answer.type()));
        if (ReadRoutes.hasCsv(answer.type())) {
            success.withObjectProperty("content")
                    .putObject(Csv.TYPE.toString())
                    .set("schema", schemas.of(String.class));
        }
        words.optional("answer").ifPresent(example -> content.set("example", example));
        if (answer.status() == HttpStatus.CREATED) {
            responses.set("200", success.deepCopy().put("description", "A dry run that would be accepted"));
        }
        responses.putObject("400").put("$ref", "#/components/responses/BadInput");
        if (route.body() != null) {
            responses.putObject("409").put("$ref", "#/components/responses/Refused");
        }
        responses.putObject("503").put("$ref", "#/components/responses/Unavailable");
        responses.putObject("default").put("$ref", "#/components/responses/Problem");
        return responses;
    }

    private ObjectNode parameter(Field field, String in) {
        ObjectNode parameter = Json.MAPPER
                .createObjectNode()
                .put("name", field.name())
                .put("in", in)
                .put("required", field.presence() == Field.Presence.REQUIRED);
        schemas.meaningOf(field).ifPresent(meaning -> parameter.put("description", meaning));
        return parameter.set("schema", Constraints.on(schemas.of(field.type()), field, Integer.MAX_VALUE));
    }
}
