// A new version of the network: upload it, see what it would do, and publish it.

/** @import {Network, Page, Refusal} from "../types.js" */
import { call, problemOf } from "../api.js";
import { diagram } from "../diagram/diagram.js";
import { button, card, fill, html, list } from "../dom.js";
import { explain } from "../forms/form.js";
import { may, mode, refresh } from "../world.js";

const MOST_SHOWN = 200;

/** @typedef {{summary: string, warnings: {path: string, message: string}[], changes: string[], disturbs: Refusal[], network: Network, comparedWith: string}} Preview */

/**
 * @param {string[]} lines
 * @param {string} none
 */
const listed = (lines, none) =>
  list(
    [
      ...lines.slice(0, MOST_SHOWN),
      ...(lines.length > MOST_SHOWN ? [`and ${lines.length - MOST_SHOWN} more`] : []),
    ].map((line) => html("li", {}, line)),
    none,
  );

/** @returns {Page} */
export function networkPage() {
  const result = html("div", { class: "stack" });
  const answer = html("div", { role: "alert" });
  const file = html("input", {
    type: "file",
    name: "network",
    accept: ".xlsx,.yaml,.yml,.json",
    change: () => void preview(),
  });
  let previews = 0;

  async function preview() {
    const turn = ++previews;
    fill(result);
    fill(answer);
    try {
      // Read once, so that what is published is what was shown.
      const body = await file.files?.[0]?.arrayBuffer();
      if (!body) return;
      const seen = /** @type {Preview} */ (await (await call("network/preview", {}, { method: "POST", body })).json());
      if (turn !== previews) return;
      fill(
        answer,
        html("p", {}, seen.summary),
        seen.disturbs.length
          ? explain({ status: 409, detail: "", refusals: seen.disturbs })
          : button("Publish it", () => void publish(body, seen.comparedWith), { class: "primary" }),
      );
      fill(
        result,
        html(
          "div",
          { class: "columns" },
          card("Changes", [], listed(seen.changes, "None.")),
          card(
            "Lawful, but suspect",
            [],
            listed(
              seen.warnings.map((warning) => `${warning.path}: ${warning.message}`),
              "Nothing.",
            ),
          ),
        ),
        diagram(`Not in force: ${seen.network.name}`, { picture: { network: seen.network } }).element,
      );
    } catch (error) {
      if (turn === previews) fill(answer, explain(problemOf(error)));
    }
  }

  /**
   * @param {ArrayBuffer} body
   * @param {string} comparedWith so that nobody else's change is erased unseen
   */
  async function publish(body, comparedWith) {
    try {
      if (mode() !== "live") throw new Error("A network can be published only on the live railway.");
      await call("network", {}, { method: "PUT", body, headers: { "If-Match": comparedWith } });
      location.hash = "#/railway";
      refresh();
    } catch (error) {
      fill(answer, explain(problemOf(error)));
    }
  }

  return {
    element: may("admin")
      ? [card("Publish a network", [], html("label", {}, "An xlsx workbook, or YAML or JSON", file), answer), result]
      : html("p", { class: "none" }, "Publishing a network needs the admin scope."),
    update() {},
  };
}
