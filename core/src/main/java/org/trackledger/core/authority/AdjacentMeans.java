package org.trackledger.core.authority;

/** The ways to protect work from an adjacent line, after NPR 712. */
public enum AdjacentMeans {
    AUTHORITY,
    SIGNAL_BLOCKING,
    LOOKOUT,
    FENCE,
    WATCHER
}
