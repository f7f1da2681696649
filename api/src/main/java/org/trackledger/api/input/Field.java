package org.trackledger.api.input;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.input.MayOmit;
import org.trackledger.core.input.Within;

/** One field of a record, as input gives it. Reading and the OpenAPI schemas both use this, so they cannot disagree. */
public record Field(
        String name, Type type, Presence presence, @Nullable Within within) {
    public Field(String name, Type type, Presence presence) {
        this(name, type, presence, null);
    }

    public enum Presence {
        REQUIRED,
        /** Null when left out. */
        OPTIONAL,
        /** Empty or false when left out. */
        DEFAULTED
    }

    private static final ClassValue<List<Field>> FIELDS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> record) {
            return Stream.of(record.getRecordComponents()).map(Field::of).toList();
        }
    };

    public static List<Field> allOf(Class<?> record) {
        return FIELDS.get(record);
    }

    private static Field of(RecordComponent component) {
        Presence presence = component.isAnnotationPresent(MayOmit.class)
                ? Presence.DEFAULTED
                : component.getAnnotatedType().isAnnotationPresent(Nullable.class)
                        ? Presence.OPTIONAL
                        : Presence.REQUIRED;
        return new Field(
                component.getName(), component.getGenericType(), presence, component.getAnnotation(Within.class));
    }

    public static Class<?> rawClassOf(Type type) {
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }

    public static Type argumentOf(Type type, int index) {
        return ((ParameterizedType) type).getActualTypeArguments()[index];
    }

    public @Nullable Object whenLeftOut() {
        if (presence != Presence.DEFAULTED) {
            return null;
        }
        Class<?> raw = rawClassOf(type);
        return raw == List.class ? List.of() : raw == Map.class ? Map.of() : false;
    }
}
