package org.trackledger.core.network;

/** How trains are normally kept apart in a zone. */
public enum SafeworkingSystem {
    RAIL_VEHICLE_DETECTION,
    STAFF_AND_TICKET,
    TRAIN_ORDER
}
