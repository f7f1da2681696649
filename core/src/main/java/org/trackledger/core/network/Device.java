package org.trackledger.core.network;

import org.jspecify.annotations.Nullable;

/** Something beside the track that can stop or turn traffic. */
public sealed interface Device permits Signal, Points {
    DeviceId id();

    TrackId track();

    Kilometrage km();

    /** Who works it. A permissive signal has nobody. */
    @Nullable
    DeskId panel();

    default Place place() {
        return new Place(track(), km());
    }
}
