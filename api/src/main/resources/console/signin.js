// The page that is shown until the console knows who is there.

import { problemOf } from "./api.js";
import { credential } from "./credential.js";
import { button, byId, fill, html } from "./dom.js";

/**
 * @param {() => void} onToken
 * @param {string} [problem]
 */
export function askWhoIsThere(onToken, problem) {
  const field = html("input", { type: "password", name: "token", autocomplete: "off", required: true });
  const trouble = html("p", { class: "bad", role: "alert", hidden: !problem }, problem);
  const issuer = html("div");
  /** @param {Event} event */
  const submit = (event) => {
    event.preventDefault();
    credential.set({ token: field.value.trim() });
    onToken();
  };
  const leave = () =>
    credential.goToTheIssuer().catch((error) => {
      trouble.hidden = false;
      fill(trouble, problemOf(error).detail);
    });
  credential.issuerIsOffered().then(
    (offered) => fill(issuer, offered && button("Sign in with your organisation", leave, { class: "primary" })),
    () => {},
  );
  byId("page").replaceChildren(
    html(
      "form",
      { class: "card narrow", submit },
      html("h1", {}, "Trackledger"),
      issuer,
      html("label", {}, "Token", field),
      html(
        "p",
        { class: "quiet" },
        "An operator makes one with: trackledger token create. It needs the read or audit scope.",
      ),
      trouble,
      html("button", { class: "primary" }, "Sign in"),
    ),
  );
  field.focus();
}

/** A sign-in link has its token after the #, which a browser never sends. It is taken out of the address at once. */
export function takeTokenFromTheLink() {
  const linked = /^#token=(.+)/.exec(location.hash);
  if (linked) {
    credential.set({ token: decodeURIComponent(linked[1]) });
    history.replaceState(null, "", "#/");
  }
  return Boolean(linked);
}
