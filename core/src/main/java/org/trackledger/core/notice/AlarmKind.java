package org.trackledger.core.notice;

public enum AlarmKind {
    /** Worked out from the time, so it is in no entry. */
    OVERDUE,
    INCURSION,
    LIMIT_EXCEEDED,
    RESTRAINT_BROKEN,
    YARD_ENTERED,
    /** The store has lost its record of an authority, a block, a restriction or a train. */
    RECORD_LOST,
    /** A train is in a restriction, or near it, and its driver has not been told. */
    TRAIN_NOT_WARNED,
    /** Several wrong security codes have been quoted for one authority. */
    WRONG_SECURITY_CODES,
    FEED_SILENT
}
