package org.trackledger.core.journal.format;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.core.JsonParser;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/** The one JSON form of the ledger's values, in the journal and in the API. */
public final class Json {
    public static final JsonMapper MAPPER = configure(JsonMapper.builder())
            .addModule(new SimpleModule("instants").addDeserializer(Instant.class, new QuickInstants()))
            .build();

    private Json() {}

    /** The fields of a command or event that its entry holds. */
    public static Set<String> storedFieldsOf(Class<?> record) {
        return Stream.of(record.getRecordComponents())
                .filter(part -> !part.getAccessor().isAnnotationPresent(JsonProperty.class))
                .map(RecordComponent::getName)
                .collect(toSet());
    }

    /** Teaches a mapper this form. */
    public static JsonMapper.Builder configure(JsonMapper.Builder mapper) {
        SimpleModule unions = new SimpleModule("unions");
        Vocabulary.UNIONS.forEach(union -> register(unions, union));
        JsonSetter.Value absentIsEmpty = JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY);
        return mapper.addModule(unions)
                .registerSubtypes(Vocabulary.COMMANDS)
                .registerSubtypes(Vocabulary.EVENTS)
                .registerSubtypes(PackedReports.class)
                .enable(MapperFeature.INFER_RECORD_GETTERS_FROM_COMPONENTS_ONLY)
                .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
                // A field that this release does not know may be one that it must not ignore.
                .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .changeDefaultPropertyInclusion(inclusion -> inclusion.withValueInclusion(JsonInclude.Include.NON_NULL))
                .withConfigOverride(List.class, lists -> lists.setNullHandling(absentIsEmpty));
    }

    private static <T> void register(SimpleModule module, Class<T> union) {
        module.addDeserializer(union, new ValueDeserializer<T>() {
            @Override
            public T deserialize(JsonParser parser, DeserializationContext context) {
                String field = parser.isExpectedStartObjectToken() ? parser.nextName() : null;
                Class<?> member = Vocabulary.memberOf(union, field)
                        .orElseThrow(() ->
                                new StreamReadException(parser, "no " + union.getSimpleName() + " has a " + field));
                return union.cast(context.readValue(parser, member));
            }
        });
    }
}
