// Each step of an authority: what it is called, who usually takes it, and what they must say.

/**
 * @import {Field} from "./fields.js"
 * @import {Authority, Plan, Range, Zone} from "../types.js"
 */
import { ends } from "../diagram/lanes.js";
import { inWords } from "../dom.js";
import { world } from "../world.js";
import { checks } from "./checks.js";
import { choice, group, item, names, number, range, rows, text, ticks, time, train } from "./fields.js";
import {
  atDeskName,
  conferral,
  devices,
  fulfilment,
  holderFields,
  labelled,
  lastTraffic,
  nominated,
} from "./particulars.js";

/**
 * @typedef {object} Step
 * @property {string} title
 * @property {"holder" | "panel" | "controller"} by
 * @property {string} kinds that have it
 * @property {(authority: Authority, plan: Plan | undefined) => Field[]} fields
 */

const ALL = "TOA TWA SPA";
const WORK = "TOA TWA";

/**
 * Whether limits run through a zone, or end at it.
 * @param {Zone} zone
 * @param {Range} range
 */
const isBeside = (zone, range) =>
  world.network?.tracks.some((track) => track.id === range.track && track.line === zone.line) &&
  ends(zone)[0] <= ends(range)[1] &&
  ends(range)[0] <= ends(zone)[1];

