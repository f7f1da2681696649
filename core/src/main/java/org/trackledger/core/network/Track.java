package org.trackledger.core.network;

import java.util.List;
import org.trackledger.core.input.MayOmit;

/** One length of rail. An end with no points, join or buffer stop is open: traffic can come from beyond it. */
public record Track(
        TrackId id,
        String name,
        LineId line,
        Kilometrage from,
        Kilometrage to,
        Kind kind,
        Running running,
        @MayOmit List<Kilometrage> bufferStops) {

    public enum Kind {
        MAIN,
        LOOP,
        SIDING,
        CROSSOVER
    }

    public enum Running {
        DOWN,
        UP,
        BOTH
    }

    public Range range() {
        return new Range(id, from, to);
    }

    public boolean allows(Direction direction) {
        return running == Running.BOTH || running == (direction == Direction.DOWN ? Running.DOWN : Running.UP);
    }
}
