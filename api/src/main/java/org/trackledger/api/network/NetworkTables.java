package org.trackledger.api.network;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trackledger.api.input.Scalars;
import org.trackledger.api.input.WritingStyle;
import org.trackledger.api.table.Tabulation;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.input.Faults;
import org.trackledger.core.journal.format.Json;
import org.trackledger.core.network.Id;
import org.trackledger.core.network.Kilometrage;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** A network as one table for each of its lists. */
public final class NetworkTables {
    private static final Pattern PATH = Pattern.compile("(\\w+)(?:\\[(\\d+)]\\.?([\\w.]*).*)?");

    private final Map<String, Tabulation.Table> tables = new HashMap<>();
    private final ObjectNode tree = Json.MAPPER.createObjectNode();
    private final Faults faults = new Faults();

    NetworkTables(List<Tabulation> grids) {
        grids.stream()
                .filter(grid -> !WritingStyle.plain(grid.name()).matches("notes?|readme"))
                .forEach(this::take);
        faults.throwIfAny();
    }

    public static boolean isATablesName(String name) {
        return TableSchema.named(name).isPresent();
    }

    /** As its YAML file would have it. */
    ObjectNode tree() {
        return tree;
    }

    /** The file, row and column of a path in the tree. */
    String placeOf(String path) {
        Matcher parts = PATH.matcher(path);
        if (!parts.matches()) {
            return path;
        }
        boolean top = TableSchema.TOP.headings().contains(WritingStyle.plain(path));
        String name = top ? TableSchema.TOP.name() : parts.group(1);
        Tabulation.Table table = tables.get(name);
        if (table == null) {
            return "the table " + name + (top ? ", " + path : "");
        } else if (top) {
            return table.placeOf(table.rows().get(0), WritingStyle.plain(path));
        } else if (parts.group(2) == null) {
            return table.grid().place();
        }
        Tabulation.Line row = table.rows().get(Integer.parseInt(parts.group(2)));
        String heading = WritingStyle.plain(parts.group(3));
        return heading.isEmpty()
                ? table.grid().placeOf(row)
                : table.placeOf(row, table.columns().containsKey(heading + "km") ? heading + "km" : heading);
    }

    private void take(Tabulation grid) {
        Faults here = faults.at(grid.place());
        Optional<Tabulation.Line> header = grid.header(TableSchema.HEADINGS)
                .or(() -> TableSchema.named(grid.name())
                        .flatMap(shape -> grid.lines().stream()
                                .limit(Tabulation.HEADER_WITHIN)
                                .filter(line -> line.countOf(shape.headings()) > 0)
                                .findFirst()));
        Optional<TableSchema> found = header.flatMap(line -> shapeOf(grid, line));
        if (found.isEmpty()) {
            here.require(
                    WritingStyle.plain(grid.name()).matches("(note|readme).*"),
                    "is not one of "
                            + Lists.inWords(
                                    TableSchema.ALL.stream()
                                            .map(TableSchema::name)
                                            .toList(),
                                    "or")
                            + ", with its header in the first 20 rows. `trackledger network template` writes them. One named Notes is ignored");
            return;
        }
        TableSchema shape = found.get();
        int before = faults.count();
        Tabulation.Table table = grid.under(header.get(), shape.headings(), faults);
        Tabulation.Table earlier = tables.putIfAbsent(shape.name(), table);
        if (earlier != null) {
            here.add("is a second table of " + shape.name() + ", after "
                    + earlier.grid().place());
        }
        List<String> required = shape.columns().stream()
                .filter(TableSchema.Column::required)
                .map(TableSchema.Column::heading)
                .toList();
        // A title with a comma or two would fill a narrower table. Those hold desks, which are missed if they are lost.
        if (required.size() > 3) {
            table.requireNoRowAbove(required, faults);
        }
        shape.columns().stream()
                .filter(column -> column.required() && !table.columns().containsKey(column.heading()))
                .forEach(column -> faults.at(grid.placeOf(header.get())).add("has no column " + column.title()));
        here.require(
                !shape.equals(TableSchema.TOP) || table.rows().size() == 1,
                "must have one row under its header, with the network's name and timeZone");
        if (faults.count() == before) {
            WritingStyle style = habitsOf(table, shape);
            ArrayNode items = shape.equals(TableSchema.TOP) ? null : tree.putArray(shape.name());
            for (Tabulation.Line row : table.rows()) {
                ObjectNode item = items == null ? tree : items.addObject();
                shape.columns().forEach(column -> fill(item, column, table, row, style));
            }
        }
    }

