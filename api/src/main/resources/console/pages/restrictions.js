// A restriction on a desk's board: its words, and who is still to hear them.

/** @import {Actor, Restriction} from "../types.js" */
import { fetchFile } from "../api.js";
import { button, html } from "../dom.js";
import { formOf, otherCommand } from "../forms/steps.js";
import { world } from "../world.js";
import { attemptButton } from "./parts.js";

/**
 * @param {Restriction} restriction
 * @param {ReturnType<typeof import("../forms/form.js").formSlot>} slot
 * @param {Actor | undefined} actor
 */
export function restrictionItem({ id, wording, toWarn, warned, desks }, slot, actor) {
  /** @param {string} train */
  const warn = (train) =>
    actor &&
    slot.open(
      otherCommand("warn", actor, train, {
        restriction: { element: html("p", {}, `${wording}.`), read: () => ({ restriction: id }) },
      }),
    );
  return html(
    "li",
    { "data-restriction": id },
    html("div", {}, html("strong", {}, `${id} `), `${wording}.`),
    toWarn.length > 0 &&
      html(
        "div",
        { class: "row bad" },
        "Still to be warned:",
        toWarn.map((train) =>
          actor ? button(`Warn ${train}`, () => warn(train), { class: "primary" }) : html("strong", {}, train),
        ),
      ),
    html(
      "div",
      { class: "row" },
      warned.length > 0 && html("span", { class: "quiet" }, `Warned: ${warned.join(", ")}`),
      attemptButton("Print the form", () => fetchFile(`restrictions/${id}/form`, world.shown)),
      actor &&
        desks.includes(actor.desk ?? "") &&
        button(formOf("lift-restriction").form.title, () => slot.open(otherCommand("lift-restriction", actor, id)), {
          "data-for": id,
        }),
    ),
  );
}
