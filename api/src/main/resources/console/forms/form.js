// One command, as a form: its fields, and the ledger's answer in place.

/**
 * @import {Field} from "./fields.js"
 * @import {Accepted, Actor, Problem} from "../types.js"
 */
import { post, problemOf } from "../api.js";
import { button, fill, html, inWords } from "../dom.js";
import { canAct, refresh } from "../world.js";
import { keepDraft } from "./drafts.js";

/**
 * @typedef {object} Command
 * @property {string} title
 * @property {string | ((body: Record<string, unknown>) => string)} path
 * @property {Actor} actor
 * @property {string} [draft] the name that its draft is kept under, unless that is its path
 * @property {Field[]} fields
 * @property {(answer: Accepted) => void} [onAccepted]
 * @property {(subjects: string[]) => void} [onFlag]
 */

/** @param {Command} command */
export function commandForm({ title, path, actor, draft, fields, onAccepted, onFlag }) {
  const answer = html("div", { role: "alert" });
  const send = html("button", { class: "primary", click: onlyOnce }, title);
  // Kept until the outcome is known, so that pressing again after a lost answer cannot do the step twice.
  let unsettled = { key: "", body: "" };

  /** @param {Event} event */
  async function submit(event) {
    event.preventDefault();
    send.disabled = true;
    fill(answer);
    try {
      if (!canAct()) throw new Error("Steps can be taken only on the live railway, with the command scope.");
      const body = Object.assign({ actor }, ...fields.map((part) => part.read()));
      const target = typeof path === "string" ? path : path(body);
      if (unsettled.body !== target + JSON.stringify(body))
        unsettled = { key: crypto.getRandomValues(new Uint32Array(4)).join("-"), body: target + JSON.stringify(body) };
      const accepted = /** @type {Accepted} */ (await post(target, body, unsettled.key));
      discardDraft();
      onFlag?.([]);
      onAccepted?.(accepted);
      refresh();
    } catch (error) {
      const problem = problemOf(error);
      if (problem.status !== 0 && problem.status < 500) unsettled.body = "";
      fill(answer, explain(problem));
      onFlag?.(problem.refusals?.flatMap((refusal) => refusal.subjects) ?? []);
      answer.scrollIntoView({ block: "nearest" });
    }
    send.disabled = false;
  }

  const form = html(
    "form",
    { submit, "aria-label": title },
    fields.map((part) => part.element),
    answer,
    send,
  );
  const discardDraft = keepDraft(form, `${actor.id} ${draft ?? path}`);
  return form;
}

/**
 * The next step's button may appear under the second half of a double click.
 * @param {Event} event
 */
const onlyOnce = (event) => /** @type {MouseEvent} */ (event).detail > 1 && event.preventDefault();

/** @param {Problem} problem */
export function explain(problem) {
  if (problem.refusals) {
    return problem.refusals.map((refusal) =>
      html(
        "p",
        { class: "bad" },
        html("strong", {}, `Refused: ${inWords(refusal.code).toLowerCase()}. `),
        `${refusal.message}. `,
        html("span", { class: "quiet" }, `${refusal.code}, from ${refusal.source}`),
      ),
    );
  }
  const unknown =
    problem.status === 0 || problem.status >= 500
      ? " It is not known whether this was recorded. Send it again unchanged: it will not be done twice."
      : "";
  return (problem.errors?.map((error) => `${error.path}: ${error.message}`) ?? [problem.detail + unknown]).map(
    (message) => html("p", { class: "bad" }, message),
  );
}

/** A place on a page for one form at a time, which live updates leave alone. */
export function formSlot() {
  const element = html("div", { class: "step" });
  const close = () => element.replaceChildren();
  return {
    element,
    /** @param {Command} command */
    open(command) {
      /** @param {Accepted} answer */
      const onAccepted = (answer) => {
        element.replaceChildren(recorded(command.title, answer));
        command.onAccepted?.(answer);
      };
      const form = commandForm({ ...command, onAccepted });
      element.replaceChildren(
        html(
          "div",
          { class: "row" },
          html("h2", {}, command.title),
          button("Close", () => (close(), command.onFlag?.([]))),
        ),
        form,
      );
      /** @type {HTMLElement | null} */ (form.querySelector("input, select, button"))?.focus();
    },
  };
}

/**
 * @param {string} title
 * @param {Accepted} answer
 */
export function recorded(title, answer) {
  const told = html(
    "div",
    { class: "told", role: "status" },
    html(
      "div",
      { class: "row" },
      html("strong", {}, `Recorded: ${title.toLowerCase()}.`),
      button("Dismiss", () => told.remove()),
    ),
    outcome(answer),
  );
  return told;
}

/** @param {Pick<Accepted, "securityCode" | "warnings" | "instructions">} answer */
export function outcome({ securityCode, warnings = [], instructions = [] }) {
  return [
    ...(securityCode
      ? [
          html("p", {}, "Give the holder this security code. It is not shown again."),
          html("p", { class: "code" }, securityCode),
        ]
      : []),
    ...warnings.map((warning) => html("p", { class: "bad" }, `${warning.message}.`)),
    ...instructions.flatMap((told) => [
      html("p", {}, html("strong", {}, `${inWords(told.post)} at ${told.km}`), told.person && ` (${told.person})`),
      html(
        "ol",
        {},
        told.steps.map((step) => html("li", {}, step)),
      ),
    ]),
  ];
}
