package org.trackledger.api.network;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.trackledger.api.input.Field;
import org.trackledger.api.input.WritingStyle;
import org.trackledger.core.network.Layout;
import org.trackledger.core.network.Place;

/** The table for one of a network's lists. It follows from the list's record, so the two cannot disagree. */
record TableSchema(String name, List<Column> columns) {
    static final TableSchema TOP = new TableSchema(
            "network",
            Field.allOf(Layout.class).stream()
                    .filter(field -> !isList(field))
                    .flatMap(TableSchema::columnsOf)
                    .toList());

    static final List<TableSchema> ALL = Stream.concat(
                    Stream.of(TOP),
                    Field.allOf(Layout.class).stream()
                            .filter(TableSchema::isList)
                            .map(list -> new TableSchema(
                                    list.name(),
                                    Field.allOf(itemOf(list)).stream()
                                            .flatMap(TableSchema::columnsOf)
                                            .toList())))
            .toList();

    static final Set<String> HEADINGS =
            ALL.stream().flatMap(shape -> shape.headings().stream()).collect(toSet());

    /** @param path within an item, such as {@code branch, km} */
    record Column(List<String> path, String heading, Class<?> type, boolean list, boolean required) {
        String title() {
            return String.join(" ", path);
        }
    }

    static Optional<TableSchema> named(String name) {
        return ALL.stream()
                .filter(shape -> WritingStyle.plain(shape.name()).equals(WritingStyle.plain(name)))
                .findFirst();
    }

    Set<String> headings() {
        return columns.stream().map(Column::heading).collect(toSet());
    }

    private static Stream<Column> columnsOf(Field field) {
        return field.type() == Place.class
                ? Field.allOf(Place.class).stream().map(part -> column(List.of(field.name(), part.name()), part))
                : Stream.of(column(List.of(field.name()), field));
    }

    private static Column column(List<String> path, Field field) {
        return new Column(
                path,
                WritingStyle.plain(String.join("", path)),
                isList(field) ? itemOf(field) : Field.rawClassOf(field.type()),
                isList(field),
                field.presence() == Field.Presence.REQUIRED);
    }

    private static boolean isList(Field field) {
        return Field.rawClassOf(field.type()) == List.class;
    }

    private static Class<?> itemOf(Field list) {
        return Field.rawClassOf(Field.argumentOf(list.type(), 0));
    }
}
