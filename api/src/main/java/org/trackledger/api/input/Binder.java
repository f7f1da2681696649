package org.trackledger.api.input;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.lang.reflect.Type;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.input.Fault;
import org.trackledger.core.input.Faults;
import org.trackledger.core.journal.format.Vocabulary;
import org.trackledger.core.network.Degrees;
import org.trackledger.core.network.Kilometrage;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.dataformat.yaml.YAMLParser;

/**
 * Reads records from a stream of tokens. Jackson's own binding stops at the first fault, and someone mending a network
 * needs them all. A value with a fault reads as null, and nothing is built from it.
 */
public final class Binder {
    /** An object with these fields, read as a map, for a shape that no record has. */
    public record Fields(List<Field> fields) implements Type {}

    public record ListOf(Type item) implements Type {}

    /** A value whose faults are its own, and spoil nothing around it. It has one or the other. */
    public record Attempted<T>(@Nullable T value, List<Fault> faults) {}

    private final JsonParser parser;
    private final Dialect dialect;
    private final boolean typed;
    private final int longestList;

    /** @param typed whether the format tells text from numbers. In YAML and URLs, {@code 007} is whatever its field needs. */
    Binder(JsonParser parser, boolean typed, int longestList, Dialect dialect) {
        this.dialect = dialect;
        this.parser = parser;
        this.typed = typed;
        this.longestList = longestList;
    }

    /** Reads a whole document, which is one object with these fields. */
    Map<String, Object> document(List<Field> fields, Faults faults) {
        Map<String, Object> values = Map.of();
        try {
            if (parser.nextToken() == JsonToken.START_OBJECT) {
                values = fields(fields, parser.nextName(), faults);
                faults.require(parser.nextToken() == null, "has more after the end of its first object");
            } else {
                faults.add(
                        parser.currentToken() == null
                                ? "is empty"
                                : "must be an object of named fields, from line "
                                        + parser.currentTokenLocation().getLineNr());
            }
        } catch (JacksonException e) {
            SyntaxFault.report(e, parser, faults);
        }
        faults.throwIfAny();
        return values;
    }

    private Map<String, Object> fields(List<Field> fields, @Nullable String first, Faults here) {
        Map<String, Object> values = new HashMap<>();
        Set<String> seen = new HashSet<>();
        Set<String> given = new HashSet<>();
        for (String name = first; name != null; name = parser.nextName()) {
            boolean isNull = parser.nextToken() == JsonToken.VALUE_NULL;
            Optional<Field> field = named(fields, name);
            if (field.isEmpty()) {
                skip(
                        here.at(name),
                        "is not known here. "
                                + (fields.isEmpty()
                                        ? "Nothing is expected"
                                        : "Expected "
                                                + Lists.inWords(
                                                        fields.stream()
                                                                .map(Field::name)
                                                                .toList(),
                                                        "or")));
            } else if (!seen.add(field.get().name())) {
                skip(here.at(name), "is given twice");
            } else if (!isNull) {
                given.add(field.get().name());
                values.put(field.get().name(), value(field.get().type(), here.at(name)));
            }
        }
        for (Field field : fields) {
            if (!given.contains(field.name())) {
                Object standIn = dialect.standIns().get(field.name());
                here.at(field.name())
                        .require(standIn != null || field.presence() != Field.Presence.REQUIRED, "is required");
                values.put(field.name(), standIn != null ? standIn : field.whenLeftOut());
            }
        }
        return values;
    }

