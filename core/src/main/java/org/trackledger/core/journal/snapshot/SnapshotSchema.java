package org.trackledger.core.journal.snapshot;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** A snapshot mirrors the state's records. When one of them changes, old snapshots must be dropped, not half read. */
final class SnapshotSchema {
    private SnapshotSchema() {}

    /** A positive number that changes with any field of the record, or of anything that it holds. */
    static int fingerprintOf(Class<?> record) {
        SortedSet<String> fields = new TreeSet<>();
        describe(record, fields);
        return Math.floorMod(fields.toString().hashCode(), Integer.MAX_VALUE - 1) + 1;
    }

    private static void describe(Type type, Set<String> fields) {
        if (type instanceof ParameterizedType generic) {
            Stream.of(generic.getActualTypeArguments()).forEach(argument -> describe(argument, fields));
        } else if (type instanceof Class<?> plain && plain.isSealed()) {
            Stream.of(plain.getPermittedSubclasses()).forEach(member -> describe(member, fields));
        } else if (type instanceof Class<?> plain && plain.isRecord()) {
            for (RecordComponent field : plain.getRecordComponents()) {
                if (fields.add(plain.getSimpleName() + "." + field.getName() + ":"
                        + field.getType().getSimpleName())) {
                    describe(field.getGenericType(), fields);
                }
            }
        }
    }
}
