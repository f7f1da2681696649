package org.trackledger.api.transcript;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.time.DateTimeException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.trackledger.api.input.Dialect;
import org.trackledger.api.input.Documents;
import org.trackledger.api.input.Scalars;
import org.trackledger.api.input.WritingStyle;
import org.trackledger.api.table.Tabulation;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.input.Faults;
import org.trackledger.core.journal.format.Json;

/** A transcript kept as a table. It becomes YAML with each row on the line of its own number, so there is one reader. */
public final class TranscriptTable {
    public static final Set<String> HEADINGS =
            Set.of("date", "at", "by", "name", "desk", "command", "authority", "details", "fact", "assumed");

    private static final Pattern BARE_TIME = Pattern.compile(
            "(?i)(:\\s+[\"']?\\d\\d?:\\d\\d(:\\d\\d)? ?([ap]m)?|finish:\\s+[\"']?\\d{3,4}[ a-z]*)[\"']?\\s*([,}\\]]|$)");

    private record Person(String name, String desk) {}

    private final Faults faults = new Faults();
    private final Map<String, Person> people = new LinkedHashMap<>();
    private final Tabulation.Table table;
    private String firstDate = "";
    private String date = "";

    private TranscriptTable(Tabulation grid) {
        table = grid.under(grid.header(HEADINGS).orElseThrow(), HEADINGS, faults);
        table.requireNoRowAbove(List.of("at", "by", "command"), faults);
        faults.at(grid.place()).require(!table.rows().isEmpty(), "has no steps under its header");
    }

    public static byte[] asYaml(String file, List<Tabulation> grids) {
        List<Tabulation> headed =
                grids.stream().filter(grid -> grid.header(HEADINGS).isPresent()).toList();
        if (headed.size() != 1) {
            throw new BadInput(
                    file, "must have one table, headed date, at, by, name, desk, command, authority and details");
        }
        return new TranscriptTable(headed.get(0)).yaml().getBytes(UTF_8);
    }

    private String yaml() {
        StringBuilder steps = new StringBuilder();
        int line = 1;
        for (Tabulation.Line row : table.rows()) {
            steps.append("\n".repeat(row.number() - line))
                    .append(' ')
                    .append(step(row))
                    .append(',');
            line = row.number();
        }
        faults.throwIfAny();
        Tabulation.Line top = table.grid().lines().get(0);
        String title = top.equals(table.header()) || top.cell(0).text().startsWith("sep=")
                ? table.grid().name()
                : top.cells().stream().map(Tabulation.Entered::text).collect(joining(" "));
        return "--- {title: " + quoted(title) + field("date", firstDate) + ", people: ["
                + people.entrySet().stream()
                        .map(person -> "{id: " + quoted(person.getKey())
                                + field("name", person.getValue().name())
                                + field("desk", person.getValue().desk()) + "}")
                        .collect(joining(", "))
                + "], steps: [" + steps + "]}";
    }

    private String step(Tabulation.Line row) {
        for (String heading : List.of("by", "desk", "authority")) {
            faults.at(table.placeOf(row, heading))
                    .require(
                            !table.cell(row, heading).converted(),
                            Scalars.quoted(text(row, heading))
                                    + " looks as if a spreadsheet has made a date or a number of it: format the column as text and type it again");
        }
        // A date, like a person's name and desk, is given once and then holds.
        date = text(row, "date").isEmpty() ? date : dateOf(row);
        firstDate = firstDate.isEmpty() ? date : firstDate;
        Person given = new Person(text(row, "name"), text(row, "desk"));
        String opening = "{at: " + quoted(timeOf(row)) + field("fact", text(row, "fact")) + field("note", noteOn(row))
                + field("assumed", text(row, "assumed"));
        if (text(row, "command").isEmpty() && text(row, "by").isEmpty()) {
            return opening + "}";
        }
        Person known = people.computeIfAbsent(
                people.keySet().stream()
                        .filter(id -> given.name().isEmpty() && id.equalsIgnoreCase(text(row, "by")))
                        .findFirst()
                        .filter(id -> !people.containsKey(text(row, "by")))
                        .orElse(text(row, "by")),
                first -> given);
        faults.at(table.placeOf(row, "name")).require(!known.name().isEmpty(), "is required on a person's first row");
        faults.at(table.placeOf(row, "by"))
                .require(
                        List.of("", known.name()).contains(given.name())
                                && List.of("", known.desk()).contains(given.desk()),
                        "has another name or desk on an earlier row");
        String details = text(row, "details").replaceAll("\\R", " ");
        faults.at(table.placeOf(row, "details"))
                .require(
                        standsAlone(details),
                        "must be fields such as `devices: [BA3], train: 3822`, with its brackets paired");
        faults.at(table.placeOf(row, "details"))
                .require(
                        date.equals(firstDate) || !BARE_TIME.matcher(details).find(),
                        "has a time with no date, which could be on this row's day or on the first: give the date too");
        String command = text(row, "command");
        boolean named = Set.of("request", "imposerestriction").contains(WritingStyle.plain(command));
        String authority = text(row, "authority");
        return opening + field("by", text(row, "by")) + (named ? field("as", authority) : "")
                + (command.isEmpty()
                        ? ""
                        : ", " + quoted(command) + ": {"
                                + (named || authority.isEmpty() ? "" : "authority: " + quoted(authority) + ", ")
                                + details + "}")
                + "}";
    }

    private String timeOf(Tabulation.Line row) {
        String at = text(row, "at");
        return at.matches("\\d\\d?:.*|\\d{3,4}\\D*") && !date.isEmpty() ? date + " " + at : at;
    }

    private String noteOn(Tabulation.Line row) {
        return table.remarksOn(row).replaceAll("\\R", " ");
    }

    private String dateOf(Tabulation.Line row) {
        try {
            return Dialect.dayIn(text(row, "date")).toString();
        } catch (DateTimeException e) {
            faults.at(table.placeOf(row, "date"))
                    .add(Scalars.quoted(text(row, "date"))
                            + " must be a date such as 2026-03-04, or day first as 4/3/2026");
            return date;
        }
    }

    private static boolean standsAlone(String details) {
        try {
            return Documents.outline(("--- [{" + details + "}, end]").getBytes(UTF_8))
                    .valueAt("[1]")
                    .equals(Optional.of("end"));
        } catch (BadInput e) {
            return false;
        }
    }

    private String text(Tabulation.Line row, String heading) {
        return table.cell(row, heading).text();
    }

    private static String field(String name, String value) {
        return value.isEmpty() ? "" : ", " + name + ": " + quoted(value);
    }

    private static String quoted(String text) {
        return Json.MAPPER.writeValueAsString(text);
    }
}
