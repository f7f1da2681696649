// One desk, on one screen: its territory, its train graph, and its queue of steps.

/** @import {Duty, Page} from "../types.js" */
import { link } from "../address.js";
import { get, problemOf } from "../api.js";
import { diagram } from "../diagram/diagram.js";
import { button, card, fill, html, inWords, list } from "../dom.js";
import { deskField, ticks } from "../forms/fields.js";
import { formSlot } from "../forms/form.js";
import { formOf, otherCommand, trainForms } from "../forms/steps.js";
import { trainGraph } from "../graph.js";
import { actingAs, homeDesk, lastDesk } from "../me.js";
import { territoryOf } from "../territory.js";
import { MINUTE, brief } from "../time.js";
import { atDeskName, now, world } from "../world.js";
import { authorityItem, authorityLink, whenMoved } from "./parts.js";
import { restrictionItem } from "./restrictions.js";
import { taskFor, taskList, tasksOn } from "./tasks.js";

const SOON = 30 * MINUTE;

/**
 * @param {string} [asked]
 * @returns {Page}
 */
export function deskPage(asked) {
  const id = asked || homeDesk();
  const chooser = deskField("Go to a desk");
  chooser.input.addEventListener("change", () => {
    if (chooser.input.reportValidity() && chooser.read().desk)
      location.hash = link(`desks/${encodeURIComponent(String(chooser.read().desk))}`);
  });
  if (!id || !world.desks.some((desk) => desk.id === id))
    return {
      element: html("div", { class: "card narrow" }, html("h1", {}, "Which desk?"), chooser.element),
      update() {},
    };
  lastDesk().set(id);
  chooser.input.placeholder = "Go to a desk";
  chooser.input.ariaLabel = "Go to a desk";
  chooser.input.size = 12;
  chooser.element.firstChild?.remove();
  return board(id, chooser.element);
}

/**
 * @param {string} id
 * @param {HTMLElement} chooser
 * @returns {Page}
 */
function board(id, chooser) {
  const territory = territoryOf(id);
  const map = diagram(atDeskName(id), { height: Math.max(250, innerHeight * 0.34), home: territory.ranges });
  const graph = trainGraph(territory.zones);
  const [slot, queue] = [formSlot(), taskList({ linked: true })];
  const [tools, owed, due, held, restrictions] = [
    html("div", { class: "row" }),
    html("div"),
    html("div"),
    html("div"),
    html("div"),
  ];
  const holder = html("p", { class: "quiet" });
  /** @type {Duty[]} */
  let duties = [];

  const here = () =>
    world.authorities.filter((authority) => [...authority.panels, ...authority.controlAreas].includes(id));

  /** @param {import("../types.js").Actor} actor */
  const take = (actor) =>
    slot.open({
      ...otherCommand("take", actor, id),
      fields: formOf("take").form.fields.map(({ name, words }) =>
        ticks(
          words,
          (world.desks.find((known) => known.id === id)?.authorities ?? []).map((authority) => [authority, authority]),
          (ticked) => ({ [name]: ticked }),
        ),
      ),
    });

  /** @param {Duty} duty */
  const dutyItem = (duty) =>
    html(
      "li",
      { class: "row" },
      authorityLink(duty.authority),
      inWords(duty.kind),
      duty.note && html("strong", {}, `${duty.note}.`),
      html("span", { class: "quiet" }, `since ${brief(duty.since, now())}`),
    );

  /** @type {import("../types.js").Authority[]} those that have ended, and still need something of this desk */
  let ended = [];

  function drawQueue() {
    const tasks = [
      ...[...here(), ...ended].flatMap((authority) =>
        tasksOn(
          authority,
          authority.waitingFor.filter(({ from }) => from.includes(id)).map((awaited) => ({ ...awaited, from: [id] })),
        ),
      ),
      ...duties.flatMap(taskFor),
    ];
    queue.update(tasks);
    const others = duties.filter((duty) => !actingAs([id]) || !tasks.some((task) => task.authority === duty.authority));
    fill(
      owed,
      (others.length > 0 || !tasks.length) &&
        list(others.map(dutyItem), actingAs([id]) ? "Nothing is waiting for you." : "No duty is owed."),
    );
  }

  const read = whenMoved(async () => {
    try {
      duties = /** @type {{items: Duty[]}} */ (await get("duties", { ...world.shown, desk: id, limit: 200 })).items;
      const gone = new Set(
        duties
          .map((duty) => duty.authority)
          .filter((authority) => !world.authorities.some((open) => open.id === authority)),
      );
      ended = await Promise.all(
        [...gone].slice(0, 20).map((authority) => get(`authorities/${authority}`, world.shown)),
      );
      drawQueue();
    } catch (error) {
      fill(owed, html("p", { class: "bad" }, problemOf(error).detail));
    }
  });

  return {
    element: html(
      "div",
      { class: "desk" },
      html("h1", { class: "unseen" }, atDeskName(id)),
      html("div", { class: "stack" }, map.element, graph.element),
      html(
        "div",
        { class: "stack queue" },
        card(
          "Steps",
          [chooser],
          queue.element,
          owed,
          html("details", {}, html("summary", {}, "Trains, restrictions and this desk"), holder, tools),
          slot.element,
        ),
        due,
        card("Restrictions", [], restrictions),
        card("Authorities", [], held),
      ),
    ),
    update() {
      const actor = actingAs([id]);
      const heldBy = world.desks.find((desk) => desk.id === id)?.heldBy;
      fill(holder, heldBy ? `Held by ${heldBy.name}.` : "Nobody has taken it.");
      fill(
        tools,
        actor && [
          button(formOf("take").form.title, () => take(actor)),
          ...[formOf("impose-restriction"), ...trainForms()].map(({ form }) =>
            button(form.title, () => slot.open(otherCommand(form.command, actor))),
          ),
        ],
      );
      const soon = here().filter(
        (authority) => authority.status === "ISSUED" && Date.parse(authority.finish) < now() + SOON,
      );
      due.hidden = !soon.length;
      fill(
        due,
        card(
          "Overdue, or due within 30 minutes",
          [],
          list(d3.sort(soon, (authority) => Date.parse(authority.finish)).map(authorityItem)),
        ),
      );
      fill(
        held,
        list(
          here()
            .filter((authority) => !soon.includes(authority))
            .map(authorityItem),
        ),
      );
      fill(
        restrictions,
        list(
          world.restrictions
            .filter(({ desks }) => desks.includes(id))
            .map((restriction) => restrictionItem(restriction, slot, actor)),
        ),
      );
      drawQueue();
      map.update();
      graph.update();
      void read();
    },
  };
}
