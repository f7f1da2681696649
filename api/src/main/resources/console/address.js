// The page and the moment are both in the address, after the #, so any moment of any page has a link.

/** @import {Cursor} from "./world.js" */

export function address() {
  const [path, query] = location.hash.replace(/^#\/?/, "").split("?");
  const parameters = new URLSearchParams(query);
  const [page, id] = path.split("/");
  /** @type {Cursor} */
  const cursor = { at: parameters.get("at") ?? undefined, position: parameters.get("position") ?? undefined };
  return { path, page, id: id && decodeURIComponent(id), cursor };
}

/**
 * A link that stays at the moment being shown.
 * @param {string} path
 * @param {Cursor} cursor
 */
export function link(path, cursor = address().cursor) {
  return `#/${path}${cursor.position ? `?position=${cursor.position}` : cursor.at ? `?at=${cursor.at}` : ""}`;
}

/**
 * Moves the time cursor, without filling the browser's history as it is dragged.
 * @param {Cursor} cursor
 */
export function goTo(cursor) {
  location.replace(link(address().path, cursor));
}
