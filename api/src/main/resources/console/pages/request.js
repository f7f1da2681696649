// Asking for an authority: say or pick the limits, see what would protect them, and send it.

/**
 * @import {Field} from "../forms/fields.js"
 * @import {Actor, Kind, Page, Plan} from "../types.js"
 */
import { post, problemOf } from "../api.js";
import { diagram } from "../diagram/diagram.js";
import { card, fill, html, inWords, list } from "../dom.js";
import { choice, folded, group, layout, ranges } from "../forms/fields.js";
import { commandForm, explain } from "../forms/form.js";
import { inputFor, particularsOfAHolder } from "../forms/inputs.js";
import { stepsOf } from "../forms/steps.js";
import { homeDesk, isInTheField, me } from "../me.js";
import { stored } from "../stored.js";
import { world } from "../world.js";
import { territoryOf } from "../territory.js";

/** @returns {Page} */
export function requestPage() {
  const who = me();
  if (!who) return { element: html("p", { class: "none" }, "Say who you are first."), update() {} };
  const { kinds } = world.rulebook;
  const map = diagram("Click two signals or points, for the limits", {
    height: 480,
    onPick: pick,
    home: territoryOf(homeDesk() ?? "").ranges,
  });
  const kind = choice(
    "kind",
    "Kind",
    kinds.map((known) => [known.kind, `${known.kind}: ${known.summary}`]),
  );
  const [place, planned] = [html("div"), html("div", { "aria-live": "polite" })];
  const actor = { id: who.id, name: who.name, desk: homeDesk() };
  const known = stored(localStorage, `holder.${who.id}`, {});
  const lastKind = stored(sessionStorage, "kind", kinds[0].kind);
  let previews = 0;
  kind.input.value = lastKind.get();
  let asked = ask();
  kind.input.addEventListener("change", () => (asked = ask()));

  function ask() {
    const chosen = /** @type {Kind} */ (kind.input.value);
    const questions = stepsOf(chosen).find((step) => step.form.command === "request")?.form.fields ?? [];
    /** @param {string} name */
    const wordsOf = (name) => questions.find((question) => question.name === name)?.words ?? name;
    const limits = ranges("limits", wordsOf("limits"));
    const worksites = ranges("worksites", wordsOf("worksites"), {
      optional: true,
      within: () => limits.ranges().map(({ stated }) => stated.track),
    });
    limits.input.addEventListener("input", worksites.check);
    /** @type {Record<string, Field>} */
    const own = {
      kind: { element: html("span", { hidden: true }), read: kind.read },
      limits,
      worksites,
      ...(isInTheField() && { holder: myself(actor, known) }),
    };
    const fields = Object.fromEntries(
      questions.flatMap((question) =>
        [own[question.name] ?? inputFor(question)].flatMap((field) => (field ? [[question.name, field]] : [])),
      ),
    );
    const aTrains = kinds.some((any) => any.kind === chosen && any.traits.includes("MOVES_A_TRAIN"))
      ? ["associatedTraffic", "speedKmh"]
      : [];
    const usual = [
      "kind",
      "limits",
      "worksites",
      ...aTrains,
      ...questions.filter(({ required }) => required).map(({ name }) => name),
    ].filter((name) => name in fields);
    const form = commandForm({
      title: "Request it",
      path: "authorities",
      actor,
      fields: [
        ...[...new Set(usual)].map((name) => fields[name]),
        ...folded(
          Object.keys(fields)
            .filter((name) => !usual.includes(name))
            .map((name) => fields[name]),
        ),
      ],
      onAccepted: (answer) => (location.hash = isInTheField() ? "#/mine" : `#/authority/${answer.authority?.id}`),
      onFlag: (flagged) => map.update({ flagged }),
    });
    form.addEventListener("change", preview);
    lastKind.set(chosen);
    place.replaceChildren(form);
    queueMicrotask(preview);
    return {
      chosen,
      limits,
      worksites: () => ("worksites" in fields ? worksites.ranges() : []),
      journey: /** @type {Field | undefined} */ (fields.journey),
    };
  }

  /** @param {string} id of a signal, points or platform */
  function pick(id) {
    const { input } = asked.limits;
    const name = Number.isNaN(Number(id)) ? id : `signal ${id}`;
    input.value = input.value.endsWith(" to ") ? input.value + name : `${name} to `;
    input.dispatchEvent(new Event("input"));
    void preview();
    map.update({ found: input.value.endsWith(" to ") ? id : undefined });
  }

  function wholeJourney() {
    try {
      const { journey } = /** @type {{journey?: {direction?: string}}} */ (asked.journey?.read() ?? {});
      return journey?.direction ? journey : undefined;
    } catch {
      return undefined;
    }
  }

  async function preview() {
    const { chosen } = asked;
    const [limits, worksites] = [asked.limits.ranges(), asked.worksites()];
    map.update({
      draft: { kind: chosen, limits: limits.map(({ drawn }) => drawn), worksites: worksites.map(({ drawn }) => drawn) },
      plan: undefined,
      flagged: [],
    });
    const turn = ++previews;
    const restsOnTheWork = kinds.some((any) => any.kind === chosen && any.traits.includes("LETS_TRAINS_THROUGH"));
    if (!limits.length || (restsOnTheWork && !worksites.length))
      return fill(
        planned,
        html("p", { class: "quiet" }, "Give the limits and the worksites, and the ledger will plan their protection."),
      );
    try {
      const plan = /** @type {Plan} */ (
        await post("plans", {
          kind: chosen,
          limits: limits.map(({ stated }) => stated),
          worksites: worksites.map(({ stated }) => stated),
          journey: wholeJourney(),
        })
      );
      if (turn !== previews) return;
      map.update({ plan });
      map.frame(limits.map(({ drawn }) => drawn));
      fill(
        planned,
        list(
          [
            ...plan.protection.signals.map((signal) =>
              html("li", {}, `Hold signal ${layout().labelOf(signal)} at STOP`),
            ),
            ...plan.protection.points.map((points) =>
              html("li", {}, `Set and block points ${layout().labelOf(points.id)} ${points.lie.toLowerCase()}`),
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
    element: html(
      "div",
      { class: "desk request" },
      card("Request an authority", [], html("div", { class: "stack" }, kind.element, place)),
      html("div", { class: "stack" }, card("Planned protection", [], planned), map.element),
    ),
    update: () => map.update(),
  };
}

/**
 * The holder, when that is me. My contact and designation are asked for only once.
 * @param {Actor} actor
 * @param {ReturnType<typeof stored<object>>} known
 * @returns {Field}
 */
function myself({ id, name }, known) {
  const { element, read } = group("", ...particularsOfAHolder(known.get()));
  return {
    element,
    read() {
      known.set(read());
      return { holder: { id, name, ...read() } };
    },
  };
}
