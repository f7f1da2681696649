// The assurances that people give, in words. The ledger decides which a step needs: one left out here is refused, not assumed.

import { ticks } from "./fields.js";

const WORDS = {
  noTrafficApproaching: "No traffic is approaching",
  entriesProtected: "Every way in is blocked and protected",
  communicationEstablished: "Communication with the driver is established",
  priorAuthoritiesEnded: "Earlier proceed authorities are cancelled or fulfilled",
  panelsNotSwitched: "No panel on the way will be switched in or out",
  obstructionsProtected: "Obstructions are protected",
  facingPointsSecured: "Facing points are secured, where they need to be",
  signalsHeldAtStop: "The permissive signals are held at STOP",
  workersInSafePlaces: "Workers are in safe places",
  lineClear: "The line is clear of workers and equipment",
  lineSafe: "The line is safe for the train",
  clearToNextSignal: "At a permissive signal: the line is clear to the next signal",
  trackSignalsReplaced: "The track signals are back in place",
  holderAgrees: "The holder agrees",
  briefed: "The new holder has been briefed",
  workersClear: "Workers are clear",
  equipmentClear: "Equipment is clear",
  protectionRemoved: "Protection has been removed",
  signalsRestored: "Signals are restored",
  trackSafe: "The track is safe for use",
  movementCompleted: "The movement is complete",
  movementNotCompleted: "The movement has not started, or is not complete",
  workersTold: "Affected workers have been told",
  blocksToBeRemoved: "The blocks will be removed",
  clipsRemoved: "Point clips have been, or will be, removed",
  holderTold: "The holder has been told",
};

/** @param {...(keyof typeof WORDS | false)} wanted */
export function checks(...wanted) {
  const options = wanted.flatMap((check) => (check ? [/** @type {[string, string]} */ ([check, WORDS[check]])] : []));
  return ticks("I confirm that", options, (ticked) =>
    options.length ? { checks: Object.fromEntries(ticked.map((check) => [check, true])) } : {},
  );
}
