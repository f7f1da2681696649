// Better inputs for some questions, where the authority itself says what the answer can be. Any other gets the plain one.

/**
 * @import {Field} from "./fields.js"
 * @import {Authority, Item, Network, Plan, Question, Range, Zone} from "../types.js"
 */
import { ends } from "../diagram/lanes.js";
import { Layout } from "../diagram/layout.js";
import { inWords } from "../dom.js";
import { local } from "../time.js";
import { atDeskName, deviceName, world } from "../world.js";
import { choice, group, item, place, rows, text, ticks, time, train } from "./fields.js";
import { inputFor } from "./inputs.js";

/**
 * By command and field. Null leaves out a question that cannot arise.
 * @type {Record<string, (question: Question, authority: Authority, plan: Plan | undefined) => Field | null>}
 */
export const PARTICULARS = {
  "confer.with": ({ name, words }, authority) =>
    oneOf(name, words, neighboursOf(authority), (other) => [other.id, `${other.id}, ${other.holder.name}`]),
  "confer.agreed": (question, authority) => (neighboursOf(authority).length ? inputFor(question) : null),
  "confer.coordinator": ({ name, words }, { controlAreas }) =>
    oneOf(name, words, controlAreas.length > 1 ? controlAreas : [], desk),
  "block.devices": (question, authority) => devices(question, nominated(authority)),
  "unblock.devices": (question, { blocks }) => devices(question, blocks),
  "lift-block.device": ({ name, words }, { blocks }) =>
    choice(name, words, ["", ...blocks.map((id) => /** @type {[string, string]} */ ([id, deviceName(id)]))]),
  "authorise.issuingPanel": ({ name, words }, { panels }) => choice(name, words, panels.map(desk)),
  // Nothing is filled in. A read-back that the page had written would show nothing of what the holder understands.
  "read-back.finish": ({ name, words }, { finish }) => time(name, words, { exactly: finish }),
  "read-back.worksites": (question, { worksites }) => (worksites.length ? inputFor(question) : null),
  "sign-off.group": ({ name, words }, { groups }) =>
    choice(name, words, ["", ...groups.map(({ group }) => asItIs(group))]),
  "book-out.equipment": ({ name, words }, { levelCrossings }) =>
    text(name, words, { suggest: levelCrossings.map(({ id }) => id) }),
  "book-in.equipment": ({ name, words }, { equipmentOut }) =>
    choice(name, words, ["", ...equipmentOut.map(({ equipment }) => asItIs(equipment))]),
  "protect-adjacent.track": ({ name, words }, { adjacentLines }) =>
    choice(
      name,
      words,
      d3.sort(adjacentLines, ({ means }) => Boolean(means)).map(({ track }) => asItIs(track)),
    ),
  "begin-transit.groupsClear": ({ name, words }, { groups }) =>
    ticks(
      words,
      groups.map(({ group, leaderName }) => [group, `${group} (${leaderName})`]),
      (ticked) => ({ [name]: ticked }),
    ),
  "take-staff.staff": ({ name, words }, { staffs }) => text(name, words, { suggest: staffs }),
  "return-staff.staff": ({ name, words }, { staffsHeld }) => text(name, words, { suggest: staffsHeld }),
  "place-protection.items"({ name, words }, { placed }, plan) {
    const planned = (plan?.items ?? []).filter(
      (next) => !placed.some((down) => itemInWords(down) === itemInWords(next)),
    );
    const asPlanned = ticks(
      "Now in place",
      planned.map((next, index) => [String(index), itemInWords(next) + (next.marker ? ", with its marker" : "")]),
      (ticked) => ({ [name]: ticked.map((index) => planned[Number(index)]) }),
    );
    const others = rows(
      name,
      planned.length ? "Anything put elsewhere" : words,
      item,
      planned.length ? [] : [undefined],
    );
    return {
      element: group("", asPlanned, others).element,
      read: () => ({ [name]: [asPlanned, others].flatMap((field) => field.read()[name]) }),
    };
  },
  "remove-protection.items": ({ name, words }, { placed }) =>
    ticks(
      words,
      placed.map((down, index) => [String(index), itemInWords(down)]),
      (ticked) => ({ [name]: ticked.map((index) => placed[Number(index)]) }),
    ),
  "read-back.position": (question, { worksites }) =>
    worksites.length && worksites.every(({ track }) => world.network?.coordinates.some((spot) => spot.track === track))
      ? inputFor(question)
      : null,
  "read-back.speedKmh": (question, { speedKmh }) => (speedKmh ? inputFor(question) : null),
  "extend.finish": ({ name, words }, { requestedFinish }) =>
    time(name, words, { value: requestedFinish && local(requestedFinish).slice(0, 16), exactly: requestedFinish }),
  "issue.workersTold": ({ name, words }, authority) =>
    ticks(
      words,
      [
        ...new Map(
          world.authorities
            .filter(
              (other) =>
                other.id !== authority.id &&
                other.status !== "REQUESTED" &&
                other.panels.some((panel) => authority.panels.includes(panel)),
            )
            .map(({ id, holder }) => [holder.id, `${holder.name} (${id})`]),
        ),
      ],
      (ticked) => ({ [name]: ticked }),
    ),
  "fulfil.location": ({ name, words }, { worksites, limits }) =>
    place(name, words, { value: [...worksites, ...limits].map(({ track, from }) => `${track} ${from} km`)[0] }),
  // Each item is ticked, so that none is forgotten.
  "remove-protection.all": () => null,
  "end-transit.train": ({ name, words }, { transit }) => train({ value: transit }, name, words),
  "permit-entry.yard": ({ name, words }, { limits }) =>
    choice(
      name,
      words,
      (world.network?.zones ?? [])
        .filter((zone) => zone.kind === "YARD" && limits.some((range) => isBeside(zone, range)))
        .map((zone) => [zone.id, zone.name]),
    ),
  "fulfil.leftStanding": leftStanding,
  "cancel.leftStanding": leftStanding,
  "fulfil.securityCode": (question, { securityCodeRequired }) =>
    securityCodeRequired ? inputFor({ ...question, required: true }) : null,
};

