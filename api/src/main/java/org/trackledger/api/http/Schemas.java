package org.trackledger.api.http;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.lang.reflect.Type;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.api.input.Binder;
import org.trackledger.api.input.Documents;
import org.trackledger.api.input.Field;
import org.trackledger.core.authority.Check;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Event;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.journal.format.Json;
import org.trackledger.core.journal.format.Vocabulary;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Layout;
import org.trackledger.core.network.Network;
import org.trackledger.query.reading.Page;
import org.trackledger.query.report.Figures;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** JSON Schemas for the API's records, from the same fields that input is read by. */
final class Schemas {
    private static final String REFERENCE = "#/components/schemas/";

    private final JsonNode glossary;
    private final JsonNode events;
    private final Map<String, Class<?>> records = new HashMap<>();
    private final SortedMap<String, ObjectNode> named = new TreeMap<>();

    /** While a request's body is being described, the longest list that it may hold. */
    private @Nullable Integer longestList;

    /**
     * @param glossary what fields mean, by name
     * @param events what events mean, by name
     */
    Schemas(JsonNode glossary, JsonNode events) {
        this.glossary = glossary;
        this.events = events;
    }

    Map<String, ObjectNode> all() {
        return named;
    }

    ObjectNode of(Type type) {
        Class<?> raw = Field.rawClassOf(type);
        if (raw == List.class) {
            return typed("array").set("items", of(Field.argumentOf(type, 0)));
        } else if (raw == Map.class) {
            return named(
                    "Checks",
                    () -> object(Stream.of(Check.values())
                            .map(check -> new Field(check.toString(), Boolean.class, Field.Presence.OPTIONAL))
                            .toList()));
        } else if (raw == Page.class || raw == Figures.class) {
            Class<?> item = Field.rawClassOf(Field.argumentOf(type, 0));
            return named(nameOf(item) + raw.getSimpleName(), () -> listing(raw, item));
        } else if (raw == Binder.Attempted.class) {
            return of(Field.argumentOf(type, 0));
        } else if (raw == Network.class) {
            return of(Layout.class);
        } else if (raw == Command.class || raw == Event.class) {
            return named(nameOf(raw), () -> oneByType(raw == Command.class ? Vocabulary.COMMANDS : Vocabulary.EVENTS));
        } else if (Vocabulary.UNIONS.contains(raw)) {
            return named(nameOf(raw), () -> textOrObject(raw));
        } else if (raw.isEnum()) {
            return named(
                    claim(raw), () -> typed("string").set("enum", Json.MAPPER.valueToTree(raw.getEnumConstants())));
        }
        return scalar(raw).orElseGet(() -> named(claim(raw), () -> record(raw)));
    }

    ObjectNode of(Route.Body body) {
        longestList = body.mediaTypes().size() == 1 ? Documents.LONGEST_LIST_IN_A_COMMAND : Integer.MAX_VALUE;
        ObjectNode schema = named(body.schema(), () -> object(body.fields()));
        longestList = null;
        return schema;
    }

    ObjectNode anyOf(List<Class<?>> members) {
        ObjectNode schema = Json.MAPPER.createObjectNode();
        members.forEach(member -> schema.withArrayProperty("anyOf").add(of(member)));
        return schema;
    }

    Optional<String> meaningOf(Field field) {
        return glossary.path(field.name()).stringValueOpt();
    }

    private static Optional<ObjectNode> scalar(Class<?> type) {
        if (type == boolean.class || type == Boolean.class) {
            return Optional.of(typed("boolean"));
        } else if (type == int.class || type == Integer.class || type == Distance.class) {
            return Optional.of(typed("integer").put("format", "int32"));
        } else if (type == long.class || type == Long.class) {
            return Optional.of(typed("integer").put("format", "int64"));
        } else if (type == double.class) {
            return Optional.of(typed("number").put("format", "double"));
        } else if (type == Instant.class) {
            return Optional.of(typed("string").put("format", "date-time"));
        } else if (type == byte[].class) {
            return Optional.of(typed("string").put("format", "binary"));
        }
        return type == String.class || type == java.time.ZoneId.class || Vocabulary.isText(type)
                ? Optional.of(typed("string"))
                : Optional.empty();
    }

