package org.trackledger.core.decision;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.input.MayOmit;

/** One field of a command that a person is asked for. */
public record CommandField(RecordComponent component, String question) {
    private static final ClassValue<List<CommandField>> FIELDS = new ClassValue<>() {
        @Override
        protected List<CommandField> computeValue(Class<?> command) {
            return Stream.of(command.getRecordComponents())
                    .flatMap(part -> Stream.ofNullable(part.getAnnotation(Asked.class))
                            .map(asked -> new CommandField(part, asked.value())))
                    .toList();
        }
    };

    public static List<CommandField> allOf(Class<?> command) {
        return FIELDS.get(command);
    }

    public String name() {
        return component.getName();
    }

    /** Whether every kind must give it. */
    public boolean isRequired() {
        return !component.isAnnotationPresent(MayOmit.class)
                && !component.getAnnotatedType().isAnnotationPresent(Nullable.class);
    }

    /** What was said, unless the field was left out. */
    public Optional<Object> answerIn(Command command) {
        try {
            return Optional.<Object>ofNullable(component.getAccessor().invoke(command))
                    .filter(value -> !component.isAnnotationPresent(MayOmit.class)
                            || !(value.equals(List.of()) || value.equals(false)));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot read " + component, e);
        }
    }
}
