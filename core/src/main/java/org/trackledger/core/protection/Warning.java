package org.trackledger.core.protection;

/** Something that an accepted command's actor needs to know. */
public record Warning(Code code, String message) {
    public enum Code {
        REDUCED_DISTANCE,
        NOT_PLACED,
        STALE_REPORT,
        LATE_REPORT,
        SIMILAR_TRAIN_ID,
        BLOCK_STILL_HELD,
        WORK_STOPPED,
        STARTING_SIGNAL_OPEN,
        POINTS_INTO_DEAD_END,
        GROUP_NOT_CLEAR,
        EQUIPMENT_OUT,
        ADJACENT_LINE_OPEN,
        FACING_POINTS_UNSECURED,
        NOT_COMPETENT,
        RESTRICTION_ON_THE_WAY,
        TRAINS_TO_WARN,
        HELD_TOO_LONG,
        FAR_FROM_THE_WORK
    }
}
