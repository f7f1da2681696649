package org.trackledger.api.input;

import java.util.List;
import java.util.Map;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.trackledger.core.input.Faults;
import org.trackledger.core.journal.format.Json;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.dataformat.yaml.YAMLFactory;

/** Reads the three kinds of input: a command's body, a file, and a URL's parameters. */
public final class Documents {
    public static final int LARGEST_COMMAND_BYTES = 256 << 10;
    public static final int LARGEST_FILE_BYTES = 32 << 20;

    private static final int DEEPEST_NESTING = 16;
    private static final int LONGEST_LIST_IN_A_COMMAND = 500;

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
        try (JsonParser parser = JSON.createParser(ObjectReadContext.empty(), Text.reader(json))) {
            return new Binder(parser, true, LONGEST_LIST_IN_A_COMMAND).document(fields, new Faults());
        }
    }

    /** A file is JSON if it begins with a brace, and otherwise YAML. */
    public static <T> T file(byte[] bytes, Class<T> type) {
        boolean json = Text.beginsWith(bytes, '{');
        try (JsonParser parser = (json ? JSON : yaml()).createParser(ObjectReadContext.empty(), Text.reader(bytes))) {
            return Records.of(
                    type, new Binder(parser, json, Integer.MAX_VALUE).document(Field.allOf(type), new Faults()));
        }
    }

    public static Map<String, Object> parameters(Map<String, List<String>> parameters, List<Field> fields) {
        Faults faults = new Faults();
        ObjectNode object = Json.MAPPER.createObjectNode();
        parameters.forEach((name, values) -> {
            faults.at(name).require(values.size() == 1, "is given twice");
            object.put(name, values.get(0));
        });
        try (JsonParser parser = Json.MAPPER.treeAsTokens(object)) {
            return new Binder(parser, false, 0).document(fields, faults);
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
