package org.trackledger.core.rules;

import org.trackledger.core.authority.AuthorityKind;
import org.trackledger.core.rules.step.Procedure;

/** Which procedure each kind of authority follows. */
final class Procedures {
    private Procedures() {}

    static Procedure of(AuthorityKind kind) {
        return switch (kind) {
            case TOA -> TrackOccupancyProcedure.PROCEDURE;
            case TWA -> TrackWorkProcedure.PROCEDURE;
            case SPA -> SpecialProceedProcedure.PROCEDURE;
        };
    }
}
