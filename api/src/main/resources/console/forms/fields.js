// The inputs that forms are made of. Each gives its part of a command's body, or nothing if it was left empty.

/** @import {Network} from "../types.js" */
import { problemOf } from "../api.js";
import { Layout } from "../diagram/layout.js";
import { button, fill, html, inWords } from "../dom.js";
import { brief, iso, local, parseLocal, spanInWords } from "../time.js";
import { now, world } from "../world.js";
import { kilometrage, named, placeIn, rangesIn } from "./places.js";

/**
 * @typedef {{element: HTMLElement, read: () => Record<string, unknown>}} Field
 * @typedef {{optional?: boolean, value?: string, hint?: string, suggest?: string[]}} Options
 */

let lists = 0;
export const layout = () => Layout.of(/** @type {Network} */ (world.network));

/**
 * @param {string} name
 * @param {string} label
 * @param {Options} options
 * @param {(text: string) => unknown} convert
 */
export function text(name, label, { optional, value, hint, suggest } = {}, convert = (typed) => typed) {
  const list =
    suggest &&
    html(
      "datalist",
      { id: `list-${++lists}` },
      suggest.slice(0, 2000).map((option) => html("option", { value: option })),
    );
  const input = html("input", {
    name,
    value,
    required: !optional,
    placeholder: hint,
    list: list?.id,
    autocomplete: "off",
  });
  return {
    input,
    element: html("label", {}, optional ? `${label} (optional)` : label, input, list),
    read: () => (input.value.trim() ? { [name]: convert(input.value.trim()) } : {}),
  };
}

/**
 * A field that says, as it is typed, what it takes the words to mean.
 * @param {string} name
 * @param {string} label
 * @param {Options} options
 * @param {(typed: string) => {stated: unknown, words: string}} meaningOf throws if there is none
 */
function understood(name, label, options, meaningOf) {
  const field = text(name, label, options, (typed) => meaningOf(typed).stated);
  const echo = html("small", { class: "quiet", "aria-live": "polite" });
  function check() {
    try {
      fill(echo, field.input.value.trim() && meaningOf(field.input.value.trim()).words);
      field.input.setCustomValidity("");
    } catch (error) {
      fill(echo, problemOf(error).detail);
      field.input.setCustomValidity(problemOf(error).detail);
    }
  }
  field.input.addEventListener("input", check);
  field.element.append(echo);
  check();
  return { ...field, check };
}

/** @type {(name: string, label: string, options?: Options) => Field} */
export const number = (name, label, options) =>
  text(name, label, options, (typed) => (/^\d+$/.test(typed) ? Number(typed) : typed));

/** @type {(name: string, label: string, options?: Options) => Field} */
export const names = (name, label, options) =>
  text(name, label, { optional: true, hint: "With commas between", ...options }, (typed) =>
    typed
      .split(",")
      .map((part) => part.trim())
      .filter(Boolean)
      .map(
        (part) =>
          (/signals$|^between$|^devices$/i.test(name) && named(part, [...layout().devices.values()])?.id) || part,
      ),
  );

/**
 * A time to come: with no date, the next of that name, which may be after midnight.
 * @param {string} name
 * @param {string} label
 * @param {Options & {exactly?: string}} options `exactly` is meant by the minute that it falls in, since nobody says seconds
 */
export const time = (name, label, { exactly, ...options }) =>
  understood(name, label, { hint: "1430, or 3 Mar 2026 1430", ...options }, (typed) => {
    const [next, last] = /** @type {const} */ (["next", "last"]).map((which) => parseLocal(typed, now(), which));
    const meant =
      exactly && [next, last].some((parsed) => local(parsed).slice(0, 16) === local(exactly).slice(0, 16))
        ? exactly
        : iso(next);
    const ahead = Date.parse(meant) - now();
    return { stated: meant, words: brief(meant, now()) + (ahead > 0 ? `, in ${spanInWords(ahead)}` : "") };
  });

/**
 * @param {string} name
 * @param {string} label
 * @param {Options & {within?: () => string[] | undefined}} options `within` gives the tracks that need not be named
 */
export function ranges(name, label, { within, ...options } = {}) {
  /** @param {string} typed */
  const all = (typed) => rangesIn(typed, layout(), within?.());
  const field = understood(name, label, { hint: "A signal or km, to a signal or km", ...options }, (typed) => ({
    stated: all(typed).map(({ stated }) => stated),
    words: all(typed)
      .map(({ words }) => words)
      .join("; "),
  }));
  return { ...field, ranges: () => (field.input.validity.valid ? all(field.input.value) : []) };
}

/**
 * One range, whose track and ends go with the rest of the body.
 * @param {string} label
 * @returns {Field}
 */
export function range(label) {
  const field = ranges("where", label);
  return {
    element: field.element,
    read() {
      if (field.ranges().length > 1) throw new Error("Give one range at a time.");
      return field.ranges()[0]?.stated ?? {};
    },
  };
}

/** @type {(name: string, label: string, options?: Options & {within?: () => string[] | undefined}) => Field} */
export const place = (name, label, { within, ...options } = {}) =>
  understood(name, label, { hint: "A track, and a km or a signal", ...options }, (typed) =>
    placeIn(typed, layout(), within?.()),
  );

/** @type {(name: string, label: string, options?: Options) => Field} */
export const km = (name, label, options) =>
  text(name, label, { hint: "km", ...options }, (typed) => kilometrage(typed) ?? typed);

/** @type {(name: string, label: string, things: {id: string, name?: string}[], options?: Options) => ReturnType<typeof understood>} */
const oneOf = (name, label, things, options) =>
  understood(name, label, { suggest: things.map((thing) => thing.name ?? thing.id), ...options }, (typed) => {
    const found = named(typed, things);
    if (!found) throw new Error(`There is no ${name} "${typed}".`);
    return { stated: found.id, words: "" };
  });

