package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonValue;

/** An assurance that only a person can give. */
public enum Check {
    NO_TRAFFIC_APPROACHING("noTrafficApproaching"),
    ENTRIES_PROTECTED("entriesProtected"),
    COMMUNICATION_ESTABLISHED("communicationEstablished"),
    PRIOR_AUTHORITIES_ENDED("priorAuthoritiesEnded"),
    PANELS_NOT_SWITCHED("panelsNotSwitched"),
    OBSTRUCTIONS_PROTECTED("obstructionsProtected"),
    FACING_POINTS_SECURED("facingPointsSecured"),
    WORKERS_CLEAR("workersClear"),
    EQUIPMENT_CLEAR("equipmentClear"),
    PROTECTION_REMOVED("protectionRemoved"),
    SIGNALS_RESTORED("signalsRestored"),
    TRACK_SAFE("trackSafe"),
    MOVEMENT_COMPLETED("movementCompleted"),
    MOVEMENT_NOT_COMPLETED("movementNotCompleted"),
    WORKERS_TOLD("workersTold"),
    BLOCKS_TO_BE_REMOVED("blocksToBeRemoved"),
    CLIPS_REMOVED("clipsRemoved"),
    HOLDER_TOLD("holderTold");

    private final String label;

    Check(String label) {
        this.label = label;
    }

    @JsonValue
    @Override
    public String toString() {
        return label;
    }
}
