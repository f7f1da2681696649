package org.trackledger.core.traffic;

public enum Movement {
    MOVING,
    DISABLED,
    STABLED
}
