// The inputs that forms are made of. Each gives its part of a command's body, or nothing if it was left empty.

/** @import {Item, Network, Range} from "../types.js" */
import { Layout } from "../diagram/layout.js";
import { button, html, inWords } from "../dom.js";
import { iso, local, parseLocal } from "../time.js";
import { now, world } from "../world.js";

/**
 * @typedef {{element: HTMLElement, read: () => Record<string, unknown>}} Field
 * @typedef {{optional?: boolean, value?: string, hint?: string, suggest?: string[]}} Options
 */

let lists = 0;
const layout = () => Layout.of(/** @type {Network} */ (world.network));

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

/** @type {(name: string, label: string, options?: Options) => Field} */
export const number = (name, label, options) =>
  text(name, label, options, (typed) => (/^\d+$/.test(typed) ? Number(typed) : typed));

/** @type {(name: string, label: string, options?: Options) => Field} */
export const names = (name, label, options) =>
  text(name, label, { optional: true, hint: "With commas between", ...options }, (typed) =>
    typed
      .split(",")
      .map((part) => part.trim())
      .filter(Boolean),
  );

/**
 * @param {string} name
 * @param {string} label
 * @param {Options & {exactly?: string}} options `exactly` is meant by the minute that it falls in, since nobody says seconds
 */
export const time = (name, label, { exactly, ...options }) =>
  text(name, label, { hint: "14:30, or 2026-03-03 14:30", ...options }, (typed) => {
    const parsed = parseLocal(typed, now());
    return exactly && local(parsed).slice(0, 16) === local(exactly).slice(0, 16) ? exactly : iso(parsed);
  });

/** @param {Options} [options] */
export const track = (options, name = "track", label = "Track") =>
  text(name, label, { suggest: [...layout().tracks.keys()], ...options });

/** @param {Options} [options] */
export const train = (options, name = "train", label = "Train") =>
  text(name, label, { suggest: world.trains.map((known) => known.id), ...options });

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

/** @type {(name: string, label: string) => Field} */
export const end = (name, label) => text(name, label, { hint: "km or signal" }, rangeEnd);

/** @param {string} typed a signal's, points' or platform's id, or else a kilometrage */
function rangeEnd(typed) {
  const device = layout().devices.get(typed);
  if (device) return "faces" in device ? { signal: typed } : { points: typed };
  return layout().network.platforms.some((platform) => platform.id === typed) ? { platform: typed } : typed;
}

/** @type {(value?: Partial<Range>, ...more: Field[]) => Field} */
export const range = (value, ...more) =>
  group("", track({ value: value?.track }), end("from", "From"), end("to", "To"), ...more);

/**
 * @param {Item} [planned] where it should go, for the holder to change to where it went
 * @returns {Field}
 */
export function item(planned) {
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
  kind.input.value = planned?.kind ?? kinds[0];
  const where = text("where", "km, or points", { value: planned?.points ?? planned?.km });
  const rest = [
    track({ optional: true, value: planned?.track }),
    number("trackSignals", "Signals", { optional: true, value: planned?.trackSignals?.toString() }),
  ];
  const placed = ticks("", [["placed", "It is in place, with its marker if it has one"]], (ticked) => ({ ticked }));
  const confirmation = /** @type {HTMLLabelElement} */ (placed.element.querySelector("label"));
  confirmation.style.flexBasis = "100%";
  /** @type {HTMLInputElement} */ (confirmation.control).required = true;
  return {
    element: group("", kind, where, ...rest, { ...placed, element: confirmation }).element,
    read: () =>
      kind.input.value === "POINT_CLIP"
        ? { kind: kind.input.value, points: where.input.value.trim() }
        : {
            kind: kind.input.value,
            km: where.input.value.trim(),
            marker: kind.input.value === "TRACK_SIGNALS" || undefined,
            ...rest[0].read(),
            ...rest[1].read(),
          },
  };
}
