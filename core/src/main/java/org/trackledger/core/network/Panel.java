package org.trackledger.core.network;

/** A Signaller's desk. */
public record Panel(DeskId id, String name, DeskId controlArea) {}
