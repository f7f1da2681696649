package org.trackledger.core.protection;

/** How a train may go through a TWA's worksite. */
public enum Passage {
    NORMAL,
    CAUTION,
    SPECIAL
}
