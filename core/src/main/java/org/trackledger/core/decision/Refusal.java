package org.trackledger.core.decision;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** One rule that a command failed, and the ids that it is about. */
public record Refusal(RefusalCode code, String message, String source, List<String> subjects) {
    public Refusal about(Object... ids) {
        return aboutAll(List.of(ids));
    }

    public Refusal aboutAll(Collection<?> ids) {
        return new Refusal(
                code,
                message,
                source,
                Lists.with(subjects, ids.stream().map(Object::toString).toList()));
    }

    /** For rules that find at most one thing wrong. */
    public Stream<Refusal> alone() {
        return Stream.of(this);
    }
}
