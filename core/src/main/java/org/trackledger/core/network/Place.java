package org.trackledger.core.network;

import java.util.stream.Stream;
import org.trackledger.core.input.Internal;

/** One spot on one track. */
public record Place(TrackId track, Kilometrage km) {
    @Internal
    public Stream<Heading> bothWays() {
        return Stream.of(Direction.values()).map(direction -> new Heading(track, km, direction));
    }

    @Override
    public String toString() {
        return track + " " + km;
    }
}
