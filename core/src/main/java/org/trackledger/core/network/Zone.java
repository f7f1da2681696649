package org.trackledger.core.network;

import java.util.List;
import org.trackledger.core.input.MayOmit;

/** A yard or a section: a stretch of one line, taking in all its tracks. */
public record Zone(
        ZoneId id,
        String name,
        Kind kind,
        LineId line,
        Kilometrage from,
        Kilometrage to,
        DeskId panel,
        SafeworkingSystem system,
        @MayOmit boolean attended,
        @MayOmit List<StaffId> staffs) {

    public enum Kind {
        YARD,
        SECTION
    }

    /** The zone's kilometres, laid on one track of its line. */
    public Range on(TrackId track) {
        return new Range(track, from, to);
    }

    public boolean isAttendedYard() {
        return kind == Kind.YARD && attended;
    }
}
