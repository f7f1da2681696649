package org.trackledger.core.network;

/** A fact that a control area insists on. Elsewhere a step that lacks it is accepted. */
public enum Requirement {
    ADJACENT_LINES,
    FACING_POINTS,
    COMPETENCE,
    WORKSITE_READ_BACK
}
