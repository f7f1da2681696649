// One desk's board, or all of them at once: what needs attention, most urgent first.

/** @import {Duty, Page} from "../types.js" */
import { link } from "../address.js";
import { get, problemOf } from "../api.js";
import { button, card, fill, html, inWords, list, scroller } from "../dom.js";
import { ticks } from "../forms/fields.js";
import { atDesk } from "../forms/actors.js";
import { formSlot } from "../forms/form.js";
import { formOf, otherCommand, trainForms } from "../forms/steps.js";
import { MINUTE, brief } from "../time.js";
import { atDeskName, canAct, now, world } from "../world.js";
import { alarmItem, authorityItem, authorityLink, whenMoved } from "./parts.js";
import { restrictionItem } from "./restrictions.js";

const SOON = 30 * MINUTE;

/**
 * @param {string} [id]
 * @returns {Page}
 */
export function deskPage(id) {
  const slot = formSlot();
  const heading = html("div", { class: "row" });
  const titles = ["Alarms", "Overdue, or due within 30 minutes", "Duties", "Requests", "Live", "Restrictions"];
  const [alarms, due, duties, requests, live, restrictions] = titles.map(scroller);
  const boards = [alarms, due, duties, requests, live, restrictions].map((board, index) =>
    card(titles[index], [], board),
  );
  const chooser = html(
    "select",
    { "aria-label": "Desk", change: () => (location.hash = link(`desks/${encodeURIComponent(chooser.value)}`)) },
    html("option", { value: "" }, "All desks"),
    world.desks.map((desk) => html("option", { value: desk.id, selected: desk.id === id }, desk.name)),
  );

  /** @param {string[]} desks */
  const ours = (desks) => !id || desks.includes(id);

  /**
   * @param {string} command
   * @param {{id: string, desks: string[]}} notice
   */
  const withANote = (command, notice) =>
    canAct() &&
    button(
      formOf(command).form.title,
      () => slot.open(otherCommand(command, (id ? [id] : notice.desks).map(atDesk), notice.id)),
      { "data-for": notice.id },
    );

  /** @param {string} desk */
  const take = (desk) =>
    slot.open({
      ...otherCommand("take", [{ id: "", name: "", desk }], desk),
      fields: formOf("take").form.fields.map(({ name, words }) =>
        ticks(
          words,
          (world.desks.find((known) => known.id === desk)?.authorities ?? []).map((authority) => [
            authority,
            authority,
          ]),
          (ticked) => ({ [name]: ticked }),
        ),
      ),
    });

  /** @param {Duty} duty */
  function dutyItem(duty) {
    const acknowledge = () =>
      slot.open({
        title: "Acknowledge",
        path: `authorities/${duty.authority}/acknowledge`,
        actors: [atDesk(duty.owedBy)],
        fields: [
          {
            element: html("p", {}, `${inWords(duty.kind)}, for ${duty.authority}.`),
            read: () => ({ duty: duty.kind }),
          },
        ],
      });
    const mine = duty.endedBy === "acknowledge" && world.desks.some((desk) => desk.id === duty.owedBy);
    return html(
      "li",
      { class: "row" },
      authorityLink(duty.authority),
      inWords(duty.kind),
      duty.note && html("strong", {}, `${duty.note}.`),
      html("span", { class: "quiet" }, `${atDeskName(duty.owedBy)}, since ${brief(duty.since, now())}`),
      canAct() && mine && button("Acknowledge", acknowledge),
    );
  }

  const readDuties = whenMoved(async () => {
    try {
      const page = /** @type {{items: Duty[], next?: string}} */ (
        await get("duties", { ...world.shown, desk: id, limit: 200 })
      );
      fill(
        duties,
        list(page.items.map(dutyItem)),
        page.next && html("p", { class: "quiet" }, "These are the oldest 200."),
      );
    } catch (error) {
      fill(duties, html("p", { class: "bad" }, problemOf(error).detail));
    }
  });

  return {
    element: [
      html(
        "div",
        { class: "card" },
        html("div", { class: "row" }, html("h1", {}, id ? atDeskName(id) : "All desks"), chooser),
        heading,
        slot.element,
      ),
      html("div", { class: "columns" }, boards),
    ],
    update() {
      const here = world.authorities.filter((authority) => ours([...authority.panels, ...authority.controlAreas]));
      const heldBy = world.desks.find((desk) => desk.id === id)?.heldBy;
      fill(
        heading,
        id && html("span", {}, heldBy ? `Held by ${heldBy.name}.` : "Nobody has taken it."),
        id &&
          canAct() && [
            button(formOf("take").form.title, () => take(id)),
            button(formOf("impose-restriction").form.title, () =>
              slot.open(otherCommand("impose-restriction", [atDesk(id)])),
            ),
            ...trainForms().map(({ form }) =>
              button(form.title, () => slot.open(otherCommand(form.command, [atDesk(id)]))),
            ),
          ],
      );
      fill(
        alarms,
        list(
          world.alarms
            .filter((alarm) => ours(alarm.desks))
            .map((alarm) =>
              alarmItem(
                alarm,
                alarm.kind !== "OVERDUE" && !alarm.acknowledged && withANote("acknowledge-alarm", alarm),
              ),
            ),
        ),
      );
      fill(
        due,
        list(
          d3
            .sort(
              here.filter(
                (authority) =>
                  authority.status === "ISSUED" &&
                  (authority.requestedFinish || Date.parse(authority.finish) < now() + SOON),
              ),
              (authority) => Date.parse(authority.finish),
            )
            .map(authorityItem),
        ),
      );
      fill(requests, list(here.filter((authority) => authority.status !== "ISSUED").map(authorityItem)));
      fill(live, list(here.filter((authority) => authority.status !== "REQUESTED").map(authorityItem)));
      fill(
        restrictions,
        list(
          world.restrictions
            .filter((restriction) => ours(restriction.desks))
            .map((restriction) => restrictionItem(restriction, slot, (id ? [id] : restriction.desks).map(atDesk))),
        ),
      );
      void readDuties();
    },
  };
}
