package org.trackledger.core.network;

import org.jspecify.annotations.Nullable;
import org.trackledger.core.input.Within;

/** Where traffic on {@code track}, travelling in the direction {@code facing}, can diverge to {@code branch}. */
public record Points(
        DeviceId id,
        TrackId track,
        Kilometrage km,
        Direction facing,
        Place branch,
        DeskId panel,

        @Within(least = 1, most = Layout.WIDEST_CLEARANCE_METRES) @Nullable
        Integer clearanceMetres,

        @Nullable String name)
        implements Device {

    public Points(DeviceId id, TrackId track, Kilometrage km, Direction facing, Place branch, DeskId panel) {
        this(id, track, km, facing, branch, panel, null, null);
    }

    public TrackId trackOn(Lie lie) {
        return lie == Lie.NORMAL ? track : branch.track();
    }
}