/** @type {Record<string, Step>} */
export const STEPS = {
  confer: { title: "Confer", by: "controller", kinds: ALL, fields: conferral },
  block: { title: "Block", by: "panel", kinds: ALL, fields: (authority) => [devices(nominated(authority))] },
  assure: {
    title: "Assure",
    by: "panel",
    kinds: ALL,
    fields: ({ kind }) => [
      lastTraffic(),
      text("runningInformation", "Train running information", { optional: kind !== "TWA" }),
      checks("noTrafficApproaching"),
    ],
  },
  "sight-train": {
    title: "Sight a train",
    by: "holder",
    kinds: "TOA",
    fields: () => [group("", train(), text("leadUnit", "Its lead unit"))],
  },
  authorise: {
    title: "Authorise",
    by: "controller",
    kinds: ALL,
    fields: ({ kind, panels }) =>
      kind === "TOA"
        ? [
            choice(
              "issuingPanel",
              "Issuing panel",
              panels.map((id) => [id, atDeskName(id)]),
            ),
          ]
        : kind === "SPA"
          ? [
              checks(
                "communicationEstablished",
                "priorAuthoritiesEnded",
                "panelsNotSwitched",
                "obstructionsProtected",
                "facingPointsSecured",
              ),
            ]
          : [],
  },
  // Nothing here is filled in. A read-back that the page had written would show nothing of what the holder understands.
  "read-back": {
    title: "Read back",
    by: "holder",
    kinds: ALL,
    fields: ({ kind, finish }) => [
      rows("limits", "The limits, as you have them", () => range(), [undefined]),
      time("finish", "Finish", finish),
      ...(kind === "SPA"
        ? [number("speedKmh", "Speed in km/h", { optional: true })]
        : [lastTraffic(), checks("noTrafficApproaching", kind === "TOA" && "entriesProtected")]),
    ],
  },
  issue: {
    title: "Issue",
    by: "panel",
    kinds: ALL,
    fields: ({ kind }) => [
      choice("medium", "By", ["FORM", "SPOKEN", "TRAIN_ORDER_FORM", "ELECTRONIC"]),
      ...(kind === "TWA"
        ? []
        : [
            kind === "TOA"
              ? names("staffs", "Staffs that may be taken")
              : names("workersTold", "Ids of the holders who have been told"),
          ]),
    ],
  },
  "take-staff": {
    title: "Take the staff",
    by: "holder",
    kinds: "TOA",
    fields: ({ staffs }) => [text("staff", "Staff", { suggest: staffs })],
  },
  "place-protection": {
    title: "Place protection",
    by: "holder",
    kinds: ALL,
    fields: ({ placed }, plan) => [
      rows(
        "items",
        "In the order placed",
        item,
        (plan?.items ?? []).filter(
          (planned) =>
            !placed.some(
              (down) =>
                down.kind === planned.kind &&
                down.track === planned.track &&
                down.km === planned.km &&
                down.points === planned.points,
            ),
        ),
      ),
    ],
  },
  "start-work": {
    title: "Start work",
    by: "holder",
    kinds: WORK,
    fields: (authority) => [
      checks(
        nominated(authority).some((id) => world.network?.signals.some((signal) => signal.id === id && !signal.panel)) &&
          "signalsHeldAtStop",
      ),
    ],
  },
  "begin-transit": {
    title: "Begin a transit",
    by: "holder",
    kinds: "TWA",
    fields: () => [
      group(
        "",
        train(),
        choice("movement", "Movement", ["CAUTION", "NORMAL", "SPECIAL"]),
        number("speedKmh", "Special speed", { optional: true }),
      ),
      checks("workersInSafePlaces", "lineClear", "lineSafe", "clearToNextSignal"),
    ],
  },
  "end-transit": {
    title: "End the transit",
    by: "holder",
    kinds: "TWA",
    fields: ({ transit }) => [train({ value: transit }), checks("trackSignalsReplaced")],
  },
  "lift-block": {
    title: "Lift a block for a train",
    by: "panel",
    kinds: ALL,
    fields: ({ blocks }) => [
      group("", choice("device", "Device", ["", ...labelled(blocks)]), train()),
      checks("holderAgrees"),
    ],
  },
  "permit-entry": {
    title: "Permit entry to a yard",
    by: "panel",
    kinds: "TOA SPA",
    fields: ({ limits }) => [
      choice(
        "yard",
        "Yard",
        (world.network?.zones ?? [])
          .filter((zone) => zone.kind === "YARD" && limits.some((range) => isBeside(zone, range)))
          .map((zone) => [zone.id, zone.name]),
      ),
    ],
  },
  "request-extension": {
    title: "Ask for an extension",
    by: "holder",
    kinds: WORK,
    fields: () => [time("finish", "New finish")],
  },
  extend: { title: "Extend", by: "controller", kinds: WORK, fields: () => [time("finish", "New finish")] },
  "hand-over": { title: "Hand over", by: "holder", kinds: ALL, fields: () => [holderFields(), checks("briefed")] },
  "remove-protection": {
    title: "Remove protection",
    by: "holder",
    kinds: ALL,
    fields: ({ placed }) => [
      ticks(
        "Now off the track",
        placed.map((down, index) => [
          String(index),
          `${inWords(down.kind)} at ${down.points ?? `${down.track} ${down.km}`}`,
        ]),
        (ticked) => ({ items: ticked.map((index) => placed[Number(index)]) }),
      ),
    ],
  },
  "return-staff": {
    title: "Return the staff",
    by: "holder",
    kinds: "TOA",
    fields: ({ staffsHeld }) => [text("staff", "Staff", { suggest: staffsHeld })],
  },
  fulfil: { title: "Fulfil", by: "holder", kinds: ALL, fields: fulfilment },
  "confirm-fulfilment": { title: "Confirm the fulfilment", by: "panel", kinds: WORK, fields: () => [] },
  unblock: { title: "Remove blocks", by: "panel", kinds: ALL, fields: ({ blocks }) => [devices(blocks)] },
  cancel: {
    title: "Cancel",
    by: "controller",
    kinds: ALL,
    fields: ({ kind, status, associatedTraffic }) => [
      text("reason", "Reason"),
      ...(status === "ISSUED" && associatedTraffic.length ? [names("leftStanding", "Traffic left standing")] : []),
      status !== "ISSUED"
        ? checks()
        : kind === "SPA"
          ? checks("movementNotCompleted", "workersTold", "blocksToBeRemoved", "clipsRemoved")
          : checks("holderTold"),
    ],
  },
};
