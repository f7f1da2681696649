package org.trackledger.core.network;

/** A Network Controller's desk. */
public record ControlArea(DeskId id, String name, ToaProcedure toaProcedure, @MayOmit List<Requirement> requires) {

public ControlArea(DeskId id, String name, ToaProcedure toaProcedure) { this(id, name, toaProcedure, List.of()); }
}
