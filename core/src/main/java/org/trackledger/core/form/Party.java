package org.trackledger.core.form;

/** The kinds of person who take steps. */
public enum Party {
    HOLDER,
    PANEL,
    CONTROLLER,
    /** Of a work group. */
    LEADER
}
