// The steps that are mine to take, each with its form ready.

/**
 * @import {Command} from "../forms/form.js"
 * @import {Authority, Awaited, Duty, Plan} from "../types.js"
 */
import { post } from "../api.js";
import { html, inWords, keep } from "../dom.js";
import { commandForm, recorded } from "../forms/form.js";
import { otherCommand, stepCommand, stepsFor, formOf } from "../forms/steps.js";
import { actingAs } from "../me.js";
import { redraw, world } from "../world.js";
import { authorityLink, isAnEnding } from "./parts.js";

/**
 * @typedef {object} Task
 * @property {string} key changes when its form must be made again
 * @property {string} step
 * @property {string} authority
 * @property {string} title
 * @property {string} why
 * @property {boolean} pressing whether anyone is waiting for it
 * @property {() => Command} command
 */

/** These are for another authority's holder to take, on that authority. */
const ELSEWHERE = [
  "WORKSITE_UNPROTECTED",
  "CONFLICTING_AUTHORITY",
  "TOO_MANY_TOAS",
  "WORKSITES_TOO_CLOSE",
  "POINTS_CONFLICT",
];

/** @type {Map<string, Plan | undefined>} */
const plans = new Map();

/**
 * Where an authority's protection should go, once the ledger has said. It is dropped if it rests on other devices.
 * @param {Authority} authority
 */
export function planOf({ id, kind, limits, worksites, journey, protection }) {
  if (!plans.has(id)) {
    plans.set(id, undefined);
    const occupies = world.rulebook.kinds.some(
      (known) => known.kind === kind && known.traits.includes("OCCUPIES_TRACK"),
    );
    /** @type {Promise<Plan>} */ (post("plans", { kind, limits, worksites, journey })).then(
      (plan) => {
        if (occupies || plan.protection.signals.every((signal) => protection.signals.includes(signal)))
          plans.set(id, plan);
        redraw();
      },
      () => setTimeout(() => plans.delete(id), 30_000),
    );
  }
  return plans.get(id);
}

/**
 * @param {Authority} authority
 * @param {Awaited[]} wanted
 * @returns {Task[]}
 */
export function tasksOn(authority, wanted = authority.waitingFor) {
  const mine = wanted.filter(({ code, from }) => !ELSEWHERE.includes(code ?? "") && actingAs(from));
  return d3
    .groups(mine, ({ command, from }) => `${command} ${actingAs(from)?.desk}`)
    .flatMap(([name, same]) => {
      const [{ command, from, message }] = same;
      const [actor, step] = [actingAs(from), stepsFor(authority).get(command)];
      const plan = command === "place-protection" ? planOf(authority) : undefined;
      const { id, placed, groups, equipmentOut, blocks, adjacentLines, requestedFinish, transit } = authority;
      return !actor
        ? []
        : {
            key: JSON.stringify([
              id,
              name,
              Boolean(plan),
              step && [placed, groups, equipmentOut, blocks, adjacentLines, requestedFinish, transit],
            ]),
            step: command,
            authority: id,
            title: (step ?? formOf(command)).form.title,
            why:
              !plan?.items.length && command !== "read-back" && !message.startsWith("It is")
                ? same.map((awaited) => `${awaited.message}.`).join(" ")
                : "",
            // An authority that is under way cannot end until its own trains are reported clear, which is not yet anyone's step.
            pressing:
              !same.every(isAnEnding) &&
              !(
                command === "report" &&
                authority.status === "ISSUED" &&
                (authority.working || !authority.worksites.length)
              ),
            command: () =>
              step
                ? stepCommand(step, authority, actor, plan)
                : otherCommand(command, actor, /ALM-\d+/.exec(message)?.[0]),
          };
    });
}

/**
 * A duty that something else ends is already among what its authority is waiting for.
 * @param {Duty} duty
 * @returns {Task[]}
 */
export function taskFor({ authority, kind, owedBy, note, endedBy }) {
  const actor = endedBy === "acknowledge" && actingAs([owedBy]);
  const fields = [{ element: html("span", { hidden: true }), read: () => ({ duty: kind }) }];
  return !actor
    ? []
    : [
        {
          key: [authority, kind, owedBy].join(),
          step: "acknowledge",
          authority,
          title: inWords(kind),
          why: note ? `${note}.` : "",
          pressing: true,
          command: () => ({ title: "Acknowledge", path: `authorities/${authority}/acknowledge`, actor, fields }),
        },
      ];
}

/** @param {{linked?: boolean, onFlag?: Command["onFlag"]}} options `linked` names each task's authority */
export function taskList({ linked, onFlag } = {}) {
  const told = html("div", { class: "stack" });
  const items = html("div", { class: "tasks" });

  /** @param {Task} task */
  function itemFor({ step, authority, title, why, pressing, command }) {
    const form = commandForm({
      ...command(),
      onFlag,
      onAccepted(answer) {
        // A code or a warning stays until it is dismissed.
        told.querySelectorAll(".told:not(:has(.code, .bad))").forEach((earlier) => earlier.remove());
        told.append(recorded(title, { ...answer, instructions: linked ? answer.instructions : [] }));
        form.reset();
      },
    });
    const about = world.authorities.find(({ id }) => id === authority);
    return html(
      "details",
      { class: "task", open: pressing, "data-step": step },
      html(
        "summary",
        {},
        html("strong", {}, title),
        linked && [" ", authorityLink(authority), about && ` ${about.holder.name}`],
      ),
      why && html("p", { class: "quiet" }, why),
      form,
    );
  }

  return {
    element: html("div", { class: "stack" }, told, items),
    /** @param {Task[]} tasks */
    update: (tasks) =>
      keep(
        items,
        tasks.map((task) => [task.key + task.pressing, () => itemFor(task)]),
      ),
  };
}
