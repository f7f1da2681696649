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

/**
 * @param {File} file
 * @returns {Promise<{name: string, base64: string}>}
 */
const encoded = (file) =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({ name: file.name, base64: String(reader.result).replace(/^.*(,|:$)/, "") });
    reader.onerror = () => reject(new Error(`${file.name} could not be read.`));
    reader.readAsDataURL(file);
  });

/**
 * @param {File[]} chosen
 * @returns {Promise<{network?: Network, notes: string[], todo: string[], supplement?: string}>}
 */
async function importOf(chosen) {
  const body = JSON.stringify({ files: await Promise.all(chosen.map(encoded)) });
  return (await call("network/import", {}, { method: "POST", body })).json();
}

/** @returns {Page} */
export function networkPage() {
  const result = html("div", { class: "stack" });
  const answer = html("div", { role: "alert" });
  const file = html("input", {
    type: "file",
    name: "network",
    multiple: true,
    accept: ".xlsx,.yaml,.yml,.json,.csv,.tsv,.txt,.railml,.xml",
    change: () => void preview(),
  });
  let previews = 0;

  async function preview() {
    const turn = ++previews;
    fill(result);
    fill(answer);
    try {
      // Read once, so that what is published is what was shown.
      const chosen = [...(file.files ?? [])];
      if (!chosen.length) return;
      const imported =
        chosen.length > 1 || !/\.(xlsx|ya?ml|json)$/i.test(chosen[0].name) ? await importOf(chosen) : undefined;
      if (turn !== previews) return;
      const notes = imported?.notes.length ? card("How it was read", [], listed(imported.notes, "")) : undefined;
      if (imported && !imported.network) {
        fill(
          answer,
          html("p", {}, "This cannot be published until a supplement supplies:"),
          listed(imported.todo, ""),
          imported.supplement &&
            html(
              "a",
              { href: URL.createObjectURL(new Blob([imported.supplement])), download: "supplement.yaml" },
              "Download a starting supplement",
            ),
        );
        fill(result, notes);
        return;
      }
      const body = imported ? JSON.stringify(imported.network) : await chosen[0].arrayBuffer();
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
        notes,
        diagram(`Not in force: ${seen.network.name}`, { picture: { network: seen.network } }).element,
      );
    } catch (error) {
      if (turn === previews) fill(answer, explain(problemOf(error)));
    }
  }

  /**
   * @param {ArrayBuffer | string} body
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
      ? [
          card(
            "Publish a network",
            [],
            html(
              "label",
              {},
              "An xlsx workbook, YAML or JSON; all of its CSV files; or railML with its supplement",
              file,
            ),
            answer,
          ),
          result,
        ]
      : html("p", { class: "none" }, "Publishing a network needs the admin scope."),
    update() {},
  };
}
