// The register of competence.

/** @import {Page, Schemas} from "../types.js" */
import { all, problemOf } from "../api.js";
import { card, fill, html, list } from "../dom.js";
import { explain } from "../forms/form.js";
import { local } from "../time.js";
import { now, world } from "../world.js";
import { whenMoved } from "./parts.js";

/** @returns {Page} */
export function peoplePage() {
  const register = html("div");
  const read = whenMoved(async () => {
    try {
      const people = /** @type {Schemas["PersonView"][]} */ ((await all("people", world.shown)).items);
      fill(register, list(people.map(personItem), "Nobody is registered."));
    } catch (error) {
      fill(register, explain(problemOf(error)));
    }
  });
  return {
    element: card(
      "Register of competence",
      [],
      register,
      html("p", { class: "quiet" }, "An operator loads it from a spreadsheet with: trackledger people import."),
    ),
    update: () => void read(),
  };
}

/** @param {Schemas["PersonView"]} person */
const personItem = ({ id, name, competences }) =>
  html(
    "li",
    { class: "row" },
    html("strong", {}, name),
    html("span", { class: "quiet" }, id),
    competences.map(({ kind, until }) =>
      Date.parse(until) < now()
        ? html("span", { class: "tag urgent" }, `${kind} lapsed ${local(until).slice(0, 16)}`)
        : html("span", { class: "tag" }, `${kind} until ${local(until).slice(0, 16)}`),
    ),
  );
