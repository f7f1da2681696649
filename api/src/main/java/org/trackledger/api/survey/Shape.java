package org.trackledger.api.survey;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.trackledger.api.input.Field;
import org.trackledger.api.input.Habits;
import org.trackledger.core.network.Layout;
import org.trackledger.core.network.Place;

/** The table for one of a network's lists. It follows from the list's record, so the two cannot disagree. */
record Shape(String name, List<Column> columns) {
    static final Shape TOP = new Shape(
            "network",
            Field.allOf(Layout.class).stream()
                    .filter(field -> !isList(field))
                    .flatMap(Shape::columnsOf)
                    .toList());

    static final List<Shape> ALL = Stream.concat(
                    Stream.of(TOP),
                    Field.allOf(Layout.class).stream()
                            .filter(Shape::isList)
                            .map(list -> new Shape(
                                    list.name(),
                                    Field.allOf(itemOf(list)).stream()
                                            .flatMap(Shape::columnsOf)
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

    static Optional<Shape> named(String name) {
        return ALL.stream()
                .filter(shape -> Habits.plain(shape.name()).equals(Habits.plain(name)))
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
                Habits.plain(String.join("", path)),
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
