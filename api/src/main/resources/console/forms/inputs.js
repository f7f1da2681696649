// The input for each sort of question that the ledger asks. The words are the ledger's, and so is which questions there are.

/**
 * @import {Field} from "./fields.js"
 * @import {Question, Schemas} from "../types.js"
 */
import { button, fill, html } from "../dom.js";
import {
  choice,
  fieldset,
  group,
  item,
  km,
  layout,
  names,
  number,
  place,
  range,
  ranges,
  rows,
  text,
  ticks,
  time,
  track,
  train,
} from "./fields.js";
import { placeIn } from "./places.js";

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
  KILOMETRAGE: ({ name, words, required }) => km(name, words, { optional: !required }),
  // The two ends and their track are one question.
  RANGE_END: ({ name }) => (name === "from" ? range("Where") : null),
  PLACE: ({ name, words, required }) => place(name, words, { optional: !required }),
  HEADING({ name, words, required }) {
    const [start, direction] = [
      place(name, words, { optional: !required }),
      choice("direction", "Direction", ["", "DOWN", "UP"], { optional: !required }),
    ];
    return {
      element: group("", start, direction).element,
      read: () => (start.read()[name] ? { [name]: Object.assign({}, start.read()[name], direction.read()) } : {}),
    };
  },
  RANGES: ({ name, words, required }) => ranges(name, words, { optional: !required }),
  HOLDER: ({ name, words }) =>
    fieldset(words, group(name, text("name", "Name"), text("id", "Id"), ...particularsOfAHolder())),
  POSITION: position,
  LAST_TRAFFIC: lastTraffic,
  // The ledger plans it.
  PROTECTION: () => null,
  ITEMS: ({ name, words }) => rows(name, words, item, []),
  RESTRICTIONS: ({ name, words }) =>
    rows(
      name,
      words,
      () =>
        group(
          "",
          range("Where"),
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

/** @param {{contact?: string, designation?: string}} known */
export function particularsOfAHolder({ contact, designation = "" } = {}) {
  const usual = choice("designation", "Designation", [...new Set([designation, "PO1", "PO2", "PO3", "PO4", "Driver"])]);
  const other = text("otherDesignation", "Or another", { optional: true }, String);
  other.input.addEventListener("input", () => (usual.input.required = !other.input.value.trim()));
  return [
    text("contact", "Contact", { value: contact }),
    usual,
    { element: other.element, read: () => (other.input.value.trim() ? { designation: other.input.value.trim() } : {}) },
  ];
}

/**
 * @param {Question} question
 * @returns {Field}
 */
function lastTraffic({ name, words }) {
  const none = ticks(words, [["NONE", "There was none"]], (ticked) => ({ ticked: ticked.length > 0 }));
  const which = train({ optional: true }, "lastTrain", "Or its number");
  const where = text("lastLocation", "Where it is", { optional: true });
  none.element.append(group("", which, where).element);
  function location() {
    try {
      return placeIn(where.input.value, layout()).stated;
    } catch {
      return where.input.value.trim();
    }
  }
  return {
    element: none.element,
    read() {
      const { lastTrain } = which.read();
      if (none.read().ticked === Boolean(lastTrain))
        throw new Error(`${words}: tick that there was none, or else give its number.`);
      return {
        [name]: !lastTrain || /^none$/i.test(String(lastTrain)) ? "NONE" : { train: lastTrain, location: location() },
      };
    },
  };
}

/**
 * The phone is asked only when its holder says so.
 * @param {Question} question
 * @returns {Field}
 */
function position({ name }) {
  const told = html("small", { class: "quiet", "aria-live": "polite" });
  /** @type {Record<string, unknown>} */
  let given = {};
  const ask = () => {
    fill(told, "Finding it…");
    navigator.geolocation.getCurrentPosition(
      ({ coords }) => {
        const accuracyMetres = Math.min(100_000, Math.ceil(coords.accuracy));
        given = {
          [name]: { latitude: coords.latitude.toFixed(6), longitude: coords.longitude.toFixed(6), accuracyMetres },
        };
        fill(told, `It will go in the record, and is good to ${accuracyMetres} m.`);
      },
      (error) => fill(told, `${error.message}. You can go on without it.`),
      { enableHighAccuracy: true, timeout: 20_000 },
    );
  };
  return { element: html("div", { class: "row" }, button("Check where I am", ask), told), read: () => given };
}
