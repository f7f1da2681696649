// The page, its filters and the moment are all in the address, after the #, so any moment of any page has a link.

/** @import {Cursor} from "./world.js" */

export function address() {
  const [path, query] = location.hash.replace(/^#\/?/, "").split("?");
  const { at, position, ...filters } = Object.fromEntries(new URLSearchParams(query));
  const [page, id] = path.split("/");
  /** @type {Cursor} */
  const cursor = { at, position };
  return { path, page, id: id && decodeURIComponent(id), cursor, filters };
}

/**
 * A link that stays at the moment being shown.
 * @param {string} path
 * @param {Cursor} cursor
 * @param {Record<string, unknown>} filters
 */
export function link(path, cursor = address().cursor, filters = {}) {
  const query = Object.entries({ ...filters, ...(cursor.position ? { position: cursor.position } : { at: cursor.at }) })
    .filter(([, value]) => value)
    .map(([name, value]) => `${name}=${encodeURIComponent(String(value)).replaceAll("%3A", ":")}`)
    .join("&");
  return `#/${path}${query && `?${query}`}`;
}

/**
 * Moves the time cursor, without filling the browser's history as it is dragged.
 * @param {Cursor} cursor
 */
export function goTo(cursor) {
  location.replace(link(address().path, cursor, address().filters));
}
