package org.trackledger.core.decision;

import static org.trackledger.core.decision.Source.A;
import static org.trackledger.core.decision.Source.N;
import static org.trackledger.core.decision.Source.NPR_712;
import static org.trackledger.core.decision.Source.NWT_304;
import static org.trackledger.core.decision.Source.NWT_312;
import static org.trackledger.core.decision.Source.OWN;
import static org.trackledger.core.decision.Source.S;
import static org.trackledger.core.decision.Source.W;

import com.google.errorprone.annotations.FormatMethod;
import java.util.List;
import java.util.Locale;

/** Every reason that the ledger can refuse for, with its sources. */
public enum RefusalCode {
    NOT_APPLICABLE(A, N, W, S),
    WRONG_STATE(A, N, W, S),
    WRONG_ACTOR(A, N, W, S),
    DESK_NOT_HELD(OWN),
    CHECK_NOT_CONFIRMED(A, N, W, S, OWN),
    EXPIRED(OWN),

    WORKSITE_REQUIRED(A, W, OWN),
    WORKSITE_OUTSIDE_LIMITS(A, N, W),
    WORKSITES_TOO_CLOSE(N),
    REFERENCE_POINTS_REQUIRED(N, W),
    ROUTE_IN_YARD(S),
    SIGNAL_NOT_ON_ROUTE(S, OWN),
    ENTRY_UNPROTECTED(A, N, S),
    SIGNAL_TOO_CLOSE(A, N),

    DEVICE_NOT_NOMINATED(OWN),
    POINTS_CONFLICT(OWN),
    BLOCK_MISSING(A, N, W, S),
    BLOCK_IN_USE(N, W, S, OWN),
    FULFILMENT_UNCONFIRMED(N, W),
    LEAD_UNIT_MISMATCH(A),
    HANDOVER_INCOMPLETE(OWN),
    RESTRAINT_IN_USE(A, N),
    NETWORK_IN_USE(OWN),

    ASSURANCE_MISSING(N, W, S, OWN),
    COORDINATOR_NOT_AGREED(A, N, OWN),
    ISSUING_PANEL_REQUIRED(N, OWN),
    CONFLICTING_AUTHORITY(S, OWN),
    CONFERRAL_REQUIRED(A, N, W, OWN),
    TOO_MANY_TOAS(NWT_304, OWN),
    WORKSITE_UNPROTECTED(N, S),
    TRAFFIC_NOT_CLEAR(A, N, W, S, OWN),
    SIGHTING_REQUIRED(A),
    NOT_RESTRAINED(A, N, S),

    READ_BACK_REQUIRED(A, N, W),
    READ_BACK_MISMATCH(A, N, W, OWN),
    WRONG_MEDIUM(A, S),
    WORKERS_NOT_TOLD(S, OWN),
    STAFF_UNAVAILABLE(A, N),

    PROTECTION_INADEQUATE(A, N, W, OWN),
    HANDSIGNALLER_ORDER(W),
    MOVEMENT_NOT_ALLOWED(W),
    TRANSIT_OPEN(W),

    EXTENSION_NOT_LATER(OWN),
    PROTECTION_IN_PLACE(A, N, W),
    STAFF_NOT_RETURNED(A, N),
    LOCATION_MISMATCH(N, OWN),
    SECURITY_CODE_MISMATCH(A),
    WORK_STARTED(OWN),
    NOT_CONTINUED(OWN),
    ALARM_ACTIVE(OWN),
    TRACK_IN_DOUBT(OWN),
    GROUP_NOT_CLEAR(OWN),
    EQUIPMENT_OUT(NWT_312, OWN),
    ADJACENT_LINE_OPEN(NPR_712, OWN),
    FACING_POINTS_UNSECURED(S, OWN),
    NOT_COMPETENT(OWN);

    private final String source;

    RefusalCode(Source... sources) {
        this.source = Source.cite(sources);
    }

    public String source() {
        return source;
    }

    /** The message says what is wrong, where, and what to do next. */
    @FormatMethod
    public Refusal because(String format, Object... details) {
        return new Refusal(this, String.format(Locale.ROOT, format, details), source, List.of());
    }
}
