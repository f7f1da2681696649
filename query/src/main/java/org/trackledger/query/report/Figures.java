package org.trackledger.query.report;

import java.time.Instant;
import java.util.List;

/** A table of figures for a period. */
public record Figures<T>(long position, Instant from, Instant to, List<T> items) {}
