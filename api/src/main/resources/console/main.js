/** @import {Page, Session} from "./types.js" */
import { address, link } from "./address.js";
import { get, problemOf, token } from "./api.js";
import { button, byId, fill, html } from "./dom.js";
import { authorityPage } from "./pages/authority.js";
import { deskPage } from "./pages/desk.js";
import { networkPage } from "./pages/network.js";
import { peoplePage } from "./pages/people.js";
import { railwayPage } from "./pages/railway.js";
import { reportsPage } from "./pages/reports.js";
import { requestPage } from "./pages/request.js";
import { searchPage } from "./pages/search.js";
import { inFull } from "./time.js";
import { timebar } from "./timebar.js";
import { may, mode, moveTo, now, start, world } from "./world.js";

const THEME = "trackledger.theme";

/** @type {Record<string, {title: string, build: (id: string) => Page, unlisted?: boolean, needs?: Session["scopes"]}>} */
const PAGES = {
  "": { title: "Railway", build: railwayPage },
  desks: { title: "Desks", build: deskPage },
  request: { title: "Request", build: requestPage },
  authorities: { title: "Authorities", build: searchPage },
  reports: { title: "Reports", build: reportsPage },
  people: { title: "People", build: peoplePage, needs: ["admin", "audit"] },
  network: { title: "Network", build: networkPage, needs: ["admin"] },
  authority: { title: "Authority", build: authorityPage, unlisted: true },
};

/** @type {{path: string, network: unknown, page: Page} | undefined} */
let open;
const navigation = html("nav", { "aria-label": "Pages" });

function show() {
  const { path, page, id } = address();
  const chosen = Object.hasOwn(PAGES, page) ? PAGES[page] : PAGES[""];
  document.body.dataset.mode = mode();
  fill(byId("banner"), banner());
  fill(
    navigation,
    Object.entries(PAGES)
      .filter(([, listed]) => !listed.unlisted && (listed.needs?.some(may) ?? true))
      .map(([to, listed]) => html("a", { href: link(to), "aria-current": listed === chosen && "page" }, listed.title)),
  );
  document.title = [mode() !== "live" && mode().toUpperCase(), id || chosen.title, "Trackledger"]
    .filter(Boolean)
    .join(" · ");
  if (!world.network && chosen !== PAGES.network) {
    open = undefined;
    fill(
      byId("page"),
      html(
        "p",
        { class: "none" },
        world.position || world.session.position === 0 || world.replayTime
          ? "No network has been published."
          : "Reading the ledger…",
      ),
    );
    return;
  }
  if (open?.path !== path || open.network !== world.network) {
    const moved = open && open.path !== path;
    open = { path, network: world.network, page: chosen.build(id) };
    byId("page").replaceChildren(...[open.page.element].flat());
    if (page !== "authority" && page !== "desks") byId("page").prepend(html("h1", { class: "unseen" }, chosen.title));
    if (moved) {
      byId("page").focus({ preventScroll: true });
      scrollTo(0, 0);
    }
  }
  open.page.update();
}

function banner() {
  const bundle =
    world.session.bundle &&
    `Evidence bundle about ${world.session.bundle.subject}. Other track is not known to be clear.`;
  if (world.lost) return `CONNECTION LOST at ${inFull(world.lost.since)}. ${world.lost.why} Treat no track as clear.`;
  if (world.replayTime !== null) return `REPLAY, not live: ${inFull(now())}. ${bundle ?? ""}`;
  return bundle && `NOT LIVE. ${bundle}`;
}

/** @param {string} [problem] */
function askForAToken(problem) {
  const field = html("input", { type: "password", name: "token", autocomplete: "off", required: true });
  /** @param {Event} event */
  const submit = (event) => {
    event.preventDefault();
    token.set(field.value.trim());
    void signIn();
  };
  byId("page").replaceChildren(
    html(
      "form",
      { class: "card narrow", submit },
      html("h1", {}, "Trackledger"),
      html("label", {}, "Token", field),
      html(
        "p",
        { class: "quiet" },
        "An operator makes one with: trackledger token create. It needs the read or audit scope.",
      ),
      problem && html("p", { class: "bad", role: "alert" }, problem),
      html("button", { class: "primary" }, "Sign in"),
    ),
  );
  field.focus();
}

async function signIn() {
  if (!token.get()) return askForAToken();
  try {
    const session = /** @type {Session} */ (await get("session"));
    world.session = session;
    if (!may("read") && !may("audit")) throw new Error("That token may not read.");
    world.rulebook = await get("procedures");
    begin(session);
  } catch (error) {
    token.forget();
    askForAToken(problemOf(error).detail);
  }
}

/** @param {Session} session */
function begin(session) {
  const bar = timebar();
  const signOut = () => {
    token.forget();
    location.reload();
  };
  fill(
    byId("masthead"),
    html("strong", {}, "Trackledger"),
    navigation,
    button("Theme", switchTheme),
    button("Sign out", signOut, { title: `Signed in as ${session.client}` }),
  );
  const changed = () => {
    show();
    bar.update();
  };
  const navigated = () => {
    moveTo(may("audit") ? address().cursor : {});
    changed();
  };
  addEventListener("hashchange", navigated);
  start(session, changed);
  navigated();
}

function switchTheme() {
  const root = document.documentElement;
  const dark = root.dataset.theme ? root.dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  localStorage.setItem(THEME, (root.dataset.theme = dark ? "light" : "dark"));
}

/** A sign-in link has its token after the #, which a browser never sends. It is taken out of the address at once. */
function takeTokenFromTheLink() {
  const linked = /^#token=(.+)/.exec(location.hash);
  if (linked) {
    token.set(decodeURIComponent(linked[1]));
    history.replaceState(null, "", "#/");
  }
  return Boolean(linked);
}

const theme = localStorage.getItem(THEME);
if (theme) document.documentElement.dataset.theme = theme;
takeTokenFromTheLink();
addEventListener("hashchange", () => takeTokenFromTheLink() && location.reload());
void signIn();
