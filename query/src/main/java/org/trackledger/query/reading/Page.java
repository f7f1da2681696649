package org.trackledger.query.reading;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Part of a list, as it stood at a position.
 *
 * @param next what to send as {@code after} for more; absent on the last page
 */
public record Page<T>(
        long position, List<T> items, @Nullable String next) {}
