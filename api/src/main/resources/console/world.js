// What the console knows of the railway, at the moment that its time cursor is on. Pages draw from this and nothing else.

/** @import {Alarm, Authority, Block, Desk, Network, Notice, Restriction, Rulebook, Session, Train} from "./types.js" */
import { all, get, problemOf } from "./api.js";
import { Layout } from "./diagram/layout.js";
import { follow } from "./stream.js";
import { iso, useZone } from "./time.js";

const GATHER_MS = 200;
const RETRY_MS = 2000;

// What an authority is waiting for can change with no entry of its own.
const RELOAD_MS = 30_000;

/** @typedef {{at?: string, position?: string}} Cursor live, if it has neither */

export const world = {
  /** @type {Session} */
  session: { client: "", scopes: [], position: 0, now: iso(0) },
  /** @type {Rulebook} the procedures, which the forms are built from */
  rulebook: { kinds: [], forms: [] },
  /** @type {Cursor} where the time cursor was when what is here was read */
  shown: {},
  /** @type {number | null} the time being replayed */
  replayTime: null,
  position: 0,
  /** @type {{since: number, why: string} | null} */
  lost: null,
  /** @type {Network | null} */
  network: null,
  /** @type {Authority[]} the open ones */
  authorities: [],
  /** @type {Block[]} */
  blocks: [],
  /** @type {Train[]} */
  trains: [],
  /** @type {Restriction[]} */
  restrictions: [],
  /** @type {Alarm[]} */
  alarms: [],
  /** @type {Desk[]} */
  desks: [],
  /** What alarms are judged by, which is the present even in a replay. */
  live: { alarms: /** @type {Alarm[]} */ ([]), authorities: /** @type {Authority[]} */ ([]) },
};

/** @typedef {Pick<typeof world, "authorities" | "blocks" | "trains" | "restrictions" | "alarms"> & {network: Network}} Picture */

/** @type {Cursor} */
let wanted = {};
let skew = 0;
let streaming = false;
let loading = false;
let liveIsStale = true;
let liveReads = 0;
let onChange = () => {};
const stale = {
  everything: true,
  network: true,
  trains: false,
  notices: false,
  authorities: /** @type {Set<string>} */ (new Set()),
};

/** By the ledger's clock, not the browser's. */
export const present = () => (world.session.bundle ? Date.parse(world.session.bundle.to) : Date.now() + skew);

/** The moment that is being shown. */
export const now = () => world.replayTime ?? world.lost?.since ?? present();

/** @param {string} id */
export const atDeskName = (id) => world.desks.find((desk) => desk.id === id)?.name ?? id;

/** @param {string} id of a signal or points */
export const deviceName = (id) => (world.network ? Layout.of(world.network).labelOf(id) : id);

/** @param {Session["scopes"][number]} scope */
export const may = (scope) => world.session.scopes.includes(scope);

export const mode = () =>
  world.lost ? "lost" : world.replayTime !== null ? "replay" : world.session.bundle ? "bundle" : "live";

export const canAct = () => mode() === "live" && may("command");

/**
 * @param {Session} session
 * @param {() => void} listener
 */
export function start(session, listener) {
  adopt(session);
  onChange = listener;
  setInterval(() => (world.lost ? onChange() : isPast(wanted) ? void readLive() : refresh()), RELOAD_MS);
  void listen();
}

/** @param {Cursor} cursor */
export function moveTo(cursor) {
  if (cursor.at === wanted.at && cursor.position === wanted.position) return;
  stale.network ||= isPast(cursor) !== isPast(wanted) || (world.network?.signals.length ?? 0) < 2000;
  wanted = cursor;
  refresh();
}

export const redraw = () => onChange();

export function refresh() {
  stale.everything = true;
  void load();
}

/** @param {Cursor} cursor */
const isPast = (cursor) => Boolean(cursor.at ?? cursor.position);

/** @param {Session} session */
function adopt(session) {
  world.session = session;
  skew = Date.parse(session.now) - Date.now();
}

async function listen() {
  for (;;) {
    const began = Date.now();
    const why = await follow(opened, noticed).then(
      () => "",
      (error) => (problemOf(error).status === 401 ? "You are no longer signed in." : "The ledger is not answering."),
    );
    streaming = false;
    // A stream ends in good order whenever a short-lived token does, which is no loss if the next one opens.
    if (!why && Date.now() - began > RETRY_MS) continue;
    lose(why || "The ledger closed the connection.");
    await new Promise((resume) => setTimeout(resume, RETRY_MS));
  }
}

// The stream is opened before anything is read, so that no entry can fall between the two.
function opened() {
  streaming = true;
  stale.network = liveIsStale = true;
  refresh();
}

/** @param {Notice | null} entry */
function noticed(entry) {
  if (entry) world.session.position = entry.position;
  if (isPast(wanted)) {
    if (
      !entry ||
      entry.events.some((event) => /^alarm-|^(fulfilled|extended|cancelled)$/.test(event.type)) ||
      world.live.alarms.some((alarm) => alarm.kind === "FEED_SILENT")
    )
      void readLive();
    return;
  }
  const type = entry?.command.type;
  stale.network ||= type === "publish-network";
  stale.everything ||= !entry || type === "publish-network";
  stale.trains = true;
  stale.notices ||=
    !entry?.events.every((event) => /^(train-(reported|advised)|report-came-late|feed-heard)$/.test(event.type)) ||
    world.alarms.some((alarm) => alarm.kind === "FEED_SILENT") ||
    world.restrictions.some((any) => any.warnTrains);
  entry?.events.forEach((event) => event.authority && stale.authorities.add(event.authority));
  setTimeout(load, GATHER_MS);
}

