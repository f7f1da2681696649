package org.trackledger.core.network;

/** Two tracks end to end: a change of line, or a jump or reversal in kilometrage. */
public record Join(Place a, Place b) {}
