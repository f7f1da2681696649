package org.trackledger.core.authority;

import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Range;

/** A limit on the use of track, which outlives the authority that left it. */
public record Restriction(
        Range range,
        @Nullable Integer speedKmh,
        String note,
        @Nullable Boolean warnTrains,
        @Nullable String equipment) {

    public Restriction(Range range, @Nullable Integer speedKmh, String note) {
        this(range, speedKmh, note, null, null);
    }

    /** Whether each driver must be told of it. Otherwise signs or the weekly notice do that. */
    public boolean needsWarnings() {
        return Boolean.TRUE.equals(warnTrains);
    }

    /** What a driver is told. */
    public String wording(Network network) {
        return "On " + network.landmarks().describe(range) + ": " + Phrase.ifAny("do not exceed ", speedKmh, " km/h. ")
                + Phrase.ifAny("", equipment, " is out of use. ") + note;
    }
}
