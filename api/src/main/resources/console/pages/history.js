// For an investigator: one search over everything, and what happened at a place over a period.

/** @import {Page, TimelineItem} from "../types.js" */
import { address, link } from "../address.js";
import { fetchFile, get, problemOf } from "../api.js";
import { button, card, fill, html, list } from "../dom.js";
import { group, km, layout, text, track, train } from "../forms/fields.js";
import { explain } from "../forms/form.js";
import { world } from "../world.js";
import { trailItem } from "./account.js";
import { period } from "./authorities.js";
import { attemptButton } from "./parts.js";

/**
 * Entries in words, a page at a time. Each opens its authority, or else the railway, at that moment.
 * @param {string} route
 * @param {Record<string, string>} filters
 */
function entries(route, filters) {
  const element = html("div", { class: "entries" });
  /** @param {string} [after] */
  async function read(after) {
    try {
      const page = /** @type {{items: TimelineItem[], next?: string}} */ (
        await get(route, { ...filters, after, limit: 100 })
      );
      const more = page.next && button("More", () => (more && more.remove(), void read(page.next)));
      element.append(
        list(
          page.items.map((item) =>
            trailItem(item, item.authorities.length ? `authority/${item.authorities[0]}` : "railway"),
          ),
          after ? "" : "Nothing matches.",
        ),
        more || "",
      );
    } catch (error) {
      element.append(...explain(problemOf(error)));
    }
  }
  void read();
  return element;
}

/**
 * A form whose answers go in the address, so that any result has a link.
 * @param {string} page
 * @param {import("../forms/fields.js").Field} fields
 */
function filterForm(page, fields) {
  const trouble = html("div", { role: "alert" });
  /** @param {Event} event */
  function submit(event) {
    event.preventDefault();
    try {
      location.hash = link(page, {}, fields.read());
    } catch (error) {
      fill(trouble, explain(problemOf(error)));
    }
  }
  return html("form", { submit }, fields.element, trouble, html("button", { class: "primary" }, "Show"));
}

/** @returns {Page} */
export function searchPage() {
  const { filters } = address();
  const fields = group(
    "",
    text("q", "A train, person, place, alarm or words", { value: filters.q }),
    ...period({ q: "", ...filters }),
  );
  return {
    element: card(
      "Search: alarms first, then the newest",
      [],
      filterForm("search", fields),
      filters.q && entries("search", filters),
    ),
    update() {},
  };
}

/** @returns {Page} */
export function historyPage() {
  const { filters } = address();
  /** @param {string} name */
  const given = (name) => ({ optional: true, value: filters[name] });
  const place = [
    text("line", "Line", { ...given("line"), suggest: [...layout().stripsOf.keys()] }),
    track(given("track")),
    km("fromKm", "From km", given("fromKm")),
    km("toKm", "To km", given("toKm")),
    ...period(),
  ];
  const fields = group("", ...place, train(given("train")), text("person", "Person's id", given("person")));
  const exporting =
    !world.session.bundle &&
    attemptButton("Export this place and period", () =>
      fetchFile(
        "export",
        /** @type {Record<string, string>} */ (
          group("", ...place.map((field) => ({ ...field, element: html("span") }))).read()
        ),
        "evidence.zip",
      ),
    );
  return {
    element: card(
      "What happened, oldest first. Name a train to see its reports.",
      [exporting],
      filterForm("history", fields),
      entries(
        "timeline",
        /** @type {Record<string, string>} */ ({ ...fields.read(), routine: String(Boolean(filters.train)) }),
      ),
    ),
    update() {},
  };
}
