package org.trackledger.core.network;

import java.util.List;
import org.trackledger.core.input.MayOmit;

/** A Network Controller's desk. */
public record ControlArea(
        DeskId id,
        String name,
        ToaProcedure toaProcedure,
        @MayOmit List<Requirement> requires) {

    public ControlArea(DeskId id, String name, ToaProcedure toaProcedure) {
        this(id, name, toaProcedure, List.of());
    }
}
