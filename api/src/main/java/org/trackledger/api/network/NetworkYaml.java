package org.trackledger.api.network;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;

/** Writes a network with one line for each item, so that versions compare well. */
public final class NetworkYaml {
    /** What no YAML reader would take for anything but text. */
    private static final Pattern BARE = Pattern.compile("(?i)(?!(y|n|yes|no|on|off|true|false|null)$)[a-z][\\w./-]*");

    private NetworkYaml() {}

    public static void write(JsonNode network, PrintWriter out) {
        network.forEachEntry((name, value) -> {
            if (value.isArray() && !value.isEmpty()) {
                out.print(name + ":\n");
                value.forEach(item -> out.print("  - " + flow(item) + "\n"));
            } else {
                out.print(name + ": " + flow(value) + "\n");
            }
        });
        out.flush();
    }

    private static String flow(JsonNode value) {
        if (value.isObject()) {
            return value.propertyStream()
                    .filter(field ->
                            !(field.getValue().isArray() && field.getValue().isEmpty()))
                    .map(field -> field.getKey() + ": " + flow(field.getValue()))
                    .collect(joining(", ", "{", "}"));
        } else if (value.isArray()) {
            return value.valueStream().map(NetworkYaml::flow).collect(joining(", ", "[", "]"));
        }
        return value.isString() && BARE.matcher(value.asString()).matches() ? value.asString() : value.toString();
    }
}
