package org.trackledger.core.network;

/** Which way points are set, and so also the leg beyond them: through, or to the branch. */
public enum Lie {
    NORMAL,
    REVERSE
}
