package org.trackledger.query.replay;

import org.trackledger.core.authority.Check;
import org.trackledger.core.authority.DutyKind;
import org.trackledger.core.authority.LastTraffic;
import org.trackledger.core.network.ControlArea;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Panel;

/** What the ledger's codes mean, for a reader who has never seen its API. */
final class Words {
    private Words() {}

    static String of(DeskId desk, Network network) {
        return network.panel(desk)
                .map(Panel::name)
                .or(() -> network.controlArea(desk).map(ControlArea::name))
                .orElse(desk.value());
    }

    static String of(LastTraffic traffic) {
        return traffic instanceof LastTraffic.LastTrain ? "the last traffic as " + traffic : "no last traffic";
    }

    static String of(DutyKind duty) {
        return switch (duty) {
            case NOTE_ISSUE -> "note the issue";
            case NOTE_EXTENSION -> "note the extension";
            case NOTE_FULFILMENT -> "note the fulfilment";
            case TEST_SIGNALS -> "test the signals";
            case PLACE_PROTECTION -> "place protection";
            case RESTORE_BLOCK -> "restore the block";
            case REMOVE_BLOCKS -> "remove the blocks";
            case CLEAR_THE_TRACK -> "get everyone off the track";
            case REMOVE_CLIPS -> "have the clips removed";
        };
    }

    static String of(Check check) {
        return switch (check) {
            case NO_TRAFFIC_APPROACHING -> "no traffic is approaching";
            case ENTRIES_PROTECTED -> "the entries are protected";
            case COMMUNICATION_ESTABLISHED -> "communication is established";
            case PRIOR_AUTHORITIES_ENDED -> "prior authorities have ended";
            case PANELS_NOT_SWITCHED -> "panels are not switched";
            case OBSTRUCTIONS_PROTECTED -> "obstructions are protected";
            case FACING_POINTS_SECURED -> "facing points are secured";
            case WORKERS_CLEAR -> "workers are clear";
            case EQUIPMENT_CLEAR -> "equipment is clear";
            case PROTECTION_REMOVED -> "protection is removed";
            case SIGNALS_RESTORED -> "signals are restored";
            case TRACK_SAFE -> "the track is safe";
            case MOVEMENT_COMPLETED -> "the movement is completed";
            case MOVEMENT_NOT_COMPLETED -> "the movement was not completed";
            case WORKERS_TOLD -> "workers have been told";
            case BLOCKS_TO_BE_REMOVED -> "blocks are to be removed";
            case CLIPS_REMOVED -> "clips are removed";
            case HOLDER_TOLD -> "the holder has been told";
            case HOLDER_AGREES -> "the holder agrees";
            case SIGNALS_HELD_AT_STOP -> "signals are held at STOP";
            case WORKERS_IN_SAFE_PLACES -> "workers are in safe places";
            case LINE_CLEAR -> "the line is clear";
            case LINE_SAFE -> "the line is safe";
            case CLEAR_TO_NEXT_SIGNAL -> "it is clear to the next signal";
            case TRACK_SIGNALS_REPLACED -> "track signals are replaced";
            case BRIEFED -> "the new holder is briefed";
            case RUNNING_INFORMATION_CONFIRMED -> "running information is confirmed";
            case PASSED_COMPLETE -> "the train passed complete";
            case CERTIFIED_FIT -> "the track is certified fit";
        };
    }
}
