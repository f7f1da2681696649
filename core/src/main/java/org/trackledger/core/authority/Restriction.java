package org.trackledger.core.authority;

import org.jspecify.annotations.Nullable;
import org.trackledger.core.network.Range;

/** A limit on the use of track, which outlives the authority that left it. */
public record Restriction(Range range, @Nullable Integer speedKmh, String note) {}
