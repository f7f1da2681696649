// Asking for an authority: pick the limits, see what would protect them, and send it.

/** @import {Kind, Network, Page, Plan, Range} from "../types.js" */
import { post, problemOf } from "../api.js";
import { diagram } from "../diagram/diagram.js";
import { Layout } from "../diagram/layout.js";
import { card, fill, html, inWords, list } from "../dom.js";
import { choice, group, names, number, range, rows, text, time, track } from "../forms/fields.js";
import { commandForm, explain } from "../forms/form.js";
import { holderFields } from "../forms/particulars.js";
import { world } from "../world.js";

/** @typedef {{track?: string, from?: string | Record<string, string>, to?: string | Record<string, string>}} Stated */

/** @returns {Page} */
export function requestPage() {
  const layout = Layout.of(/** @type {Network} */ (world.network));
  const map = diagram("Click two signals or points, for the limits", { height: 480, onPick: pick });
  const kind = choice("kind", "Kind", [
    ["TOA", "TOA: keep traffic out"],
    ["TWA", "TWA: work between trains"],
    ["SPA", "SPA: one special movement"],
  ]);
  const limits = rows("limits", "Limits", () => range(), [undefined]);
  const worksites = rows("worksites", "Worksites", () => range(), [undefined]);
  const journey = rows(
    "journey",
    "Journey: where a vehicle or movement starts",
    () => group("", track(), text("km", "Start", { hint: "km" }), choice("direction", "Direction", ["", "DOWN", "UP"])),
    [],
  );
  const holder = holderFields();
  const planned = html("div", { "aria-live": "polite" });
  /** @type {[string, import("../forms/fields.js").Field][]} each with the kinds that have it */
  const particulars = [
    ["TOA TWA", worksites],
    ["TOA SPA", { element: journey.element, read: () => ({ journey: journey.read().journey[0] }) }],
    ["TOA SPA", names("associatedTraffic", "Its own trains or vehicles")],
    ["TOA", names("stabledTraffic", "Stabled trains")],
    ["TOA TWA", names("between", "Two signals that enclose the work")],
    ["TWA", names("affectedSignals", "Signals that the work holds at STOP")],
    [
      "SPA",
      group(
        "",
        number("speedKmh", "Speed in km/h", { optional: true }),
        names("passSignals", "Signals to pass at STOP"),
        text("instructions", "Instructions", { optional: true }),
      ),
    ],
  ];
  const forItsKind = particulars.map(([kinds, field]) => ({
    element: field.element,
    read: () => (kinds.includes(kind.input.value) ? field.read() : {}),
  }));
  const asked = {
    element: html("fieldset", {}, html("legend", {}, "Holder"), holder.element),
    read() {
      const { holder: who } = /** @type {{holder: {id: string, name: string}}} */ (holder.read());
      return { holder: who, actor: { id: who.id, name: who.name } };
    },
  };
  const form = commandForm({
    title: "Request it",
    path: "authorities",
    actors: null,
    fields: [
      kind,
      limits,
      ...forItsKind.slice(0, 2),
      asked,
      group("", text("purpose", "Work or reason"), time("finish", "Finish")),
      ...forItsKind.slice(2),
    ],
    onAccepted: (answer) => (location.hash = `#/authority/${answer.authority?.id}`),
    onFlag: (flagged) => map.update({ flagged }),
  });
  let previews = 0;
  form.addEventListener("change", preview);
  void preview();

  /** @param {string} id of a signal, points or platform */
  function pick(id) {
    const [on, from, to] = /** @type {HTMLInputElement[]} */ ([...limits.element.querySelectorAll("input")].slice(-3));
    const where = layout.devices.get(id) ?? layout.network.platforms.find((platform) => platform.id === id);
    if (!on || !where) return;
    const onOurTrack = where.track === on.value || ("branch" in where && where.branch.track === on.value);
    if (from.value && !to.value && onOurTrack) to.value = id;
    else [on.value, from.value, to.value] = [where.track, id, ""];
    const site = worksites.element.querySelector("input");
    if (site && !(/** @type {HTMLInputElement} */ (worksites.element.querySelector("[name=from]")).value))
      site.value = on.value;
    void preview();
  }

  /** @param {Stated[]} stated */
  function drawable(stated) {
    return stated.map((given) => {
      const kms = [given.from, given.to].flatMap((end) => {
        if (typeof end !== "object") return String(parseFloat(end ?? ""));
        const device = layout.devices.get(end.signal ?? end.points);
        const platform = layout.network.platforms.find((known) => known.id === end.platform);
        return platform
          ? [platform.from, platform.to]
          : device && "branch" in device && device.track !== given.track
            ? device.branch.km
            : (device?.km ?? []);
      });
      const [from, to] = d3.extent(kms, Number);
      return /** @type {Range} */ ({ track: given.track, from: String(from), to: String(to) });
    });
  }

  async function preview() {
    const chosen = /** @type {Kind} */ (kind.input.value);
    // A disabled fieldset is neither validated nor in the way.
    particulars.forEach(([kinds, { element }]) => {
      element.hidden = !kinds.includes(chosen);
      element.toggleAttribute("disabled", element.hidden);
    });
    /** @param {Stated[]} stated */
    const whole = (stated) => stated.filter((given) => given.track && given.from && given.to);
    const body = {
      kind: chosen,
      limits: whole(limits.read().limits),
      worksites: chosen === "SPA" ? [] : whole(worksites.read().worksites),
    };
    const begun = /** @type {Stated[]} */ (limits.read().limits).at(-1)?.from;
    map.update({
      draft: { kind: chosen, limits: drawable(body.limits), worksites: drawable(body.worksites) },
      plan: undefined,
      flagged: [],
      found: typeof begun === "object" && !body.limits.length ? Object.values(begun)[0] : undefined,
    });
    const turn = ++previews;
    if (!body.limits.length || (chosen === "TWA" && !body.worksites.length))
      return fill(
        planned,
        html("p", { class: "quiet" }, "Give the limits and the worksites, and the ledger will plan their protection."),
      );
    try {
      const plan = /** @type {Plan} */ (await post("plans", body));
      if (turn !== previews) return;
      map.update({ plan });
      fill(
        planned,
        list(
          [
            ...plan.protection.signals.map((signal) => html("li", {}, `Hold signal ${signal} at STOP`)),
            ...plan.protection.points.map((points) =>
              html("li", {}, `Set and block points ${points.id} ${points.lie.toLowerCase()}`),
            ),
            ...plan.items.map((item) =>
              html("li", {}, `${inWords(item.kind)} at ${item.points ?? `${item.track} ${item.km}`}`),
            ),
          ],
          "Nothing needs blocking or placing.",
        ),
      );
    } catch (error) {
      if (turn !== previews) return;
      fill(planned, explain(problemOf(error)));
      map.update({ flagged: problemOf(error).refusals?.flatMap((refusal) => refusal.subjects) });
    }
  }

  return {
    element: [
      map.element,
      html(
        "div",
        { class: "columns" },
        card("Request an authority", [], form),
        card("Planned protection", [], planned),
      ),
    ],
    update: () => map.update(),
  };
}