    private @Nullable Object value(Type type, Faults here) {
        Class<?> raw =
                type instanceof Fields ? Fields.class : type instanceof ListOf ? List.class : Field.rawClassOf(type);
        if (raw == Attempted.class) {
            Faults own = new Faults();
            try {
                Object value = value(Field.argumentOf(type, 0), own);
                own.throwIfAny();
                return new Attempted<>(value, List.of());
            } catch (BadInput bad) {
                // Past the most that are kept, it is given up part read, and the parser has lost its place.
                if (own.count() >= Faults.MOST) {
                    throw bad;
                }
                return new Attempted<>(null, bad.faults());
            }
        } else if (parser instanceof YAMLParser yaml && yaml.isCurrentAlias()) {
            // The parser would hand over the alias's name as if it were the value.
            return skip(here, "is a YAML alias: write the value out");
        } else if (Scalars.isScalar(raw)) {
            return scalar(raw, here);
        } else if (raw == List.class) {
            return parser.isExpectedStartArrayToken()
                    ? list(type instanceof ListOf items ? items.item() : Field.argumentOf(type, 0), here)
                    : skip(here, "must be a list");
        } else if (Vocabulary.UNIONS.contains(raw)) {
            return union(raw, here);
        } else if (!parser.isExpectedStartObjectToken()) {
            return skip(here, "must be an object");
        } else if (type instanceof Fields shape) {
            return fields(shape.fields(), parser.nextName(), here);
        }
        return raw == Map.class
                ? flags(Field.rawClassOf(Field.argumentOf(type, 0)), here)
                : record(raw, parser.nextName(), here);
    }

    private @Nullable Object scalar(Class<?> type, Faults here) {
        JsonToken token = parser.currentToken();
        boolean text = token == JsonToken.VALUE_STRING;
        if (!text && !token.isNumeric() && !token.isBoolean()) {
            return skip(here, "must be a single value");
        }
        boolean wantsText = !Scalars.isFlag(type) && !Scalars.isWholeNumber(type);
        if (typed && text != wantsText && type != Kilometrage.class && type != Degrees.class && type != Instant.class) {
            return skip(here, wantsText ? "must be text, in quotes" : "must not be in quotes");
        }
        try {
            return Scalars.parse(type, parser.getString(), dialect);
        } catch (IllegalArgumentException e) {
            return skip(here, String.valueOf(e.getMessage()));
        }
    }

    private List<@Nullable Object> list(Type item, Faults here) {
        List<@Nullable Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (items.size() == longestList) {
                here.add("must have at most " + longestList + " items");
                here.throwIfAny();
            }
            items.add(value(item, here.at(items.size())));
        }
        return Collections.unmodifiableList(items);
    }

    private @Nullable Object union(Class<?> union, Faults here) {
        if (!parser.isExpectedStartObjectToken()) {
            return scalar(Vocabulary.memberOf(union, null).orElseThrow(), here);
        }
        String first = parser.nextName();
        Optional<Class<?>> member = first == null ? Optional.empty() : Vocabulary.memberOf(union, first);
        if (member.isPresent()) {
            return record(member.get(), first, here);
        }
        for (String name = first; name != null; name = parser.nextName()) {
            parser.nextToken();
            parser.skipChildren();
        }
        here.add("as an object, must be "
                + Lists.inWords(
                        Stream.of(union.getPermittedSubclasses())
                                .filter(form -> !Vocabulary.isText(form))
                                .map(form -> Field.allOf(form).stream()
                                        .map(Field::name)
                                        .collect(joining(", ", "{", "}")))
                                .toList(),
                        "or"));
        return null;
    }

    /** An object whose fields are an enum's constants, each true or false. */
    private Map<Object, Object> flags(Class<?> names, Faults here) {
        List<Field> fields = Stream.of(names.getEnumConstants())
                .map(name -> new Field(name.toString(), Boolean.class, Field.Presence.OPTIONAL))
                .toList();
        Map<String, Object> values = fields(fields, parser.nextName(), here);
        return Stream.of(names.getEnumConstants())
                .filter(name -> values.get(name.toString()) != null)
                .collect(Collectors.toUnmodifiableMap(
                        name -> name, name -> requireNonNull(values.get(name.toString()))));
    }

    private @Nullable Object record(Class<?> type, @Nullable String first, Faults here) {
        int before = here.count();
        Map<String, Object> values = fields(Field.allOf(type), first, here);
        return here.count() == before ? Records.of(type, values) : null;
    }

    private Optional<Field> named(List<Field> fields, String name) {
        for (Field field : fields) {
            if (field.name().equals(name)) {
                return Optional.of(field);
            }
        }
        return fields.stream()
                .filter(field -> dialect.style().takes(name, field.name()))
                .findFirst();
    }

    private @Nullable Object skip(Faults here, String fault) {
        here.add(fault);
        parser.skipChildren();
        return null;
    }
}
