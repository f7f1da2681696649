package org.trackledger.core.network;

/** A range as a person states it, before the network turns its ends into kilometrages. */
public record StatedRange(TrackId track, RangeEnd from, RangeEnd to) {}
