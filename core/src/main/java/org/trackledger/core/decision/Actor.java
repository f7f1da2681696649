package org.trackledger.core.decision;

import org.jspecify.annotations.Nullable;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.Id;

/** The person who takes a step: a Signaller at a panel, a Network Controller at a control area, or someone in the field. */
public record Actor(PersonId id, String name, @Nullable DeskId desk) {
    /** Whom the procedures address: the desk, whoever sits at it, or else the person. */
    public Id party() {
        return desk == null ? id : desk;
    }
}
