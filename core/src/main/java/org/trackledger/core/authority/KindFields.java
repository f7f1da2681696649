package org.trackledger.core.authority;

import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.CommandField;
import org.trackledger.core.decision.Inspection;

/** Holds a command to its {@link AskedOf} and {@link RequiredOf} marks. */
final class KindFields {
    private KindFields() {}

    static void requireThoseOf(AuthorityKind kind, Command command, Inspection input) {
        for (CommandField field : CommandField.allOf(command.getClass())) {
            RequiredOf required = field.component().getAnnotation(RequiredOf.class);
            if (required != null
                    && required.value().isOf(kind)
                    && field.answerIn(command).isEmpty()) {
                input.at(field.name()).add("is required for a " + kind);
            }
        }
    }

    static void refuseAllButThoseOf(AuthorityKind kind, Command command, Inspection input) {
        for (CommandField field : CommandField.allOf(command.getClass())) {
            AskedOf asked = field.component().getAnnotation(AskedOf.class);
            if (asked != null
                    && !asked.value().isOf(kind)
                    && field.answerIn(command).isPresent()) {
                input.at(field.name()).add("is only for a " + asked.value().kinds() + ", and this is a " + kind);
            }
        }
    }
}
