// Lets the console's own files load with no signal. It never touches the API, so it can neither answer for the ledger
// nor send a step later.

const PATIENCE_MS = 4000;

/** @typedef {Event & {request: Request, respondWith: (answer: Promise<Response>) => void}} Fetching */

addEventListener("fetch", (event) => {
  const fetching = /** @type {Fetching} */ (event);
  const { origin, pathname } = new URL(fetching.request.url);
  if (origin === location.origin && (pathname === "/" || pathname.startsWith("/console/")))
    fetching.respondWith(freshOrKept(pathname));
});

/** One bar of signal is slower than none, so after one failure the kept files are used at once for a while. */
let offlineUntil = 0;

/** @param {string} path */
async function freshOrKept(path) {
  const kept = await caches.match(path);
  if (kept && Date.now() < offlineUntil) return kept;
  try {
    const fresh = await fetch(path, { signal: kept && AbortSignal.timeout(PATIENCE_MS) });
    return fresh.ok ? fresh : (kept ?? fresh);
  } catch {
    offlineUntil = Date.now() + PATIENCE_MS;
    return kept ?? Response.error();
  }
}
