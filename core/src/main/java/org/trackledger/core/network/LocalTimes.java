package org.trackledger.core.network;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;

/** Times as people on a railway write them. */
public final class LocalTimes {
    private LocalTimes() {}

    /** @throws IllegalArgumentException for the hour that daylight saving skips, or the one that it repeats */
    public static Instant resolve(LocalDateTime local, java.time.ZoneId zone) {
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
        if (offsets.isEmpty()) {
            throw new IllegalArgumentException(
                    local + " did not happen in " + zone + ", because the clocks went forward");
        }
        if (offsets.size() > 1) {
            throw new IllegalArgumentException(local + " is ambiguous in " + zone
                    + ", because the clocks went back: write " + local.atOffset(offsets.get(0)) + " for the first, or "
                    + local.atOffset(offsets.get(1)) + " for the second");
        }
        return local.toInstant(offsets.get(0));
    }
}
