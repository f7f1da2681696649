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

    /** What is written on it, if that is not its id. It need not be unique. */
    @Nullable
    String name();

    /** For a sentence. The id stays, since that is what a command must give. */
    default String inWords() {
        return name() == null ? id().value() : name() + " (" + id() + ")";
    }

    default Place place() {
        return new Place(track(), km());
    }
}
