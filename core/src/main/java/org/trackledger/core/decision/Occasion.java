package org.trackledger.core.decision;

import java.time.Instant;
import org.trackledger.core.network.Network;

/** Everything beyond its own state that an aggregate may know while it decides. */
public interface Occasion {
    Actor actor();

    /** The entry's time. No handler reads a clock. */
    Instant now();

    /** When the step was taken: now, unless it was made earlier and is only now being entered. */
    default Instant happenedAt() {
        return now();
    }

    Network network();

    /** Throws {@link Refused} unless every rule allows the command. */
    void enforce(Command command);
}
