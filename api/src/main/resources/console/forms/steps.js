// Builds each step's form from what the ledger says of its procedures.

/**
 * @import {Field} from "./fields.js"
 * @import {Command} from "./form.js"
 * @import {Actor, Authority, Kind, Plan, Step} from "../types.js"
 */
import { world } from "../world.js";
import { folded, ticks, train } from "./fields.js";
import { inputFor } from "./inputs.js";
import { PARTICULARS } from "./particulars.js";

/** @param {Kind} kind */
export const stepsOf = (kind) => world.rulebook.kinds.find((known) => known.kind === kind)?.steps ?? [];

/**
 * Each command that an authority's kind has, in the way that suits its status if there is one. The ledger refuses the rest.
 * @param {Authority} authority
 */
export function stepsFor({ kind, status }) {
  const ways = d3.group(
    stepsOf(kind).filter((step) => step.statuses.length),
    (step) => step.form.command,
  );
  return new Map(
    [...ways].map(([command, steps]) => [command, steps.find((step) => step.statuses.includes(status)) ?? steps[0]]),
  );
}

/**
 * @param {Step} step
 * @param {Authority} authority
 * @param {Actor} actor
 * @param {Plan} [plan]
 * @returns {Command}
 */
export function stepCommand({ form, checks }, authority, actor, plan) {
  const asked = d3.group(form.fields, ({ name, required }) => required || `${form.command}.${name}` in PARTICULARS);
  const [usual, seldom] = [true, false].map((which) =>
    (asked.get(which) ?? []).flatMap(
      (question) => (PARTICULARS[`${form.command}.${question.name}`] ?? inputFor)(question, authority, plan) ?? [],
    ),
  );
  return {
    title: form.title,
    path: `authorities/${encodeURIComponent(authority.id)}/${form.command}`,
    actor,
    fields: [...usual, ...(checks.length ? [checkTicks(checks)] : []), ...folded(seldom)],
  };
}

/** @param {Step["checks"]} checks */
const checkTicks = (checks) =>
  ticks(
    "I confirm that",
    checks.map(({ name, words, sometimes }) => [name, sometimes ? `${words} (if that applies)` : words]),
    (ticked) => ({ checks: Object.fromEntries(ticked.map((name) => [name, true])) }),
  );

/**
 * The form of a command that belongs to no authority.
 * @param {string} command
 */
export function formOf(command) {
  const form = world.rulebook.forms.find((known) => known.form.command === command);
  if (!form) throw new Error(`The ledger has no command ${command}`);
  return form;
}

/** The commands that are about one train. */
export const trainForms = () => world.rulebook.forms.filter(({ path }) => path.includes("{train}"));

/**
 * @param {string} command one that belongs to no authority
 * @param {Actor} actor
 * @param {string} [id] of what it is about, unless that is a train, which the form asks for
 * @param {Record<string, Field>} known in place of the questions of those names
 * @returns {Command}
 */
export function otherCommand(command, actor, id = "", known = {}) {
  const { form, path } = formOf(command);
  const which = path.includes("{train}") ? train({ value: id }) : null;
  return {
    title: form.title,
    actor,
    draft: `${command} ${id}`,
    path: () => path.slice(1).replace(/\{\w+\}/, encodeURIComponent(String(which?.read().train ?? id))),
    fields: [
      ...(which ? [{ element: which.element, read: () => ({}) }] : []),
      ...form.fields
        .filter(({ name }) => name !== "track" || !form.fields.some(({ input }) => input === "RANGE_END"))
        .flatMap((question) => known[question.name] ?? inputFor(question) ?? []),
    ],
  };
}
