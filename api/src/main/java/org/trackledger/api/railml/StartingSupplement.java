package org.trackledger.api.railml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.trackledger.core.journal.format.Json;

/** A supplement with every open question in it, each answered {@code null} for a person to replace. */
final class StartingSupplement {
    private StartingSupplement() {}

    static String of(String name, List<Remarks.Question> questions) {
        StringBuilder yaml = new StringBuilder("""
   # Replace each null that you can answer, and import the file again with this as its --supplement.
   name: %s
   timeZone: null # such as Australia/Sydney
   controlAreas:
     - {id: control, name: Control, toaProcedure: null} # ANPR_701 or NPR_701: this one must be answered
   panels:
     - {id: panel, name: Panel, controlArea: control}
   defaults: # only for what the file does not say
     panel: panel
     signalKind: null # CONTROLLED, PERMISSIVE or BOARD
     trackKind: null # MAIN, LOOP, SIDING or CROSSOVER
     zoneKind: null # YARD or SECTION
     system: null # RAIL_VEHICLE_DETECTION, STAFF_AND_TICKET or TRAIN_ORDER
   """.formatted(quoted(name)));
        questions.stream()
                .collect(Collectors.groupingBy(Remarks.Question::list, LinkedHashMap::new, Collectors.toList()))
                .forEach((list, asked) -> {
                    yaml.append(list).append(":\n");
                    asked.forEach(question -> yaml.append(
                                    list.equals("diamonds")
                                            ? "  # - " + quoted(question.id())
                                            : "  - {id: " + quoted(question.id())
                                                    + question.fields().stream()
                                                            .map(field -> ", " + field + ": null")
                                                            .collect(Collectors.joining())
                                                    + "}")
                            .append(" # ")
                            .append(String.join("; ", question.reasons()).replaceAll("[\\p{C}\\p{Z}]", " "))
                            .append('\n'));
                });
        return yaml.toString();
    }

    private static String quoted(String text) {
        return Json.MAPPER.writeValueAsString(text);
    }
}
