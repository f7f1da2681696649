package org.trackledger.core.notice;

public enum AlarmKind {
    /** Worked out from the time, so it is in no entry. */
    OVERDUE,
    INCURSION,
    LIMIT_EXCEEDED,
    RESTRAINT_BROKEN,
    YARD_ENTERED,
    /** The store has lost its record of an authority, a block, a restriction or a train. */
    RECORD_LOST
}
