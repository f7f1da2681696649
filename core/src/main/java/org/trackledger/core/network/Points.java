package org.trackledger.core.network;

/** Where traffic on {@code track}, travelling in the direction {@code facing}, can diverge to {@code branch}. */
public record Points(DeviceId id, TrackId track, Kilometrage km, Direction facing, Place branch, DeskId panel)
        implements Device {
    public TrackId trackOn(Lie lie) {
        return lie == Lie.NORMAL ? track : branch.track();
    }
}
