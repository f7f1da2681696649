package org.trackledger.core.traffic;

public enum Movement {
    MOVING,
    DISABLED,
    STABLED,
    /** Stopped, with its crew aboard, as at a signal. */
    STANDING;

    /** Whether it is going, or may go at any moment, the way that it faces. */
    public boolean isUnderWay() {
        return this == MOVING || this == STANDING;
    }
}
