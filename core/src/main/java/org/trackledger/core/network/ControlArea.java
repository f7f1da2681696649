package org.trackledger.core.network;

/** A Network Controller's desk. */
public record ControlArea(DeskId id, String name, ToaProcedure toaProcedure) {}
