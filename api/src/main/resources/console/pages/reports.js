// The reports, each as a table whose main figure is also a bar.

/** @import {Page} from "../types.js" */
import { link } from "../address.js";
import { fetchFile, get, problemOf } from "../api.js";
import { button, card, fill, html, inWords, svg } from "../dom.js";
import { group } from "../forms/fields.js";
import { explain } from "../forms/form.js";
import { may, world } from "../world.js";
import { period } from "./authorities.js";

const REPORTS = [
  {
    name: "occupancy",
    title: "Track held, in hours",
    bar: "trackHours",
    columns: ["kind", "line", "controlArea", "authorities", "trackHours"],
  },
  {
    name: "issue-times",
    title: "Median minutes from request to issue",
    bar: "medianMinutes",
    columns: ["kind", "issued", "longestMinutes", "medianMinutes"],
  },
  {
    name: "overruns",
    title: "Minutes overdue",
    bar: "overrunMinutes",
    columns: ["kind", "authorities", "extensions", "overran", "overrunMinutes"],
  },
  { name: "refusals", title: "Refusals, by rule", bar: "commands", columns: ["code", "commands"] },
  { name: "alarms", title: "Alarms raised", bar: "raised", columns: ["kind", "acknowledged", "raised"] },
];

/** @returns {Page} */
export function reportsPage() {
  const when = group("", ...period());
  const trouble = html("div", { role: "alert" });
  const charts = REPORTS.map((report) =>
    html("div", { class: "scroll", tabindex: 0, role: "group", "aria-label": report.title }),
  );
  const parameters = () => ({ ...world.shown, ...when.read() });
  let shown = "";

  /** @param {() => Promise<unknown>} work */
  async function attempt(work) {
    try {
      await work();
      fill(trouble);
    } catch (error) {
      fill(trouble, explain(problemOf(error)));
    }
  }

  const read = () =>
    attempt(() =>
      Promise.all(
        REPORTS.map(async (report, index) => {
          const { items } = /** @type {{items: Record<string, string | number>[]}} */ (
            await get(`reports/${report.name}`, parameters())
          );
          fill(
            charts[index],
            items.length ? chart(report, items, when.read()) : html("p", { class: "none" }, "None in this period."),
          );
        }),
      ),
    );

  when.element.addEventListener("change", read);
  return {
    element: [
      card("Reports", [], when.element, trouble),
      html(
        "div",
        { class: "columns wide" },
        REPORTS.map((report, index) =>
          card(
            report.title,
            [
              button(
                "CSV",
                () =>
                  void attempt(() =>
                    fetchFile(`reports/${report.name}`, { ...parameters(), format: "csv" }, `${report.name}.csv`),
                  ),
                { "aria-label": `CSV of ${report.title}` },
              ),
            ],
            charts[index],
          ),
        ),
      ),
    ],
    update() {
      if (shown !== (shown = JSON.stringify(world.shown))) void read();
    },
  };
}

/**
 * @param {(typeof REPORTS)[number]} report
 * @param {Record<string, string | number>[]} rows
 * @param {Record<string, unknown>} when
 */
function chart({ name, bar, columns }, rows, when) {
  /**
   * Where to see what a figure counts.
   * @param {Record<string, string | number>} row
   * @param {string} column
   */
  const behind = ({ kind, line, controlArea, code }, column) =>
    name === "refusals" || name === "alarms"
      ? may("audit") &&
        (kind === "OVERDUE"
          ? link("authorities", undefined, { ...when, overran: true })
          : link("search", {}, { ...when, q: code ? `refused ${code}` : `alarm ${kind}` }))
      : link("authorities", undefined, { ...when, kind, line, controlArea, overran: column.startsWith("overr") });
  const most = d3.max(rows, (row) => Number(row[bar])) || 1;
  /** @param {string | number} value */
  const cell = (value) =>
    typeof value === "number"
      ? String(Math.round(value * 10) / 10)
      : /^[A-Z_]{4,}$/.test(value)
        ? inWords(value)
        : value;
  return html(
    "table",
    {},
    html(
      "tr",
      {},
      columns.map((column) => html("th", { scope: "col" }, inWords(column))),
      html("td"),
    ),
    rows.map((row) =>
      html(
        "tr",
        {},
        columns.map((column) =>
          html(
            "td",
            {},
            typeof row[column] === "number" && row[column]
              ? html("a", { href: behind(row, column) }, cell(row[column]))
              : cell(row[column]),
          ),
        ),
        html(
          "td",
          { class: "bar" },
          svg(
            "svg",
            { "aria-hidden": "true" },
            svg("rect", { class: row.kind, x: 1, y: 1, height: 14, width: `${(98 * Number(row[bar])) / most}%` }),
          ),
        ),
      ),
    ),
  );
}