    /** By its name or, failing that, by having exactly one table's columns. */
    private static Optional<TableSchema> shapeOf(Tabulation grid, Tabulation.Line header) {
        return TableSchema.named(grid.name())
                .or(() -> TableSchema.ALL.stream()
                        .filter(shape -> header.countOf(shape.headings()) == header.countOf(TableSchema.HEADINGS)
                                && shape.columns().stream()
                                        .allMatch(column ->
                                                !column.required() || header.countOf(Set.of(column.heading())) > 0))
                        .findFirst())
                .or(() -> TableSchema.ALL.stream()
                        .filter(shape -> WritingStyle.plain(grid.name()).endsWith(WritingStyle.plain(shape.name())))
                        .findFirst());
    }

    private static WritingStyle habitsOf(Tabulation.Table table, TableSchema shape) {
        List<String> kms = shape.columns().stream()
                .filter(column -> column.type() == Kilometrage.class && !column.list())
                .flatMap(column -> table.rows().stream()
                        .map(row -> table.cell(row, column.heading()).text()))
                .toList();
        return kms.stream().noneMatch(km -> km.contains("."))
                        && (table.grid().semicolons() || kms.stream().anyMatch(WritingStyle::showsADecimalComma))
                ? WritingStyle.DECIMAL_COMMA
                : WritingStyle.PERSON;
    }

    private void fill(
            ObjectNode item,
            TableSchema.Column column,
            Tabulation.Table table,
            Tabulation.Line row,
            WritingStyle style) {
        Tabulation.Entered cell = table.cell(row, column.heading());
        boolean km = column.type() == Kilometrage.class;
        // A platform's number, such as 1/2, suffers as an id does.
        if (cell.converted()
                && (Id.class.isAssignableFrom(column.type())
                        || List.of("number", "station").contains(column.heading()))) {
            faults.at(table.placeOf(row, column.heading()))
                    .add(
                            Scalars.quoted(cell.text())
                                    + " looks as if a spreadsheet has made a date or a number of it: format the"
                                    + " column as text and type it again. In CSV, an apostrophe in front says that it is meant");
        }
        if (km && cell.disguised()) {
            faults.at(table.placeOf(row, column.heading()))
                    .add(
                            Scalars.quoted(cell.text())
                                    + " has a number format that may not mean kilometres: format the column as text, or as 0.000");
        }
        ObjectNode holder = column.path().size() == 1
                ? item
                : item.withObjectProperty(column.path().get(0));
        String field = column.path().get(column.path().size() - 1);
        // Each table has its own habits, so the decimal mark is settled here.
        String text = km && style == WritingStyle.DECIMAL_COMMA
                ? cell.text().replaceAll("(?<=\\d),(?=\\d)", ".")
                : cell.text();
        if (text.isEmpty()) {
            return;
        } else if (column.list()) {
            Stream.of(text.split(km ? "[;|\\n]|, " : "[;|\\n,]", -1))
                    .filter(part -> !part.isBlank())
                    .forEach(holder.putArray(field)::add);
        } else {
            holder.put(field, text);
        }
    }

    /** Each table's rows, header first. Of an empty tree, that is a template. */
    public static Map<String, List<List<String>>> of(JsonNode network) {
        Map<String, List<List<String>>> tables = new LinkedHashMap<>();
        for (TableSchema shape : TableSchema.ALL) {
            List<List<String>> rows = new ArrayList<>();
            rows.add(shape.columns().stream().map(TableSchema.Column::title).toList());
            for (JsonNode item : shape.equals(TableSchema.TOP) && !network.isEmpty()
                    ? List.of(network)
                    : network.path(shape.name())) {
                rows.add(shape.columns().stream()
                        .map(column -> text(item.at("/" + String.join("/", column.path()))))
                        .toList());
            }
            tables.put(shape.name(), rows);
        }
        return tables;
    }

    private static String text(JsonNode value) {
        return value.isArray()
                ? value.valueStream().map(JsonNode::asString).collect(joining("; "))
                : value.isMissingNode() ? "" : value.asString();
    }
}
