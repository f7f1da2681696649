// Finding authorities, open or ended.

/** @import {Authority, Page} from "../types.js" */
import { address } from "../address.js";
import { get, problemOf } from "../api.js";
import { button, card, fill, html, list } from "../dom.js";
import { choice, group, text, track } from "../forms/fields.js";
import { explain } from "../forms/form.js";
import { HOUR, iso, local, parseLocal } from "../time.js";
import { atDeskName, now, world } from "../world.js";
import { authorityItem, whenMoved } from "./parts.js";

/**
 * The fields of a period, which begins as the last day unless the address says otherwise.
 * @param {Record<string, string>} given
 */
export function period(given = address().filters) {
  /** @param {string} typed */
  const read = (typed) => iso(parseLocal(typed, now()));
  const from = given.from ?? (Object.keys(given).length ? undefined : now() - 24 * HOUR);
  return [
    text("from", "From", { optional: true, value: from ? local(from).slice(0, 16) : "" }, read),
    text("to", "To", { optional: true, value: given.to && local(given.to).slice(0, 16) }, read),
  ];
}

/** @returns {Page} */
export function authoritiesPage() {
  const { line, controlArea, overran, kind: wanted = "" } = address().filters;
  const kind = choice("kind", "Kind", [["", "Any"], ...world.rulebook.kinds.map((known) => known.kind)]);
  kind.input.value = wanted;
  const only = [line && `on line ${line}`, controlArea && `in ${atDeskName(controlArea)}`, overran && "that overran"]
    .filter(Boolean)
    .join(" ");
  const filters = group(
    "",
    kind,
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
        await get("authorities", { ...world.shown, line, controlArea, overran, ...filters.read(), after, limit: 100 })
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
    element: card(`Authorities${only && ` ${only}`}, oldest first`, [], filters.element, html("p"), results),
    update: () => void read(),
  };
}
