package org.trackledger.core.rules.facts;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import org.trackledger.core.authority.ReadBack;
import org.trackledger.core.network.Position;
import org.trackledger.core.protection.Warning;
import org.trackledger.core.rules.step.RuleContext;

/** People have protected one place and worked at another. It is only a warning, since a holder may read back on the way there. */
public final class FarFromTheWork {
    private static final int FAR_METRES = 500;

    private FarFromTheWork() {}

    public static Optional<Warning> warningFor(ReadBack back, RuleContext at) {
        Position phone = back.position();
        if (phone == null) {
            return Optional.empty();
        }
        return at.network().geography().metresFrom(at.footprint().worksites(), phone).stream()
                .filter(metres -> metres > FAR_METRES + requireNonNullElse(phone.accuracyMetres(), 0))
                .mapToObj(metres -> new Warning(
                        Warning.Code.FAR_FROM_THE_WORK,
                        "The phone is " + Math.round(metres) + " m from the nearest worksite of " + at.id()
                                + ": make sure of where you are before anyone goes on the track"))
                .findFirst();
    }
}
