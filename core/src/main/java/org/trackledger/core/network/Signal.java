package org.trackledger.core.network;

import org.jspecify.annotations.Nullable;

/** A signal or board, which governs traffic travelling in the direction that it {@code faces}. */
public record Signal(
        DeviceId id,
        TrackId track,
        Kilometrage km,
        Direction faces,
        Kind kind,
        @Nullable DeskId panel,
        @Nullable String name)
        implements Device {

    public Signal(DeviceId id, TrackId track, Kilometrage km, Direction faces, Kind kind, @Nullable DeskId panel) {
        this(id, track, km, faces, kind, panel, null);
    }

    public enum Kind {
        CONTROLLED,
        PERMISSIVE,
        BOARD
    }

    /** Traffic may pass a permissive signal at STOP, so only the others keep it out. */
    public boolean isAbsolute() {
        return kind != Kind.PERMISSIVE;
    }
}
