package org.trackledger.query.history;

import org.trackledger.core.decision.PersonId;
import org.trackledger.core.input.Internal;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.Id;
import org.trackledger.core.network.LineId;
import org.trackledger.core.network.TrackId;
import org.trackledger.core.traffic.TrainId;

/** One thing that entries are filed under. Track is filed with its kilometrages, in metres. */
@Internal
public record Key(String name, int low, int high) {
    /** A new network, which concerns all track. */
    static final Key EVERYWHERE = named("*");

    /** Every entry but a routine batch. */
    public static final Key LISTED = named("");

    public static final Key BATCH = named("batch");

    /** A train's being restrained, or ceasing to be. */
    public static final Key RESTRAINT = named("restraint");

    /** A track, a line, a person, a desk, a train or a notice. */
    public static Key of(Id id) {
        return of(id, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    public static Key of(Id id, int low, int high) {
        String sort = id instanceof TrackId
                ? "t"
                : id instanceof LineId
                        ? "l"
                        : id instanceof PersonId ? "p" : id instanceof DeskId ? "d" : id instanceof TrainId ? "r" : "n";
        return new Key(sort + ":" + id.value(), low, high);
    }

    boolean isOfTrack() {
        return name.startsWith("t:") || name.startsWith("l:");
    }

    private static Key named(String name) {
        return new Key(name, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }
}
