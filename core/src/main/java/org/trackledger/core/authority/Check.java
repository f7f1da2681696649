package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonValue;

/** An assurance that only a person can give. */
public enum Check {
    NO_TRAFFIC_APPROACHING("noTrafficApproaching", "no traffic is approaching"),
    ENTRIES_PROTECTED("entriesProtected", "every way in is blocked and protected"),
    COMMUNICATION_ESTABLISHED("communicationEstablished", "communication with the driver is established"),
    PRIOR_AUTHORITIES_ENDED("priorAuthoritiesEnded", "earlier proceed authorities are cancelled or fulfilled"),
    PANELS_NOT_SWITCHED("panelsNotSwitched", "no panel on the way will be switched in or out"),
    OBSTRUCTIONS_PROTECTED("obstructionsProtected", "obstructions are protected"),
    FACING_POINTS_SECURED("facingPointsSecured", "facing points are secured, where they need to be"),
    WORKERS_CLEAR("workersClear", "workers are clear"),
    EQUIPMENT_CLEAR("equipmentClear", "equipment is clear"),
    PROTECTION_REMOVED("protectionRemoved", "protection has been removed"),
    SIGNALS_RESTORED("signalsRestored", "signals are restored"),
    TRACK_SAFE("trackSafe", "the track is safe for use"),
    MOVEMENT_COMPLETED("movementCompleted", "the movement is complete"),
    MOVEMENT_NOT_COMPLETED("movementNotCompleted", "the movement has not started, or is not complete"),
    WORKERS_TOLD("workersTold", "affected workers have been told"),
    BLOCKS_TO_BE_REMOVED("blocksToBeRemoved", "the blocks will be removed"),
    CLIPS_REMOVED("clipsRemoved", "point clips have been, or will be, removed"),
    HOLDER_TOLD("holderTold", "the holder has been told"),
    HOLDER_AGREES("holderAgrees", "the holder agrees"),
    SIGNALS_HELD_AT_STOP("signalsHeldAtStop", "the permissive signals are held at STOP"),
    WORKERS_IN_SAFE_PLACES("workersInSafePlaces", "workers are in safe places"),
    LINE_CLEAR("lineClear", "the line is clear of workers and equipment"),
    LINE_SAFE("lineSafe", "the line is safe for the train"),
    CLEAR_TO_NEXT_SIGNAL("clearToNextSignal", "the line is clear from the permissive signal to the next signal"),
    TRACK_SIGNALS_REPLACED("trackSignalsReplaced", "the track signals are back in place"),
    BRIEFED("briefed", "the new holder has been briefed"),

    // The procedures ask for these only sometimes, and the ledger cannot tell when. They are recorded if given.
    RUNNING_INFORMATION_CONFIRMED("runningInformationConfirmed", "running information is confirmed"),
    PASSED_COMPLETE("passedComplete", "the train passed complete"),
    CERTIFIED_FIT("certifiedFit", "the track is certified fit");

    private final String label;
    private final String words;

    Check(String label, String words) {
        this.label = label;
        this.words = words;
    }

    /** What follows "I confirm that", on a form and in the record alike. */
    public String words() {
        return words;
    }

    @JsonValue
    @Override
    public String toString() {
        return label;
    }
}
