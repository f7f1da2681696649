package org.trackledger.core.network;

/** Whose procedure a control area follows for a Track Occupancy Authority. */
public enum ToaProcedure {
    ANPR_701,
    NPR_701
}
