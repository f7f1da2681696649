// The token. It never goes in a cookie, or in a URL that is sent.

/** @import {Problem} from "./types.js" */
import { stored } from "./stored.js";

/** @typedef {{token: string, refreshToken?: string}} Grant */

const inTheTab = stored(sessionStorage, "grant", /** @type {Grant | null} */ (null));
const onThePhone = stored(localStorage, "grant", /** @type {Grant | null} */ (null));
const attempt = stored(sessionStorage, "attempt", { state: "", verifier: "", nonce: "", hash: "" });
const here = `${location.origin}/`;
/** @type {Promise<boolean> | undefined} */
let refreshing;

/** Any answer but a success. Its status is 0 if there was no answer. */
export class Trouble extends Error {
  /** @param {Problem} problem */
  constructor(problem) {
    super(problem.detail);
    this.problem = problem;
  }
}

/**
 * @param {string} url
 * @param {RequestInit} request
 */
export async function send(url, request) {
  const response = await fetch(url, request).catch(() => {
    throw new Trouble({ status: 0, detail: "The ledger did not answer." });
  });
  if (!response.ok)
    throw new Trouble(
      await response.json().catch(() => ({ status: response.status, detail: `The answer was ${response.status}.` })),
    );
  return response;
}

/** @type {(step: string, body: object) => Promise<any>} */
const signIn = async (step, body) =>
  (
    await send(`/sign-in/${step}`, { method: "POST", body: JSON.stringify(body), signal: AbortSignal.timeout(15_000) })
  ).json();

const grant = () => inTheTab.get() ?? onThePhone.get();

export const credential = {
  token: () => grant()?.token,
  /** @param {Grant} given */
  set: (given) => inTheTab.set(given),
  /** A phone closes its apps, and its holder cannot be asked for a token beside the track. */
  outlastTheTab: () => onThePhone.set(grant()),
  forget() {
    if (onThePhone.get()?.token === credential.token()) onThePhone.forget();
    inTheTab.forget();
  },

  /** Whether the issuer gave a new token for an expired one. A refresh token may work only once, so callers share a try. */
  refresh() {
    const old = grant();
    if (!old?.refreshToken) return Promise.resolve(false);
    refreshing ??= signIn("refresh", { refreshToken: old.refreshToken })
      .then(
        (next) => {
          inTheTab.set({ ...old, ...next });
          if (onThePhone.get()?.token === old.token) credential.outlastTheTab();
          return true;
        },
        (trouble) => (trouble.problem?.status === 401 ? false : Promise.reject(trouble)),
      )
      .finally(() => (refreshing = undefined));
    return refreshing;
  },

  issuerIsOffered: async () => Boolean((await (await send("/sign-in", {})).json()).offered),

  async goToTheIssuer() {
    const { address, ...secrets } = await signIn("begin", { console: here });
    attempt.set({ ...secrets, hash: location.hash });
    location.assign(address);
  },

  async comeBackFromTheIssuer() {
    const answer = new URLSearchParams(location.search);
    if (!answer.has("state")) return;
    const { state, verifier, nonce, hash } = attempt.get();
    attempt.forget();
    history.replaceState(null, "", `/${hash}`);
    if (!state || answer.get("state") !== state) throw new Error("That sign-in was not begun in this tab. Try again.");
    if (!answer.has("code")) throw new Error(`The issuer refused: ${answer.get("error")}.`);
    inTheTab.set(await signIn("finish", { console: here, code: answer.get("code"), verifier, nonce }));
  },
};
