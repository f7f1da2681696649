// Finding authorities, open or ended.

/** @import {Authority, Page} from "../types.js" */
import { get, problemOf } from "../api.js";
import { button, card, fill, html, list } from "../dom.js";
import { choice, group, text, track } from "../forms/fields.js";
import { explain } from "../forms/form.js";
import { HOUR, iso, local, parseLocal } from "../time.js";
import { now, world } from "../world.js";
import { authorityItem, whenMoved } from "./parts.js";

/** The fields of a period, which begins as the last day. */
export function period() {
  /** @param {string} typed */
  const read = (typed) => iso(parseLocal(typed, now()));
  return [
    text("from", "From", { optional: true, value: local(now() - 24 * HOUR).slice(0, 16) }, read),
    text("to", "To", { optional: true }, read),
  ];
}

/** @returns {Page} */
export function searchPage() {
  const filters = group(
    "",
    choice("kind", "Kind", [["", "Any"], ...world.rulebook.kinds.map(({ kind }) => kind)]),
    choice("status", "Status", [["", "Any"], "REQUESTED", "AUTHORISED", "ISSUED", "FULFILLED", "CANCELLED"]),
    track({ optional: true }),
    text("holder", "Holder's id", { optional: true }),
    ...period(),
  );
  const results = html("div");
  /** @type {string | undefined} */
  let after;

  async function search() {
    try {
      const page = /** @type {{items: Authority[], next?: string}} */ (
        await get("authorities", { ...world.shown, ...filters.read(), after, limit: 100 })
      );
      fill(
        results,
        list(page.items.map(authorityItem), "None matches."),
        page.next && button("Next 100", () => ((after = page.next), void search()), { "data-after": page.next }),
      );
    } catch (error) {
      fill(results, explain(problemOf(error)));
    }
  }

  filters.element.addEventListener("change", () => ((after = undefined), void search()));
  const read = whenMoved(search);
  return {
    element: card("Authorities, oldest first", [], filters.element, html("p"), results),
    update: () => void read(),
  };
}
