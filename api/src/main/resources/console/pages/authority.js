// One authority: how far it has got, what protects it, what to do next, and all that has been said.

/**
 * @import {Command, formSlot as FormSlot} from "../forms/form.js"
 * @import {Authority, Duty, Page, TimelineItem} from "../types.js"
 */
import { all, fetchFile, get, problemOf } from "../api.js";
import { diagram } from "../diagram/diagram.js";
import { button, card, fill, html, inWords, list, scroller } from "../dom.js";
import { formSlot } from "../forms/form.js";
import { formOf, stepCommand, stepsFor } from "../forms/steps.js";
import { actingAs, actingIn } from "../me.js";
import { inFull, iso } from "../time.js";
import { may, pictureAt, world } from "../world.js";
import { briefTrail, heading, termsOf, trailItem } from "./account.js";
import { alarmItem, attemptButton, partyName, whenMoved } from "./parts.js";
import { planOf, taskFor, taskList, tasksOn } from "./tasks.js";

/**
 * A button for each step that is mine, and that an authority's status allows.
 * @param {() => Authority} latest
 * @param {ReturnType<typeof FormSlot>} slot
 * @param {Command["onFlag"]} [onFlag]
 */
export const otherSteps = (latest, slot, onFlag) =>
  [...stepsFor(latest())].flatMap(([command, step]) => {
    const actor = command !== "acknowledge" && step.statuses.includes(latest().status) && actingIn(step, latest());
    if (!actor) return [];
    const open = () =>
      slot.open({ ...stepCommand(stepsFor(latest()).get(command) ?? step, latest(), actor, planOf(latest())), onFlag });
    return button(step.form.title, open, { "data-other": command });
  });

/**
 * An authority that has ended is drawn on the railway of its last moment, and never among today's trains.
 * @param {Authority} authority
 */
async function diagramOf({ id, fulfilledAt, cancelledAt, protectedArea }) {
  const ended = fulfilledAt ?? cancelledAt;
  const then =
    ended && may("audit") ? await pictureAt({ at: iso(Date.parse(ended) - 1) }).catch(() => undefined) : undefined;
  const map = then?.network
    ? diagram(`Protection, as it ended at ${inFull(ended ?? 0)}`, { height: 250, picture: then, home: protectedArea })
    : diagram(ended ? "Its limits, on today's network" : "Protection", {
        height: 250,
        home: protectedArea,
        picture: ended ? { network: /** @type {import("../types.js").Network} */ (world.network) } : undefined,
      });
  return { ...map, ended, asItWas: then?.authorities.find((open) => open.id === id) };
}

/**
 * @param {string} id
 * @returns {Page}
 */
export function authorityPage(id) {
  const path = `authorities/${encodeURIComponent(id)}`;
  /** @type {Awaited<ReturnType<typeof diagramOf>> | undefined} */
  let map;
  /** @type {Authority | undefined} */
  let authority;
  /** @type {Duty[]} */
  let duties = [];
  /** @param {string[]} flagged */
  const onFlag = (flagged) => map?.update({ flagged });
  const [slot, mine] = [formSlot(), taskList({ onFlag })];
  const [summary, drawing, theirs, terms, others] = [
    html("div"),
    html("div"),
    html("div"),
    html("div"),
    html("div", { class: "row" }),
  ];
  const trail = scroller("Audit trail");
  const more = html("details", {}, html("summary", {}, "Any other step"), others);

  function draw() {
    const found = authority;
    if (!found) return;
    const alarms = world.replayTime === null ? [] : world.alarms.filter((alarm) => alarm.authority === id);
    const tasks = [...tasksOn(found), ...duties.flatMap(taskFor)];
    const awaited = [
      ...found.waitingFor
        .filter(({ command }) => !tasks.some((task) => task.step === command))
        .map(({ command, from, message }) =>
          html(
            "li",
            {},
            html("strong", {}, (stepsFor(found).get(command) ?? formOf(command)).form.title),
            ` by ${from.map((party) => partyName(party, found)).join(" or ")}`,
            html("div", { class: "quiet" }, `${message}.`),
          ),
        ),
      ...duties
        .filter((duty) => !actingAs([duty.owedBy]))
        .map((duty) =>
          html(
            "li",
            {},
            `Duty: ${inWords(duty.kind).toLowerCase()}, owed by ${partyName(duty.owedBy, found)}. `,
            duty.note && html("strong", {}, `${duty.note}.`),
          ),
        ),
    ];
    fill(summary, heading(found), alarms.length > 0 && list(alarms.map((alarm) => alarmItem(alarm))));
    mine.update(tasks);
    fill(theirs, (awaited.length > 0 || !tasks.length) && list(awaited, "Nothing."));
    fill(
      others,
      otherSteps(() => authority ?? found, slot, onFlag),
    );
    more.hidden = !others.childElementCount;
    fill(terms, termsOf(found));
    map?.update({
      focus: map.asItWas ?? found,
      plan: map.ended
        ? undefined
        : { protection: found.protection, items: found.working ? [] : (planOf(found)?.items ?? []) },
    });
  }

  const read = whenMoved(async () => {
    try {
      const found = /** @type {Authority} */ (await get(path, world.shown));
      duties = /** @type {Duty[]} */ ((await all("duties", { ...world.shown, authority: id })).items);
      if (!map || map.ended !== (found.fulfilledAt ?? found.cancelledAt))
        drawing.replaceChildren((map = await diagramOf(found)).element);
      authority = found;
      draw();
      fill(
        trail,
        may("audit")
          ? list(
              /** @type {TimelineItem[]} */ ((await all("timeline", { ...world.shown, authority: id })).items)
                .reverse()
                .map((item) => trailItem(item)),
            )
          : await briefTrail(path),
      );
    } catch (error) {
      authority = map = undefined;
      mine.update([]);
      [drawing, theirs, others, terms, trail].forEach((part) => fill(part));
      fill(
        summary,
        html("h1", {}, id),
        html("p", { class: "bad" }, problemOf(error).detail, world.replayTime !== null && " at this moment."),
      );
    }
  });

  const files = [
    attemptButton("Printable record", () => fetchFile(`${path}/record`, world.shown)),
    may("audit") &&
      !world.session.bundle &&
      attemptButton("Export evidence", () => fetchFile("export", { authority: id }, `${id}.zip`)),
  ];
  return {
    element: [
      html("div", { class: "card" }, summary),
      drawing,
      html(
        "div",
        { class: "columns" },
        card("Waiting for", [], mine.element, theirs, more, slot.element),
        html("div", { class: "stack" }, card("Terms", [], terms), card("Audit trail, newest first", files, trail)),
      ),
    ],
    update() {
      draw();
      void read();
    },
  };
}