/** @param {Options} [options] */
export const track = (options, name = "track", label = "Track") => oneOf(name, label, layout().network.tracks, options);

/** @param {string} label */
export const deskField = (label) => oneOf("desk", label, world.desks, { optional: true });

/** @param {Options} [options] */
export const train = (options, name = "train", label = "Train") =>
  text(
    name,
    label,
    { suggest: world.trains.map((known) => known.id), ...options },
    (typed) =>
      world.trains.find(({ id }) => id === typed)?.id ??
      world.trains.find(({ id }) => id.toLowerCase() === typed.toLowerCase())?.id ??
      typed,
  );

/**
 * @param {string} name
 * @param {string} label
 * @param {(string | [string, string])[]} options values, or values with their labels. A first one of "" forces a choice.
 * @param {{optional?: boolean, convert?: (value: string) => unknown}} how
 */
export function choice(name, label, options, { optional, convert = (value) => value } = {}) {
  const input = html(
    "select",
    { name, required: !optional },
    options.map((option) =>
      Array.isArray(option)
        ? html("option", { value: option[0] }, option[1])
        : html("option", { value: option }, /^[A-Z_]{4,}$|^UP$/.test(option) ? inWords(option) : option),
    ),
  );
  return {
    input,
    element: html("label", {}, optional ? `${label} (optional)` : label, input),
    read: () => (input.value ? { [name]: convert(input.value) } : {}),
  };
}

/**
 * Boxes to tick. None is ever ticked in advance: each is something that a person says.
 * @param {string} legend
 * @param {[string, string][]} options
 * @param {(ticked: string[]) => Record<string, unknown>} body
 * @returns {Field}
 */
export function ticks(legend, options, body) {
  const boxes = options.map(([value]) => html("input", { type: "checkbox", value, autocomplete: "off" }));
  return {
    element: html(
      "fieldset",
      { hidden: !options.length },
      html("legend", {}, legend),
      options.map(([, label], index) => html("label", { class: "tick" }, boxes[index], label)),
    ),
    read: () => body(boxes.filter((box) => box.checked).map((box) => box.value)),
  };
}

/**
 * Fields side by side, whose values go together under one name, or with the rest if it has none.
 * @param {string} name
 * @param {...Field} fields
 * @returns {Field}
 */
export function group(name, ...fields) {
  return {
    element: html(
      "div",
      { class: "fields" },
      fields.map((field) => field.element),
    ),
    read() {
      const values = Object.assign({}, ...fields.map((field) => field.read()));
      return name && Object.keys(values).length ? { [name]: values } : values;
    },
  };
}

/**
 * Questions that are seldom wanted, folded away.
 * @param {Field[]} fields
 * @returns {Field[]}
 */
export function folded(fields) {
  const { element, read } = group("", ...fields);
  const details = html("details", {}, html("summary", {}, "More"), element);
  element.className = "stack";
  ["input", "invalid"].forEach((type) => details.addEventListener(type, () => (details.open = true), true));
  return fields.length ? [{ element: details, read }] : [];
}

/** @type {(legend: string, field: Field) => Field} */
export const fieldset = (legend, { element, read }) => ({
  element: html("fieldset", {}, html("legend", {}, legend), element),
  read,
});

/**
 * A list that rows can be added to and taken from.
 * @template V
 * @param {string} name
 * @param {string} legend
 * @param {(value?: V) => Field} row
 * @param {(V | undefined)[]} first
 */
export function rows(name, legend, row, first) {
  /** @type {Set<Field>} */
  const present = new Set();
  const more = button("Add", () => add(undefined).element.querySelector("input")?.focus(), {
    "aria-label": `Add to ${legend}`,
  });
  const element = html("fieldset", { name }, html("legend", {}, legend), more);
  /** @param {V | undefined} value */
  function add(value) {
    const field = row(value);
    field.element.append(
      button("Remove", () => {
        present.delete(field);
        field.element.remove();
        more.focus();
        element.dispatchEvent(new Event("change", { bubbles: true }));
      }),
    );
    present.add(field);
    more.before(field.element);
    return field;
  }
  first.forEach(add);
  return { element, read: () => ({ [name]: [...present].map((field) => field.read()) }) };
}

/**
 * Something put on the track.
 * @returns {Field}
 */
export function item() {
  const kinds = [
    "TRACK_SIGNALS",
    "OUTER_HANDSIGNALLER",
    "INNER_HANDSIGNALLER",
    "SIGNAL_HANDSIGNALLER",
    "CLEARANCE_HANDSIGNALLER",
    "CLEARANCE_SIGN",
    "POINT_CLIP",
  ];
  const kind = choice("kind", "What", kinds);
  const where = text("where", "Its track and km, or the points");
  const signals = number("trackSignals", "Track signals", { optional: true });
  const marker = ticks("", [["marker", "It has its marker"]], (ticked) => ({ marker: ticked.length > 0 }));
  return {
    element: group("", kind, where, signals, {
      ...marker,
      element: /** @type {HTMLElement} */ (marker.element.querySelector("label")),
    }).element,
    read: () =>
      kind.input.value === "POINT_CLIP"
        ? { ...kind.read(), points: named(where.input.value.trim(), layout().network.points)?.id ?? where.input.value }
        : {
            ...kind.read(),
            ...placeIn(where.input.value, layout()).stated,
            ...signals.read(),
            ...(kind.input.value === "TRACK_SIGNALS" && marker.read()),
          },
  };
}
