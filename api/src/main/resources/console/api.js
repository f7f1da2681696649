import { Trouble, credential, send } from "./credential.js";
import { html } from "./dom.js";

/** @typedef {Record<string, string | number | undefined>} Parameters */

const PATIENCE_MS = 35_000;

/** @param {unknown} error */
export function problemOf(error) {
  return error instanceof Trouble
    ? error.problem
    : { status: 400, detail: error instanceof Error ? error.message : String(error) };
}

/**
 * @param {string} path
 * @param {Parameters} parameters
 * @param {{method?: string, body?: string | ArrayBuffer, headers?: Record<string, string>, signal?: AbortSignal}} options
 */
export async function call(path, parameters = {}, options = {}) {
  const query = new URLSearchParams(
    Object.entries(parameters).flatMap(([name, value]) =>
      value === undefined || value === "" ? [] : [[name, String(value)]],
    ),
  );
  const attempt = () =>
    send(`/api/v1/${path}?${query}`, {
      signal: AbortSignal.timeout(PATIENCE_MS),
      ...options,
      headers: { Authorization: `Bearer ${credential.token()}`, ...options.headers },
    });
  return attempt().catch(async (error) =>
    problemOf(error).status === 401 && (await credential.refresh()) ? attempt() : Promise.reject(error),
  );
}

/**
 * @template T
 * @param {string} path
 * @param {Parameters} parameters
 * @returns {Promise<T>}
 */
export async function get(path, parameters = {}) {
  return (await call(path, parameters)).json();
}

/**
 * Every page of a list.
 * @template T
 * @param {string} path
 * @param {Parameters} parameters
 */
export async function all(path, parameters = {}) {
  /** @type {T[]} */
  const items = [];
  /** @type {{position: number, items: T[], next?: string} | undefined} */
  let page;
  do {
    page = await /** @type {Promise<{position: number, items: T[], next?: string}>} */ (
      get(path, { ...parameters, limit: 1000, after: page?.next })
    );
    items.push(...page.items);
  } while (page.next);
  return { position: page.position, items };
}

/**
 * @template T
 * @param {string} path
 * @param {unknown} body
 * @param {string} [key] an idempotency key
 * @returns {Promise<T>}
 */
export async function post(path, body, key) {
  const headers = { "Content-Type": "application/json", ...(key ? { "Idempotency-Key": key } : {}) };
  return (await call(path, {}, { method: "POST", body: JSON.stringify(body), headers })).json();
}

/**
 * Saves an answer as a file or, with no name, opens it in a new tab. A plain link could not carry the token.
 * @param {string} path
 * @param {Parameters} parameters
 * @param {string} [name]
 */
export async function fetchFile(path, parameters, name) {
  const url = URL.createObjectURL(
    await (await call(path, parameters, { signal: AbortSignal.timeout(20 * PATIENCE_MS) })).blob(),
  );
  html("a", { href: url, download: name, target: name ? undefined : "_blank" }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
