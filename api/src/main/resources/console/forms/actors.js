// Who is giving a command.

/**
 * @import {Field} from "./fields.js"
 * @import {Actor, Authority, Step} from "../types.js"
 */
import { world } from "../world.js";
import { choice, group, text } from "./fields.js";

/**
 * Whoever has taken a desk, or else whoever last acted at it from this tab.
 * @param {string} id
 * @returns {Actor}
 */
export function atDesk(id) {
  return (
    world.desks.find((desk) => desk.id === id)?.heldBy ??
    JSON.parse(sessionStorage.getItem(`trackledger.desk.${id}`) ?? JSON.stringify({ id: "", name: "", desk: id }))
  );
}

/**
 * @param {Actor[]} actors
 * @returns {Field}
 */
export function actorField(actors) {
  /** @param {Actor} actor */
  const role = (actor) =>
    actor.desk
      ? (world.desks.find((desk) => desk.id === actor.desk)?.name ?? actor.desk)
      : `${actor.name || "Someone"}, in the field`;
  const as = choice(
    "as",
    "Acting as",
    actors.map((actor, index) => [String(index), role(actor)]),
  );
  const name = text("actorName", "Your name");
  const id = text("actorId", "Your id");
  const chosen = () => actors[Number(as.input.value)];
  const prefill = () => ([name.input.value, id.input.value] = [chosen().name, chosen().id]);
  as.input.addEventListener("change", prefill);
  prefill();
  return {
    element: group("", as, name, id).element,
    read() {
      const actor = { id: id.input.value.trim(), name: name.input.value.trim(), desk: chosen().desk };
      if (actor.desk) sessionStorage.setItem(`trackledger.desk.${actor.desk}`, JSON.stringify(actor));
      return { actor };
    },
  };
}

/**
 * Everyone with a part in an authority. Any of them may try any step, and the ledger says who may not.
 * @param {Authority} authority
 * @param {string[]} first the ids of those to offer first
 * @param {Step["usually"]} by
 */
export function actorsFor(authority, first, by) {
  const holders = [
    authority,
    ...world.authorities.filter((other) => first.includes(other.holder.id) && other.holder.id !== authority.holder.id),
  ].map(({ holder }) => ({ id: holder.id, name: holder.name }));
  const usual = {
    HOLDER: authority.holder.id,
    LEADER: authority.groups[0]?.leader ?? "",
    PANEL: authority.issuingPanel ?? authority.panels[0],
    CONTROLLER: authority.coordinator ?? authority.controlAreas[0],
  }[by];
  /** @type {Actor[]} */
  const everyone = [
    ...holders,
    ...authority.groups.map(({ leader, leaderName }) => ({ id: leader, name: leaderName })),
    { id: "", name: "" },
    ...[...authority.panels, ...authority.controlAreas].map(atDesk),
  ];
  return d3.sort(everyone, (actor) =>
    first.includes(actor.desk ?? actor.id) ? 0 : (actor.desk ?? actor.id) === usual ? 1 : 2,
  );
}
