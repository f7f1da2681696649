package org.trackledger.core.form;

/** The three kinds of person who take steps. */
public enum Party {
    HOLDER,
    PANEL,
    CONTROLLER
}
