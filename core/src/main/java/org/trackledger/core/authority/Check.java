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
    HOLDER_TOLD("holderTold"),
    HOLDER_AGREES("holderAgrees"),
    SIGNALS_HELD_AT_STOP("signalsHeldAtStop"),
    WORKERS_IN_SAFE_PLACES("workersInSafePlaces"),
    LINE_CLEAR("lineClear"),
    LINE_SAFE("lineSafe"),
    CLEAR_TO_NEXT_SIGNAL("clearToNextSignal"),
    TRACK_SIGNALS_REPLACED("trackSignalsReplaced"),
    BRIEFED("briefed"),

    // The procedures ask for these only sometimes, and the ledger cannot tell when. They are recorded if given.
    RUNNING_INFORMATION_CONFIRMED("runningInformationConfirmed"),
    PASSED_COMPLETE("passedComplete"),
    CERTIFIED_FIT("certifiedFit");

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
