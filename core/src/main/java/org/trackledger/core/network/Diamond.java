package org.trackledger.core.network;

import org.jspecify.annotations.Nullable;
import org.trackledger.core.input.Within;

/**
 * Two tracks that cross on the level, with no way from one to the other.
 *
 * @param clearanceMetres how far along each track a train or a gang is foul of the other
 */
public record Diamond(
        CrossingId id,
        Place a,
        Place b,

        @Within(least = 1, most = Layout.WIDEST_CLEARANCE_METRES) @Nullable
        Integer clearanceMetres) {}
