package org.trackledger.core.network;

/** What one step of a walk along the track comes to. */
public sealed interface Met {
    /** The walk has not moved yet. */
    record Outset() implements Met {}

    /** Plain track, with no device between its ends. */
    record Along(Run run) implements Met {}

    /** A signal, whichever way it faces. */
    record Passing(Signal signal) implements Met {}

    /** Points: from the toe to {@code leg} if the walk is {@code diverging}, and otherwise from {@code leg} to the toe. */
    record Crossing(Points points, Lie leg, boolean diverging) implements Met {}

    /** Where a walk can go no further. */
    enum End implements Met {
        BUFFER_STOP,
        OPEN_END,
        OUT_OF_REACH
    }
}
