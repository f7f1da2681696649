package org.trackledger.core.form;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AskedOf;
import org.trackledger.core.authority.AuthorityKind;
import org.trackledger.core.authority.RequiredOf;
import org.trackledger.core.decision.CommandField;

/**
 * One field of a form.
 *
 * @param choices for a {@code CHOICE}
 */
public record Question(String name, String words, InputKind input, boolean required, List<String> choices) {
    /** @param kind of the authority that the command is for, if it is for one */
    public static List<Question> allOf(Class<?> command, @Nullable AuthorityKind kind) {
        return CommandField.allOf(command).stream()
                .filter(field -> isAskedOf(kind, field))
                .map(field -> of(field, kind))
                .toList();
    }

    private static boolean isAskedOf(@Nullable AuthorityKind kind, CommandField field) {
        AskedOf asked = field.component().getAnnotation(AskedOf.class);
        return kind == null || asked == null || asked.value().isOf(kind);
    }

    private static Question of(CommandField field, @Nullable AuthorityKind kind) {
        RequiredOf required = field.component().getAnnotation(RequiredOf.class);
        Class<?> type = field.component().getType();
        return new Question(
                field.name(),
                field.question(),
                InputKind.of(field.component()),
                field.isRequired()
                        || (kind != null && required != null && required.value().isOf(kind)),
                type.isEnum()
                        ? Stream.of(type.getEnumConstants())
                                .map(Object::toString)
                                .toList()
                        : List.of());
    }
}
