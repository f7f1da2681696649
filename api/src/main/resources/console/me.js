// Who is at the console. Every step is taken as this person, and nobody else is ever filled in.

/** @import {Actor, Alarm, Authority, Step} from "./types.js" */
import { stored } from "./stored.js";
import { canAct, world } from "./world.js";

/** @typedef {{id: string, name: string, desks: string[]}} Me */

/** With a token that is a system's, a person says who they are, and the record has them as vouched for. */
export const stated = stored(sessionStorage, "me", /** @type {Me | null} */ (null));

/** @returns {Me | null} */
export function me() {
  const { person, desks = [] } = world.session;
  return person ? { ...person, desks } : stated.get();
}

/** The desk that was last opened here. */
export const lastDesk = () => stored(localStorage, `desk.${world.session.client}`, "");

/** The desk that the console opens on. */
export function homeDesk() {
  const last = lastDesk().get();
  const own = me()?.desks;
  const home = !own || own.includes(last) ? last : own[0];
  return world.desks.some((desk) => desk.id === home) ? home : undefined;
}

/**
 * Me, as one of some desks or people, if I am one of them and can act.
 * @param {string[]} parties
 * @returns {Actor | undefined}
 */
export function actingAs(parties) {
  const who = me();
  if (!who || !canAct()) return undefined;
  const desk = parties.find((party) => who.desks.includes(party));
  return desk || parties.includes(who.id) ? { id: who.id, name: who.name, desk } : undefined;
}

/**
 * Me, if I have a part in a step. The ledger still has the last word.
 * @param {Step} step
 * @param {Authority} authority
 */
export function actingIn({ parties, form }, authority) {
  const who = me();
  const holders =
    form.command === "confer" ? world.authorities.filter((other) => other.id !== authority.id) : [authority];
  const candidates = {
    HOLDER: holders.map(({ holder }) => holder.id),
    // A yard beyond the limits may have a panel that the authority does not affect.
    PANEL: form.command === "permit-entry" ? (world.network?.panels.map(({ id }) => id) ?? []) : authority.panels,
    CONTROLLER: authority.controlAreas,
    LEADER: who && !who.desks.length ? [who.id] : [],
  };
  return actingAs(parties.flatMap((party) => candidates[party]));
}

/** @param {Authority} authority */
export const isMine = ({ holder, groups }) =>
  [holder.id, ...groups.map(({ leader }) => leader)].includes(me()?.id ?? "");

/**
 * Someone with no desk and no part in the work is watching the whole railway, and hears of everything.
 * @param {Alarm} alarm
 */
export function concernsMe(alarm) {
  const desks = me()?.desks ?? [homeDesk()].filter(Boolean);
  const onMyWork = world.live.authorities.some((authority) => authority.id === alarm.authority && isMine(authority));
  return onMyWork || alarm.desks.some((desk) => desks.includes(desk)) || (!desks.length && !isInTheField());
}

export const isInTheField = () => me()?.desks.length === 0 && world.session.scopes.includes("command");
