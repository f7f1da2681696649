package org.trackledger.api.input;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.input.Faults;
import org.trackledger.core.journal.format.Json;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.dataformat.yaml.YAMLFactory;
import tools.jackson.dataformat.yaml.YAMLParser;

/** Reads the three kinds of input: a command's body, a file, and a URL's parameters. */
public final class Documents {
    public static final int LARGEST_COMMAND_BYTES = 256 << 10;
    public static final int LARGEST_FILE_BYTES = 32 << 20;

    private static final int LARGEST_OUTLINED_BYTES = 4 << 20;
    private static final int DEEPEST_NESTING = 16;
    public static final int LONGEST_LIST_IN_A_COMMAND = 500;

    private static final StreamReadConstraints LIMITS = StreamReadConstraints.builder()
            .maxNestingDepth(DEEPEST_NESTING)
            .maxNameLength(Scalars.LONGEST_ID)
            .maxNumberLength(Scalars.LONGEST_ID)
            .maxStringLength(LARGEST_COMMAND_BYTES)
            .build();
    private static final JsonFactory JSON =
            JsonFactory.builder().streamReadConstraints(LIMITS).build();

    private Documents() {}

    public static Map<String, Object> command(byte[] json, List<Field> fields) {
        return command(json, fields, LONGEST_LIST_IN_A_COMMAND);
    }

    public static <T> T file(byte[] bytes, Class<T> type) {
        return file(bytes, type, KnownNames.NONE);
    }

    public static <T> T file(byte[] bytes, Class<T> type, KnownNames names) {
        return Records.of(type, file(bytes, Field.allOf(type), Dialect.ofAFile(names), new Faults()));
    }

    /** The first names at the top level, or none if it does not parse. */
    static List<String> topFields(byte[] bytes) {
        List<String> names = new ArrayList<>();
        try (JsonParser parser = parserOf(bytes)) {
            for (boolean object = parser.nextToken() == JsonToken.START_OBJECT;
                    object && names.size() < 100 && parser.nextName() != null;
                    parser.skipChildren()) {
                names.add(parser.currentName());
                parser.nextToken();
            }
            return names;
        } catch (JacksonException e) {
            return List.of();
        }
    }

    /** What has been made of a table or of railML. Each value is text, as in YAML. */
    public static <T> T tree(ObjectNode tree, Class<T> type, KnownNames names) {
        try (JsonParser parser = Json.MAPPER.treeAsTokens(tree)) {
            return Records.of(
                    type,
                    new Binder(parser, false, Integer.MAX_VALUE, Dialect.ofAFile(names))
                            .document(Field.allOf(type), new Faults()));
        }
    }

    /** Someone else's format, which may hold anything. */
    public static JsonNode json(byte[] bytes) {
        Faults faults = new Faults();
        try (JsonParser parser = JSON.createParser(ObjectReadContext.empty(), Text.ofFile(bytes))) {
            try {
                return requireNonNullElse(Json.MAPPER.readTree(parser), Json.MAPPER.missingNode());
            } catch (JacksonException e) {
                SyntaxFault.report(e, parser, faults);
            }
        }
        faults.throwIfAny();
        throw new BadInput("$", "is not JSON");
    }

    public static Map<String, Object> command(byte[] json, List<Field> fields, int longest) {
        try (JsonParser parser = JSON.createParser(ObjectReadContext.empty(), Text.reader(json))) {
            return new Binder(parser, true, longest, Dialect.STRICT).document(fields, new Faults());
        }
    }

    public static boolean isXml(byte[] bytes) {
        return Text.beginsWith(bytes, '<');
    }

    public static Map<String, Object> file(byte[] bytes, List<Field> fields, Dialect dialect, Faults faults) {
        try (JsonParser parser = parserOf(bytes)) {
            return new Binder(parser, !(parser instanceof YAMLParser), Integer.MAX_VALUE, dialect)
                    .document(fields, faults);
        }
    }

    public static LineIndex outline(byte[] bytes) {
        if (bytes.length > LARGEST_OUTLINED_BYTES) {
            throw new BadInput("$", "is larger than 4 MiB");
        }
        try (JsonParser parser = parserOf(bytes)) {
            return new LineIndex(parser);
        }
    }

    public static String text(byte[] bytes) {
        StringWriter text = new StringWriter();
        try {
            Text.ofFile(bytes).transferTo(text);
        } catch (IOException e) {
            throw new BadInput("$", "is not UTF-8 text, or has two encodings mixed: save it as UTF-8");
        }
        return text.toString();
    }

    /** A file is JSON if it begins with a brace, and otherwise YAML. */
    private static JsonParser parserOf(byte[] bytes) {
        return (Text.beginsWith(bytes, '{') ? JSON : yaml())
                .createParser(ObjectReadContext.empty(), Text.withPlainSpaces(Text.ofFile(bytes)));
    }

    public static Map<String, Object> parameters(
            Map<String, List<String>> parameters, List<Field> fields, Dialect dialect) {
        Faults faults = new Faults();
        ObjectNode object = Json.MAPPER.createObjectNode();
        parameters.forEach((name, values) -> {
            faults.at(name).require(values.size() == 1, "is given twice");
            object.put(name, values.get(0));
        });
        try (JsonParser parser = Json.MAPPER.treeAsTokens(object)) {
            return new Binder(parser, false, 0, dialect).document(fields, faults);
        }
    }

    private static TokenStreamFactory yaml() {
        return YAMLFactory.builder()
                .streamReadConstraints(LIMITS)
                .loadSettings(LoadSettings.builder()
                        .setCodePointLimit(LARGEST_FILE_BYTES)
                        .build())
                .build();
    }
}
