// One authority: how far it has got, what protects it, what to do next, and all that has been said.

/** @import {Authority, Awaited, Duty, Page, Plan, TimelineItem} from "../types.js" */
import { all, fetchFile, get, post, problemOf } from "../api.js";
import { diagram } from "../diagram/diagram.js";
import { button, card, fill, html, inWords, list, scroller } from "../dom.js";
import { formSlot } from "../forms/form.js";
import { actorsFor } from "../forms/actors.js";
import { formOf, otherCommand, stepCommand, stepsFor } from "../forms/steps.js";
import { canAct, may, world } from "../world.js";
import { briefTrail, heading, termsOf, trailItem } from "./account.js";
import { alarmItem, partyName, whenMoved } from "./parts.js";

/**
 * @param {string} id
 * @returns {Page}
 */
export function authorityPage(id) {
  const path = `authorities/${encodeURIComponent(id)}`;
  const map = diagram("Protection", { height: 250 });
  const slot = formSlot();
  const [summary, next, others, terms, trouble] = [
    html("div"),
    html("div"),
    html("div", { class: "row" }),
    html("div"),
    html("div", { role: "alert" }),
  ];
  const trail = scroller("Audit trail");
  const more = html("details", {}, html("summary", {}, "Any other step"), others);
  /** @type {Authority | undefined} */
  let authority;
  /** @type {Plan | undefined} */
  let plan;

  /**
   * @param {string} command
   * @param {string[]} from
   * @param {string} [about] the notice that a command of no authority is about
   */
  function open(command, from, about) {
    if (!authority) return;
    const step = stepsFor(authority).get(command);
    slot.open({
      ...(step
        ? stepCommand(step, authority, from, plan)
        : otherCommand(command, actorsFor(authority, from, "PANEL"), about)),
      onFlag: (flagged) => map.update({ flagged }),
    });
  }

  /**
   * @param {Awaited} awaited
   * @param {Authority} of
   */
  function awaitedItem({ command, from, code, message }, of) {
    // What another authority must do is done from its own page.
    const ours = ![
      "WORKSITE_UNPROTECTED",
      "CONFLICTING_AUTHORITY",
      "TOO_MANY_TOAS",
      "WORKSITES_TOO_CLOSE",
      "POINTS_CONFLICT",
    ].includes(code ?? "");
    const { title } = (stepsFor(of).get(command) ?? formOf(command)).form;
    const alarm = command === "acknowledge-alarm" ? /ALM-\d+/.exec(message)?.[0] : undefined;
    return html(
      "li",
      {},
      html(
        "div",
        { class: "row" },
        canAct() && ours
          ? button(title, () => open(command, from, alarm), {
              class: "primary",
              "data-step": command,
              "data-from": from.join(),
            })
          : html("strong", {}, title),
        `by ${from.map((party) => partyName(party, of)).join(" or ")}`,
      ),
      html("div", { class: "quiet" }, `${message}.`),
    );
  }

  /**
   * @param {Duty} duty
   * @param {Authority} of
   */
  function dutyItem(duty, of) {
    const acknowledge = () =>
      slot.open({
        title: "Acknowledge",
        path: `${path}/acknowledge`,
        actors: actorsFor(of, [duty.owedBy], "PANEL"),
        fields: [{ element: html("p", {}, `${inWords(duty.kind)}.`), read: () => ({ duty: duty.kind }) }],
      });
    return html(
      "li",
      { class: "row" },
      `Duty: ${inWords(duty.kind).toLowerCase()}, owed by ${partyName(duty.owedBy, of)}`,
      duty.note && html("strong", {}, `${duty.note}.`),
      canAct() && duty.endedBy === "acknowledge" && button("Acknowledge", acknowledge),
    );
  }

  const read = whenMoved(async () => {
    try {
      const first = !authority;
      const found = (authority = /** @type {Authority} */ (await get(path, world.shown)));
      const duties = /** @type {Duty[]} */ ((await all("duties", { ...world.shown, authority: id })).items);
      if (first) plan = await planFor(found);
      fill(
        summary,
        heading(found),
        world.alarms.some((alarm) => alarm.authority === id) &&
          list(world.alarms.filter((alarm) => alarm.authority === id).map((alarm) => alarmItem(alarm))),
      );
      fill(
        next,
        list(
          [
            ...found.waitingFor.map((awaited) => awaitedItem(awaited, found)),
            ...duties.map((duty) => dutyItem(duty, found)),
          ],
          "Nothing.",
        ),
      );
      fill(
        others,
        [...stepsFor(found)].map(([command, step]) =>
          button(step.form.title, () => open(command, []), { "data-other": command }),
        ),
      );
      fill(terms, termsOf(found));
      map.update({
        focus: found,
        plan:
          found.fulfilledAt || found.cancelledAt
            ? undefined
            : { protection: found.protection, items: found.working ? [] : (plan?.items ?? []) },
      });
      if (first) map.frame(found.protectedArea);
      fill(
        trail,
        may("audit")
          ? list(
              /** @type {TimelineItem[]} */ ((await all("timeline", { ...world.shown, authority: id })).items)
                .reverse()
                .map(trailItem),
            )
          : await briefTrail(path),
      );
    } catch (error) {
      authority = undefined;
      map.update({ focus: undefined, plan: undefined });
      [next, terms, trail].forEach((part) => fill(part));
      fill(
        summary,
        html("h1", {}, id),
        html("p", { class: "bad" }, problemOf(error).detail, world.replayTime !== null && " at this moment."),
      );
    }
  });

  /** @type {(label: string, ...file: Parameters<typeof fetchFile>) => HTMLElement} */
  const file = (label, from, parameters, name) =>
    button(label, () =>
      fetchFile(from, { ...parameters, ...(name ? {} : world.shown) }, name).then(
        () => fill(trouble),
        (error) => fill(trouble, html("p", { class: "bad" }, problemOf(error).detail)),
      ),
    );
  const files = [
    file("Printable record", `${path}/record`, {}),
    may("audit") && !world.session.bundle && file("Export evidence", "export", { authority: id }, `${id}.zip`),
  ];
  return {
    element: [
      html("div", { class: "card" }, summary),
      map.element,
      html(
        "div",
        { class: "columns" },
        card("Waiting for", [], next, more, slot.element),
        html(
          "div",
          { class: "stack" },
          card("Terms", [], terms),
          card("Audit trail, newest first", files, trouble, trail),
        ),
      ),
    ],
    update() {
      more.hidden = !canAct();
      map.update();
      void read();
    },
  };
}

/**
 * Where its protection should go. The plan is only a suggestion, so it is dropped if it rests on other devices.
 * @param {Authority} authority
 */
async function planFor({ kind, limits, worksites, journey, protection }) {
  const plan = await /** @type {Promise<Plan>} */ (post("plans", { kind, limits, worksites, journey })).catch(
    () => undefined,
  );
  const occupies = world.rulebook.kinds.some((known) => known.kind === kind && known.traits.includes("OCCUPIES_TRACK"));
  return occupies || plan?.protection.signals.every((signal) => protection.signals.includes(signal)) ? plan : undefined;
}