    private ObjectNode record(Class<?> type) {
        if (!type.isAnnotationPresent(JsonTypeName.class)) {
            return object(Field.allOf(type));
        }
        Set<String> stored = Json.storedFieldsOf(type);
        ObjectNode schema = object(Lists.with(
                List.of(new Field("type", String.class, Field.Presence.REQUIRED)),
                Lists.without(Field.allOf(type), field -> !stored.contains(field.name()))));
        String name = Command.nameOf(type);
        return !Event.class.isAssignableFrom(type)
                ? schema
                : schema.put(
                        "description",
                        events.path(name)
                                .stringValueOpt()
                                .orElseThrow(() ->
                                        new IllegalStateException("openapi.yaml does not describe the event " + name)));
    }

    /** Two records of one name would silently be given one schema. */
    private String claim(Class<?> type) {
        Class<?> first = records.computeIfAbsent(nameOf(type), name -> type);
        if (first != type) {
            throw new IllegalStateException(
                    first + " and " + type + " would have the same name in the OpenAPI document");
        }
        return nameOf(type);
    }

    private ObjectNode listing(Class<?> shape, Class<?> item) {
        ObjectNode page =
                object(Lists.without(Field.allOf(shape), field -> field.name().equals("items")));
        page.withObjectProperty("properties").set("items", typed("array").set("items", of(item)));
        page.withArrayProperty("required").add("items");
        return page;
    }

    private ObjectNode object(List<Field> fields) {
        ObjectNode schema = typed("object");
        for (Field field : fields) {
            ObjectNode property =
                    longestList == null ? of(field.type()) : Constraints.on(of(field.type()), field, longestList);
            if (field.presence() == Field.Presence.DEFAULTED) {
                property.set("default", Json.MAPPER.valueToTree(field.whenLeftOut()));
            }
            meaningOf(field).ifPresent(meaning -> property.put("description", meaning));
            schema.withObjectProperty("properties").set(field.name(), property);
            if (field.presence() == Field.Presence.REQUIRED) {
                schema.withArrayProperty("required").add(field.name());
            }
        }
        return schema;
    }

    /** Generated clients cannot tell several objects apart without a discriminator, so they are described as one. */
    private ObjectNode textOrObject(Class<?> union) {
        List<Class<?>> objects = Lists.without(List.of(union.getPermittedSubclasses()), Vocabulary::isText);
        ObjectNode object = objects.size() == 1
                ? of(objects.get(0))
                : named(
                        nameOf(union) + "Reference",
                        () -> object(objects.stream()
                                        .flatMap(member -> Field.allOf(member).stream())
                                        .map(field -> new Field(field.name(), field.type(), Field.Presence.OPTIONAL))
                                        .toList())
                                .put("minProperties", 1)
                                .put("maxProperties", 1));
        ObjectNode schema = Json.MAPPER.createObjectNode();
        schema.putArray("oneOf")
                .add(of(Vocabulary.memberOf(union, null).orElseThrow()))
                .add(object);
        return schema;
    }

    private ObjectNode oneOf(List<Class<?>> members) {
        ObjectNode schema = Json.MAPPER.createObjectNode();
        members.forEach(member -> schema.withArrayProperty("oneOf").add(of(member)));
        return schema;
    }

    private ObjectNode oneByType(List<Class<?>> members) {
        ObjectNode schema = oneOf(members);
        ObjectNode mapping =
                schema.putObject("discriminator").put("propertyName", "type").putObject("mapping");
        for (Class<?> member : members) {
            mapping.put(Command.nameOf(member), REFERENCE + nameOf(member));
            requireNonNull(named.get(nameOf(member)))
                    .withObject("/properties/type")
                    .putArray("enum")
                    .add(Command.nameOf(member));
        }
        return schema;
    }

    private ObjectNode named(String name, Supplier<ObjectNode> definition) {
        if (!named.containsKey(name)) {
            named.put(name, definition.get());
        }
        return Json.MAPPER.createObjectNode().put("$ref", REFERENCE + name);
    }

    /** Generated clients take their class names from these, so they are part of the API. */
    private static String nameOf(Class<?> type) {
        String name = type.getSimpleName();
        if (type.isEnum() && (name.equals("Kind") || name.equals("Code"))) {
            return type.getEnclosingClass().getSimpleName() + name;
        } else if (type.isAnnotationPresent(JsonTypeName.class)) {
            return name + (Command.class.isAssignableFrom(type) ? "Command" : "Event");
        }
        return name;
    }

    private static ObjectNode typed(String type) {
        return Json.MAPPER.createObjectNode().put("type", type);
    }
}
