// The input for each sort of question that the ledger asks. The words are the ledger's, and so is which questions there are.

/**
 * @import {Field} from "./fields.js"
 * @import {Question, Schemas} from "../types.js"
 */
import { world } from "../world.js";
import { choice, end, fieldset, group, item, names, number, range, rows, text, time, track, train } from "./fields.js";

/** @type {Record<Schemas["InputKind"], (question: Question) => Field | null>} */
const INPUTS = {
  TEXT: ({ name, words, required }) => text(name, words, { optional: !required }),
  NUMBER: ({ name, words, required }) => number(name, words, { optional: !required }),
  TIME: ({ name, words, required }) => time(name, words, { optional: !required }),
  FLAG: ({ name, words, required }) => flag(name, words, !required),
  CHOICE: ({ name, words, required, choices }) => choice(name, words, ["", ...choices], { optional: !required }),
  NAMES: ({ name, words, required }) => names(name, words, { optional: !required }),
  TRACK: ({ name, words, required }) => track({ optional: !required }, name, words),
  TRAIN: ({ name, words, required }) => train({ optional: !required }, name, words),
  KILOMETRAGE: ({ name, words, required }) => text(name, words, { hint: "km", optional: !required }),
  RANGE_END: ({ name, words }) => end(name, words),
  PLACE: ({ name, words, required }) => fieldset(words, group(name, ...place(!required))),
  HEADING: ({ name, words, required }) =>
    fieldset(
      words,
      group(name, ...place(!required), choice("direction", "Direction", ["", "DOWN", "UP"], { optional: !required })),
    ),
  RANGES: ({ name, words, required }) => rows(name, words, () => range(), required ? [undefined] : []),
  HOLDER: ({ name, words }) =>
    fieldset(
      words,
      group(
        name,
        text("name", "Name"),
        text("id", "Id"),
        text("contact", "Contact"),
        text("designation", "Designation", { hint: "PO2, Driver" }),
      ),
    ),
  LAST_TRAFFIC: lastTraffic,
  // The ledger plans it.
  PROTECTION: () => null,
  ITEMS: ({ name, words }) => rows(name, words, item, []),
  RESTRICTIONS: ({ name, words }) =>
    rows(
      name,
      words,
      () =>
        range(
          {},
          number("speedKmh", "km/h", { optional: true }),
          text("note", "Why"),
          text("equipment", "Equipment left out of use", { optional: true }),
          flag("warnTrains", "Warn each driver", true),
        ),
      [],
    ),
};

/** @param {Question} question */
export const inputFor = (question) => INPUTS[question.input](question);

/** @type {(name: string, words: string, optional: boolean) => Field} */
const flag = (name, words, optional) =>
  choice(name, words, ["", ["true", "Yes"], ["false", "No"]], { optional, convert: JSON.parse });

/** @param {boolean} optional */
const place = (optional) => [track({ optional }), text("km", "km", { optional })];

/**
 * @param {Question} question
 * @returns {Field}
 */
function lastTraffic({ name, words }) {
  const which = text("lastTrain", words, { hint: "Its number, or NONE" });
  const where = text("lastLocation", "Where it is", { optional: true });
  const location = () => {
    const [, on, km] = /^(\S+) (\d+\.\d{3})$/.exec(where.input.value.trim()) ?? [];
    return world.network?.tracks.some((known) => known.id === on) ? { track: on, km } : where.input.value.trim();
  };
  return {
    element: group("", which, where).element,
    read: () => ({
      [name]:
        which.input.value.trim().toUpperCase() === "NONE"
          ? "NONE"
          : { train: which.input.value.trim(), location: location() },
    }),
  };
}
