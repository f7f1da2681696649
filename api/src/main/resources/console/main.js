/** @import {Page, Session} from "./types.js" */
import { address, link } from "./address.js";
import { alarmStrip, unanswered } from "./alarms.js";
import { get, problemOf } from "./api.js";
import { credential } from "./credential.js";
import { button, byId, fill, html } from "./dom.js";
import { homeDesk, isInTheField, me } from "./me.js";
import { install, lastCopy, showTheLastCopy } from "./offline.js";
import { authoritiesPage } from "./pages/authorities.js";
import { authorityPage } from "./pages/authority.js";
import { deskPage } from "./pages/desk.js";
import { historyPage, searchPage } from "./pages/history.js";
import { minePage } from "./pages/mine.js";
import { networkPage } from "./pages/network.js";
import { peoplePage } from "./pages/people.js";
import { railwayPage } from "./pages/railway.js";
import { reportsPage } from "./pages/reports.js";
import { requestPage } from "./pages/request.js";
import { askWhoIsThere, takeTokenFromTheLink } from "./signin.js";
import { inFull, spanInWords } from "./time.js";
import { timebar } from "./timebar.js";
import { whoAmI } from "./whoami.js";
import { may, mode, moveTo, now, present, start, world } from "./world.js";

const THEME = "trackledger.theme";
const RETRY_MS = 5000;

const never = () => false;

/** @type {Record<string, {title: string, build: (id: string) => Page, listed?: () => boolean}>} */
const PAGES = {
  mine: { title: "My authority", build: minePage, listed: isInTheField },
  desks: { title: "Desk", build: deskPage, listed: () => !isInTheField() },
  railway: { title: "Railway", build: railwayPage },
  request: { title: "Request", build: requestPage, listed: () => may("command") },
  authorities: { title: "Authorities", build: authoritiesPage, listed: () => !isInTheField() },
  history: { title: "History", build: historyPage, listed: () => may("audit") },
  reports: { title: "Reports", build: reportsPage, listed: () => !isInTheField() },
  people: { title: "People", build: peoplePage, listed: () => may("admin") || may("audit") },
  network: { title: "Network", build: networkPage, listed: () => may("admin") },
  authority: { title: "Authority", build: authorityPage, listed: never },
  search: { title: "Search", build: searchPage, listed: never },
};

/** @type {{what: string, network: unknown, page: Page} | undefined} */
let open;
const navigation = html("nav", { "aria-label": "Pages" });

function show() {
  const { path, page, id, filters } = address();
  const name = Object.hasOwn(PAGES, page) ? page : isInTheField() ? "mine" : homeDesk() ? "desks" : "railway";
  const chosen = PAGES[name];
  Object.assign(document.body.dataset, { mode: mode(), page: name });
  fill(byId("banner"), banner());
  fill(
    navigation,
    Object.entries(PAGES)
      .filter(([, any]) => any.listed?.() ?? true)
      .map(([to, listed]) => html("a", { href: link(to), "aria-current": listed === chosen && "page" }, listed.title)),
  );
  document.title = [
    unanswered().length && `(${unanswered().length}) ALARM`,
    mode() !== "live" && mode().toUpperCase(),
    id || chosen.title,
    "Trackledger",
  ]
    .filter(Boolean)
    .join(" · ");
  if (!world.network && chosen !== PAGES.network) {
    open = undefined;
    const known = world.position || world.session.position === 0 || world.replayTime;
    fill(byId("page"), html("p", { class: "none" }, known ? "No network has been published." : "Reading the ledger…"));
    return;
  }
  const what = JSON.stringify([name, path, filters, me()]);
  // The Network page draws nothing from the one in force, and would lose its chosen files.
  if (open?.what !== what || (open.network !== world.network && chosen !== PAGES.network)) {
    const moved = open && open.what !== what;
    open = { what, network: world.network, page: chosen.build(id) };
    byId("page").replaceChildren(...[open.page.element].flat());
    if (!["authority", "desks"].includes(name)) byId("page").prepend(html("h1", { class: "unseen" }, chosen.title));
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
  if (world.lost)
    return `CONNECTION LOST ${spanInWords(present() - world.lost.since)} ago, at ${inFull(world.lost.since)}. ${world.lost.why} Treat no track as clear.`;
  if (world.replayTime !== null) return `REPLAY, not live: ${inFull(now())}. ${bundle ?? ""}`;
  return bundle && `NOT LIVE. ${bundle}`;
}

async function signIn() {
  try {
    await credential.comeBackFromTheIssuer();
    if (!credential.token()) return askWhoIsThere(signIn);
    world.session = /** @type {Session} */ (await get("session"));
    if (!may("read") && !may("audit")) throw new Error("That token may not read.");
    world.rulebook = await get("procedures");
    begin(world.session);
  } catch (error) {
    const { status, detail } = problemOf(error);
    if (credential.token() && (status === 0 || status === 429 || status >= 500)) {
      showTheLastCopy(byId("page"), detail);
      setTimeout(signIn, RETRY_MS);
    } else {
      credential.forget();
      askWhoIsThere(signIn, detail);
    }
  }
}

/** @param {Session} session */
function begin(session) {
  const changed = () => [show, bar.update, alarms.update, who.update].forEach((update) => update());
  const [bar, alarms, who] = /** @type {const} */ ([timebar(), alarmStrip(), whoAmI(changed)]);
  const signOut = () => {
    credential.forget();
    lastCopy.forget();
    sessionStorage.clear();
    location.reload();
  };
  const sought = html("input", {
    type: "search",
    name: "q",
    size: 11,
    placeholder: "Search history",
    "aria-label": "Search history",
  });
  /** @param {Event} event */
  const submit = (event) => {
    event.preventDefault();
    location.hash = link("search", {}, { q: sought.value });
  };
  if (session.person && isInTheField()) credential.outlastTheTab();
  fill(
    byId("masthead"),
    html("strong", { class: "brand" }, "Trackledger"),
    navigation,
    may("audit") && html("form", { role: "search", submit }, sought),
    who.element,
    alarms.permit,
    button("Theme", switchTheme, { class: "theme" }),
    button("Sign out", signOut),
  );
  const navigated = () => {
    moveTo(may("audit") ? address().cursor : {});
    changed();
  };
  addEventListener("hashchange", navigated);
  start(session, changed);
  navigated();
  // Without it the console still works, though not with no signal.
  install().catch(() => {});
}

function switchTheme() {
  const root = document.documentElement;
  const dark = root.dataset.theme ? root.dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  localStorage.setItem(THEME, (root.dataset.theme = dark ? "light" : "dark"));
}

const theme = localStorage.getItem(THEME);
if (theme) document.documentElement.dataset.theme = theme;
takeTokenFromTheLink();
addEventListener("hashchange", () => takeTokenFromTheLink() && location.reload());
void signIn();
