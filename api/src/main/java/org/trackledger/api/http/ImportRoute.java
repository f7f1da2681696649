package org.trackledger.api.http;

import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.function.ServerResponse;
import org.trackledger.api.input.Documents;
import org.trackledger.api.input.Field;
import org.trackledger.api.input.Scalars;
import org.trackledger.api.network.CheckedNetwork;
import org.trackledger.api.network.NetworkFile;
import org.trackledger.api.railml.NetworkDraft;
import org.trackledger.api.railml.RailMl;
import org.trackledger.api.railml.Supplement;
import org.trackledger.core.admin.Scope;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.input.Within;
import org.trackledger.core.journal.format.Json;
import org.trackledger.core.network.Layout;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** What {@code trackledger network import} does, for a browser. It records nothing. */
final class ImportRoute {
    private static final int MOST_FILES = 32;

    public record Upload(
            @Within(least = 1, most = MOST_FILES) List<UploadedFile> files) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record UploadedFile(String name, byte[] base64) {}

    /**
     * @param network absent while anything is {@code todo}
     * @param supplement for a railML file that came without one: YAML with every open question in it
     */
    public record Imported(
            @Nullable Layout network,
            List<String> notes,
            List<String> todo,
            @Nullable String supplement) {}

    private ImportRoute() {}

    static Route route() {
        return new Route(
                "import-network",
                HttpMethod.POST,
                "/network/import",
                Set.of(Scope.ADMIN),
                List.of(),
                new Route.Body("ImportBody", Field.allOf(Upload.class), List.of(MediaType.APPLICATION_JSON_VALUE)),
                Route.Answer.json(Imported.class),
                exchange ->
                        Exchange.json(ServerResponse.ok(), imported(sourcesIn(PreviewRoute.networkBody(exchange)))));
    }

    private static Imported imported(List<CheckedNetwork.Source> sources) {
        List<CheckedNetwork.Source> others = Lists.without(sources, source -> Documents.isXml(source.bytes()));
        if (others.size() == sources.size()) {
            return new Imported(CheckedNetwork.of(sources).network().layout(), List.of(), List.of(), null);
        } else if (sources.size() - others.size() > 1 || others.size() > 1) {
            throw new BadInput("files", "may have one railML file and its supplement, and nothing else with them");
        }
        CheckedNetwork.Source railMl = Lists.without(sources, others::contains).get(0);
        Supplement supplement = others.isEmpty()
                ? Supplement.NONE
                : others.get(0).read(bytes -> Documents.file(bytes, Supplement.class));
        NetworkDraft draft = railMl.read(bytes -> RailMl.draft(bytes, supplement));
        return new Imported(
                draft.todo().isEmpty()
                        ? railMl.read(any -> Objects.requireNonNull(
                                        NetworkFile.read(draft.tree()).network())
                                .layout())
                        : null,
                draft.remarks(),
                draft.todo(),
                others.isEmpty() ? draft.startingSupplement() : null);
    }

    /** Not by the binder, whose limit on a text is far below a file's size. */
    private static List<CheckedNetwork.Source> sourcesIn(byte[] body) {
        try {
            JsonNode files = Json.MAPPER.readTree(body).path("files");
            if (!files.isArray() || files.isEmpty() || files.size() > MOST_FILES) {
                throw new BadInput("files", "must be a list of 1 to " + MOST_FILES + " files");
            }
            return files.valueStream()
                    .map(file -> new CheckedNetwork.Source(
                            Scalars.read(String.class, file.required("name").stringValue(""), "files.name"),
                            Base64.getDecoder().decode(file.required("base64").stringValue(""))))
                    .toList();
        } catch (JacksonException | IllegalArgumentException e) {
            throw new BadInput("files", "must be JSON, with a `name` and `base64` for each file");
        }
    }
}
