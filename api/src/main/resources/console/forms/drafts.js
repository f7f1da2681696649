// What has been typed in a form outlasts a stray tap or a reload. Ticks do not: each is said afresh.

import { stored } from "../stored.js";
import { MINUTE } from "../time.js";

/** Older than this, it is about a railway that has moved on. */
const LASTS = 30 * MINUTE;

/**
 * @param {HTMLFormElement} form
 * @param {string} name
 * @returns {() => void} discards the draft
 */
export function keepDraft(form, name) {
  const draft = stored(sessionStorage, `draft.${name}`, { at: 0, typed: /** @type {Record<string, string>} */ ({}) });
  // Rows that were added are not there to be filled again.
  const inputs = /** @type {HTMLInputElement[]} */ ([...form.querySelectorAll("input[name], select[name]")]);
  const typed = Date.now() - draft.get().at < LASTS ? draft.get().typed : {};
  for (const input of inputs) {
    if (typed[input.name] !== undefined) {
      input.value = typed[input.name];
      input.dispatchEvent(new Event("input"));
    }
    input.addEventListener("input", () =>
      draft.set({ at: Date.now(), typed: Object.assign(typed, { [input.name]: input.value }) }),
    );
  }
  return draft.forget;
}
