package org.trackledger.api.network;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.trackledger.core.journal.format.Json;
import org.trackledger.core.network.Layout;

/** How one version of a network differs from another, a line for each thing. */
public final class NetworkChanges {
    private NetworkChanges() {}

    public static List<String> between(Layout before, Layout after) {
        Map<String, List<List<String>>> old = NetworkTables.of(Json.MAPPER.valueToTree(before));
        List<String> changes = new ArrayList<>();
        NetworkTables.of(Json.MAPPER.valueToTree(after)).forEach((list, rows) -> {
            List<String> header = rows.get(0);
            Map<String, List<String>> was = byName(list, old.getOrDefault(list, List.of()));
            byName(list, rows).forEach((name, row) -> {
                List<String> earlier = was.remove(name);
                if (earlier == null) {
                    changes.add(name + " is added");
                } else if (!earlier.equals(row)) {
                    changes.add(IntStream.range(0, row.size())
                            .filter(column -> !row.get(column).equals(earlier.get(column)))
                            .mapToObj(column -> header.get(column) + " was " + shown(earlier.get(column))
                                    + ", and becomes " + shown(row.get(column)))
                            .collect(joining("; ", name + ": ", "")));
                }
            });
            was.keySet().forEach(name -> changes.add(name + " is removed"));
        });
        return changes;
    }

    /** A join has no id, and a circuit may have several rows, so each goes by all that it says. */
    private static Map<String, List<String>> byName(String list, List<List<String>> rows) {
        Map<String, List<String>> named = new LinkedHashMap<>();
        rows.stream()
                .skip(1)
                .forEach(row -> named.put(
                        list.equals(TableSchema.TOP.name())
                                ? list
                                : list + " "
                                        + (rows.get(0).get(0).equals("id") && !list.equals("circuits")
                                                ? row.get(0)
                                                : String.join(" ", row)),
                        row));
        return named;
    }

    private static String shown(String value) {
        return value.isEmpty() ? "none" : value;
    }
}
