package org.trackledger.core.protection;

public enum ItemKind {
    TRACK_SIGNALS,
    INNER_HANDSIGNALLER,
    OUTER_HANDSIGNALLER,
    SIGNAL_HANDSIGNALLER,
    CLEARANCE_HANDSIGNALLER,
    CLEARANCE_SIGN,
    POINT_CLIP
}
