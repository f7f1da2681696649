package org.trackledger.api.input;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Map;
import java.util.stream.Stream;

/** Builds records from values that have been read. */
public final class Records {
    private static final ClassValue<Constructor<?>> CANONICAL = new ClassValue<>() {
        @Override
        protected Constructor<?> computeValue(Class<?> record) {
            try {
                return record.getConstructor(Stream.of(record.getRecordComponents())
                        .map(RecordComponent::getType)
                        .toArray(Class<?>[]::new));
            } catch (NoSuchMethodException e) {
                throw new IllegalStateException(record + " is read from input, so it must be public", e);
            }
        }
    };

    private Records() {}

    /** Takes the record's fields from {@code values}, which may hold other records' too. */
    public static <T> T of(Class<T> record, Map<String, Object> values) {
        return construct(
                record,
                Field.allOf(record).stream()
                        .map(field -> values.get(field.name()))
                        .toArray());
    }

    static <T> T construct(Class<T> record, Object... values) {
        try {
            return record.cast(CANONICAL.get(record).newInstance(values));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot build " + record, e);
        }
    }
}
