// Asking for an authority: pick the limits, see what would protect them, and send it.

/**
 * @import {Field} from "../forms/fields.js"
 * @import {Actor, Kind, Network, Page, Plan, Range} from "../types.js"
 */
import { post, problemOf } from "../api.js";
import { diagram } from "../diagram/diagram.js";
import { Layout } from "../diagram/layout.js";
import { card, fill, html, inWords, list } from "../dom.js";
import { choice, range, rows } from "../forms/fields.js";
import { commandForm, explain } from "../forms/form.js";
import { inputFor } from "../forms/inputs.js";
import { stepsOf } from "../forms/steps.js";
import { world } from "../world.js";

/** @typedef {{track?: string, from?: string | Record<string, string>, to?: string | Record<string, string>}} Stated */

/** @returns {Page} */
export function requestPage() {
  const layout = Layout.of(/** @type {Network} */ (world.network));
  const map = diagram("Click two signals or points, for the limits", { height: 480, onPick: pick });
  const { kinds } = world.rulebook;
  /** @param {Kind} of */
  const questionsOf = (of) => stepsOf(of).find((step) => step.form.command === "request")?.form.fields ?? [];
  const questions = new Map(kinds.flatMap((known) => questionsOf(known.kind)).map((asked) => [asked.name, asked]));
  /** @param {string} name */
  const wordsOf = (name) => questions.get(name)?.words ?? name;
  const kind = choice(
    "kind",
    wordsOf("kind"),
    kinds.map((known) => [known.kind, `${known.kind}: ${known.summary}`]),
  );
  const limits = rows("limits", wordsOf("limits"), () => range(), [undefined]);
  const worksites = rows("worksites", wordsOf("worksites"), () => range(), [undefined]);
  const planned = html("div", { "aria-live": "polite" });
  /** @type {Record<string, Field>} those that the page itself reads come first */
  const fields = { kind, limits, worksites };
  for (const [name, asked] of questions) {
    const required = kinds.every((known) => questionsOf(known.kind).some((any) => any.name === name && any.required));
    const input = fields[name] ?? inputFor({ ...asked, required });
    if (input) fields[name] = input;
  }
  /** @param {string} name */
  const isAsked = (name) => questionsOf(/** @type {Kind} */ (kind.input.value)).some((asked) => asked.name === name);
  const holder = {
    element: html("span"),
    read() {
      const { id, name } = /** @type {Actor} */ (fields.holder.read().holder);
      return { actor: { id, name } };
    },
  };
  const form = commandForm({
    title: "Request it",
    path: "authorities",
    actors: null,
    fields: [
      ...Object.entries(fields).map(([name, { element, read }]) => ({
        element,
        read: () => (isAsked(name) ? read() : {}),
      })),
      holder,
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

  function wholeJourney() {
    const { journey = {} } = /** @type {{journey?: Record<string, string>}} */ (fields.journey.read());
    return journey.track && journey.km && journey.direction ? journey : undefined;
  }

  async function preview() {
    const chosen = /** @type {Kind} */ (kind.input.value);
    // A disabled fieldset is neither validated nor in the way.
    Object.entries(fields).forEach(([name, { element }]) => {
      element.hidden = !isAsked(name);
      element.toggleAttribute("disabled", element.hidden);
    });
    /** @param {Stated[]} stated */
    const whole = (stated) => stated.filter((given) => given.track && given.from && given.to);
    const body = {
      kind: chosen,
      limits: whole(limits.read().limits),
      worksites: isAsked("worksites") ? whole(worksites.read().worksites) : [],
      journey: isAsked("journey") ? wholeJourney() : undefined,
    };
    const begun = /** @type {Stated[]} */ (limits.read().limits).at(-1)?.from;
    map.update({
      draft: { kind: chosen, limits: drawable(body.limits), worksites: drawable(body.worksites) },
      plan: undefined,
      flagged: [],
      found: typeof begun === "object" && !body.limits.length ? Object.values(begun)[0] : undefined,
    });
    const turn = ++previews;
    const restsOnTheWork = kinds.some((known) => known.kind === chosen && known.traits.includes("LETS_TRAINS_THROUGH"));
    if (!body.limits.length || (restsOnTheWork && !body.worksites.length))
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
