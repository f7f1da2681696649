// What a holder's phone keeps, so that it can still show the authority with no signal.

import { fill, html } from "./dom.js";
import { stored } from "./stored.js";
import { spanInWords } from "./time.js";

/** @typedef {{at: number, name: string, cards: {title: string, facts: [string, string][]}[]}} Copy */

export const lastCopy = stored(localStorage, "copy", /** @type {Copy | null} */ (null));

export async function install() {
  if (!navigator.serviceWorker) return;
  const trusted = /** @type {any} */ (window).trustedTypes?.createPolicy("worker", {
    createScriptURL: () => "/console/worker.js",
  });
  await navigator.serviceWorker.register(trusted?.createScriptURL("") ?? "/console/worker.js", { scope: "/" });
  const files = performance
    .getEntriesByType("resource")
    .map((file) => new URL(file.name).pathname)
    .filter((path) => path.startsWith("/console/"));
  // All or none, so that the kept files are of one release.
  await (await caches.open("console")).addAll([...new Set(["/", ...files])]);
}

/**
 * @param {HTMLElement} page
 * @param {string} why
 */
export function showTheLastCopy(page, why) {
  const copy = lastCopy.get();
  fill(
    page,
    html(
      "p",
      { class: "bad", role: "alert" },
      html("strong", {}, "NO CONNECTION. "),
      copy
        ? `This is ${copy.name}'s copy from ${spanInWords(Date.now() - copy.at)} ago, and may no longer be true. Use the phone or the radio.`
        : `${why} Trying again.`,
    ),
    copy?.cards.map(({ title, facts }) =>
      html(
        "section",
        { class: "card" },
        html("h1", {}, title),
        html(
          "dl",
          {},
          facts.flatMap(([term, value]) => [html("dt", {}, term), html("dd", {}, value)]),
        ),
      ),
    ),
  );
}
