// A restriction on a desk's board: its words, and who is still to hear them.

/** @import {Actor, Restriction} from "../types.js" */
import { fetchFile, problemOf } from "../api.js";
import { button, fill, html } from "../dom.js";
import { formOf, otherCommand } from "../forms/steps.js";
import { canAct, world } from "../world.js";

/**
 * @param {Restriction} restriction
 * @param {ReturnType<typeof import("../forms/form.js").formSlot>} slot
 * @param {Actor[]} actors
 */
export function restrictionItem({ id, wording, toWarn, warned }, slot, actors) {
  const trouble = html("span", { role: "alert" });
  /** @param {string} train */
  const warn = (train) =>
    slot.open(
      otherCommand("warn", actors, train, {
        restriction: { element: html("p", {}, `${wording}.`), read: () => ({ restriction: id }) },
      }),
    );
  const print = () =>
    fetchFile(`restrictions/${id}/form`, world.shown).catch((error) => fill(trouble, problemOf(error).detail));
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
          canAct() ? button(`Warn ${train}`, () => warn(train), { class: "primary" }) : html("strong", {}, train),
        ),
      ),
    html(
      "div",
      { class: "row" },
      warned.length > 0 && html("span", { class: "quiet" }, `Warned: ${warned.join(", ")}`),
      button("Print the form", print),
      canAct() &&
        button(formOf("lift-restriction").form.title, () => slot.open(otherCommand("lift-restriction", actors, id)), {
          "data-for": id,
        }),
      trouble,
    ),
  );
}
