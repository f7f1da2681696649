package org.trackledger.core.form;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AuthorityKind;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Form;

/** The form of one command. */
public record FormView(String command, String title, List<Question> fields) {
    public static FormView of(Class<?> command, @Nullable AuthorityKind kind) {
        Form form = requireNonNull(command.getAnnotation(Form.class), () -> command.getSimpleName() + " has no @Form");
        return new FormView(Command.nameOf(command), form.title(), Question.allOf(command, kind));
    }
}
