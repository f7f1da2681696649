package org.trackledger.core.authority;

import java.time.Instant;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Inspection;

/** A command that names a later finish. */
public interface NewFinish extends Command {
    Instant finish();

    @Override
    default void inspect(Inspection input) {
        input.plannedTime(finish(), "finish");
    }
}