/** @param {Item} put */
const itemInWords = ({ kind, points, track, km, trackSignals }) =>
  `${inWords(kind)}${trackSignals ? ` (${trackSignals})` : ""} at ${points ? deviceName(points) : `${track} ${km}`}`;

/** @type {(name: string) => [string, string]} */
const asItIs = (name) => [name, name];

/** @type {(id: string) => [string, string]} */
function desk(id) {
  return [id, atDeskName(id)];
}

/**
 * @template T
 * @param {string} name
 * @param {string} words
 * @param {T[]} things
 * @param {(thing: T) => [string, string]} option
 */
const oneOf = (name, words, things, option) =>
  things.length ? choice(name, words, ["", ...things.map(option)], { optional: true }) : null;

/** @type {(question: Question, authority: Authority) => Field | null} */
function leftStanding(question, { status, associatedTraffic, transit }) {
  return status === "ISSUED" && (associatedTraffic.length || transit) ? inputFor(question) : null;
}

/**
 * @param {Question} question
 * @param {string[]} ids
 */
function devices({ name, words }, ids) {
  const known = Layout.of(/** @type {Network} */ (world.network)).devices;
  return ticks(
    words,
    ids
      .filter((id) => known.get(id)?.panel)
      .map((id) => [id, `${deviceName(id)} (${atDeskName(known.get(id)?.panel ?? "")})`]),
    (ticked) => ({ [name]: ticked }),
  );
}

/** @param {Authority} authority */
const nominated = (authority) => [
  ...new Set([
    ...authority.protection.signals,
    ...authority.affectedSignals,
    ...authority.protection.points.map((points) => points.id),
  ]),
];

/** @param {Authority} authority */
const neighboursOf = (authority) =>
  world.authorities.filter(
    (other) =>
      other.id !== authority.id &&
      other.status !== "REQUESTED" &&
      other.protectedArea.some((theirs) => authority.protectedArea.some((ours) => ours.track === theirs.track)),
  );

/**
 * Whether limits run through a zone, or end at it.
 * @param {Zone} zone
 * @param {Range} range
 */
const isBeside = (zone, range) =>
  world.network?.tracks.some((track) => track.id === range.track && track.line === zone.line) &&
  ends(zone)[0] <= ends(range)[1] &&
  ends(range)[0] <= ends(zone)[1];
