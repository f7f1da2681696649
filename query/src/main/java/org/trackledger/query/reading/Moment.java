package org.trackledger.query.reading;

import org.jspecify.annotations.Nullable;

/**
 * Which state a query reads.
 *
 * @param minPosition one that another node has answered, which this node must reach first
 */
public record Moment(@Nullable Long minPosition) {
    public static final Moment NOW = new Moment(null);
}
