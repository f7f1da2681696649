package org.trackledger.api.input;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.input.Fault;
import org.trackledger.core.input.Faults;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Where each value of a file is, by its path, so that a fault can be given a line. */
public final class LineIndex {
    private final Map<String, Integer> lines = new HashMap<>();
    private final Map<String, String> values = new HashMap<>();

    /** @throws BadInput if the file does not parse */
    LineIndex(JsonParser parser) {
        try {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (!token.isStructEnd()) {
                    String path = SyntaxFault.pathOf(
                                    token.isStructStart()
                                            ? parser.streamReadContext().getParent()
                                            : parser.streamReadContext(),
                                    new Faults())
                            .path();
                    path = keyOf(path);
                    lines.putIfAbsent(path, parser.currentTokenLocation().getLineNr());
                    if (token.isScalarValue() && token != JsonToken.VALUE_NULL) {
                        values.put(path, String.valueOf(parser.getString()).strip());
                    }
                }
            }
        } catch (JacksonException e) {
            Faults faults = new Faults();
            SyntaxFault.report(e, parser, faults);
            faults.throwIfAny();
        }
    }

    public boolean has(String path) {
        return lines.containsKey(keyOf(path));
    }

    public Optional<String> valueAt(String path) {
        return Optional.ofNullable(values.get(keyOf(path)));
    }

    /** Of the value or, if it is missing, of the nearest thing that should hold it. */
    public int lineOf(String path) {
        Integer line = lines.get(keyOf(path));
        return line != null
                ? line
                : path.isEmpty()
                        ? 1
                        : lineOf(
                                path.substring(0, Math.max(0, Math.max(path.lastIndexOf('.'), path.lastIndexOf('[')))));
    }

    public BadInput locate(BadInput bad) {
        return new BadInput(bad.faults().stream()
                .map(fault -> new Fault("line " + lineOf(fault.path()) + ", " + fault.path(), fault.message()))
                .toList());
    }

    /** People's field names may be in any case, and spaced or not. */
    private static String keyOf(String path) {
        return path.replaceAll("[ _-]", "").toLowerCase(Locale.ROOT);
    }
}
