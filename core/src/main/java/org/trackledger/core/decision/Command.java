package org.trackledger.core.decision;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import org.trackledger.core.network.Network;

/** Something asked of the ledger. Its {@code @JsonTypeName} is its name in the journal and the API. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
public interface Command {
    /** Reports whatever makes the command meaningless, such as a place that the network lacks. */
    default void inspect(Inspection input) {}

    /** What it says, for a timeline or a record. Each family of commands makes this abstract, so that none is forgotten. */
    default Phrase phrase(Network network) {
        throw new UnsupportedOperationException(getClass().getSimpleName() + " has no phrase");
    }

    static String nameOf(Class<?> command) {
        return requireNonNull(command.getAnnotation(JsonTypeName.class)).value();
    }
}