/** @param {string} why */
function lose(why) {
  world.lost ??= { since: present(), why };
  onChange();
}

/** One at a time, so that a slow answer can never overwrite a later one. */
async function load() {
  if (loading || !streaming || !(stale.everything || stale.trains)) return;
  loading = true;
  const needs = { ...stale, authorities: [...stale.authorities] };
  needs.everything ||= needs.authorities.length > 20;
  Object.assign(stale, { everything: false, network: false, trains: false, notices: false, authorities: new Set() });
  try {
    const found = await read(wanted, needs);
    Object.assign(world, found, streaming ? { lost: null } : {});
    if (isPast(world.shown)) void (liveIsStale && readLive());
    else world.live = { alarms: world.alarms, authorities: world.authorities };
    if (world.network) useZone(world.network.timeZone);
    onChange();
  } catch (error) {
    lose(problemOf(error).detail);
    Object.assign(stale, { everything: true, network: true });
    await new Promise((resume) => setTimeout(resume, RETRY_MS));
  }
  loading = false;
  void load();
}

/**
 * @param {Cursor} cursor
 * @param {{everything: boolean, network: boolean, notices: boolean, authorities: string[]}} needs
 * @returns {Promise<Partial<typeof world>>}
 */
async function read(cursor, needs) {
  const lists = ["trains", ...(needs.everything || needs.notices ? ["blocks", "restrictions", "desks"] : [])];
  const [pages, alarms, authorities, network] = await Promise.all([
    Promise.all(lists.map((name) => all(name, cursor))),
    needs.everything || needs.notices ? readAlarms(cursor) : world.alarms,
    needs.everything ? readOpen(cursor) : readChanged(needs.authorities),
    needs.network ? readNetwork(cursor) : world.network,
    needs.everything && get("session").then((session) => adopt(/** @type {Session} */ (session))),
  ]);
  const position = pages[0].position;
  return {
    ...Object.fromEntries(lists.map((name, index) => [name, pages[index].items])),
    alarms,
    authorities,
    network,
    position,
    shown: cursor,
    replayTime: await timeOf(cursor, position),
  };
}

async function readLive() {
  const turn = ++liveReads;
  liveIsStale = false;
  try {
    const [alarms, authorities] = await Promise.all([readAlarms({}), readOpen({})]);
    if (turn === liveReads) world.live = { alarms, authorities };
    onChange();
  } catch (error) {
    liveIsStale = true;
    lose(problemOf(error).detail);
    setTimeout(refresh, RETRY_MS);
  }
}

/**
 * The railway at some other moment than the cursor's.
 * @param {Cursor} cursor
 */
export const pictureAt = async (cursor) =>
  /** @type {Picture} */ (await read(cursor, { everything: true, network: true, notices: true, authorities: [] }));

/** @param {Cursor} cursor */
async function readOpen(cursor) {
  // Requested ones first: one that is authorised between the two reads is then in both, and not in neither.
  const requested = await all("authorities", { ...cursor, status: "REQUESTED" });
  const live = await all("occupancy", cursor);
  return merged(/** @type {Authority[]} */ ([...requested.items, ...live.items]));
}

/**
 * Those that nobody has acknowledged, and those whose danger lasts.
 * @param {Cursor} cursor
 */
async function readAlarms(cursor) {
  const open = await all("alarms", cursor);
  const active = await all("alarms", { ...cursor, state: "active" });
  const alarms = /** @type {Alarm[]} */ ([...open.items, ...active.items]);
  return d3.sort(new Map(alarms.map((alarm) => [alarm.id, alarm])).values(), (alarm) => !alarm.active);
}

/** @param {string[]} ids */
async function readChanged(ids) {
  return merged([
    ...world.authorities,
    ...(await Promise.all(ids.map((id) => /** @type {Promise<Authority>} */ (get(`authorities/${id}`))))),
  ]);
}

/** @param {Authority[]} authorities of which later versions come later */
function merged(authorities) {
  return [...new Map(authorities.map((authority) => [authority.id, authority])).values()]
    .filter((authority) => !authority.fulfilledAt && !authority.cancelledAt)
    .sort((first, second) => Number(first.id.split("-")[1]) - Number(second.id.split("-")[1]));
}

/** @param {Cursor} cursor */
async function readNetwork(cursor) {
  try {
    const network = /** @type {Network} */ (await get("network", cursor));
    return JSON.stringify(network) === JSON.stringify(world.network) ? world.network : network;
  } catch (error) {
    if (problemOf(error).status === 404) return null;
    throw error;
  }
}

/**
 * @param {Cursor} cursor
 * @param {number} position
 */
async function timeOf(cursor, position) {
  if (!cursor.position) return cursor.at ? Date.parse(cursor.at) : null;
  const page = /** @type {{items: {recordedAt: string}[]}} */ (
    await get("timeline", { after: Math.max(0, position - 1), limit: 1 })
  );
  return Date.parse(page.items[0]?.recordedAt ?? world.session.now);
}
