// Which row each track of a line is drawn in.

/** @import {Network, Place, Track} from "../types.js" */

/** @param {string} km */
export const metres = (km) => Math.round(Number(km) * 1000);

/** @param {{from: string, to: string}} range */
export const ends = (range) => [metres(range.from), metres(range.to)].sort((first, second) => first - second);

/**
 * What each track's end is attached to, by "track metres".
 * @param {Network} network
 */
export function attachments(network) {
  /** @type {Map<string, {to: Place, joined: boolean}>} */
  const attached = new Map();
  /** @param {Place} end */
  const key = (end) => `${end.track} ${metres(end.km)}`;
  network.points.forEach((points) => attached.set(key(points.branch), { to: points, joined: false }));
  network.joins.forEach(({ a, b }) =>
    attached.set(key(a), { to: b, joined: true }).set(key(b), { to: a, joined: true }),
  );
  return attached;
}

/**
 * Main lines first, Down above Up. Each other track takes the free row nearest to what it is attached to.
 * @param {Track[]} tracks of one line, less its crossovers
 * @param {ReturnType<typeof attachments>} attached
 */
export function assignLanes(tracks, attached) {
  /** @type {Map<string, number>} */
  const lanes = new Map();
  /** @type {Map<number, Track[]>} */
  const occupants = new Map();
  /** @param {Track} track */
  const rank = (track) =>
    track.kind === "MAIN" ? ["DOWN", "UP", "BOTH"].indexOf(track.running) : track.kind === "LOOP" ? 3 : 4;
  for (const track of [...tracks].sort((first, second) => rank(first) - rank(second))) {
    const [from, to] = ends(track);
    const links = [from, to]
      .flatMap((end) => attached.get(`${track.id} ${end}`) ?? [])
      .filter((link) => lanes.has(link.to.track));
    const home = lanes.get((links.find((link) => link.joined) ?? links[0])?.to.track) ?? 0;
    /** @param {number} lane */
    const free = (lane) => !occupants.get(lane)?.some((other) => ends(other)[0] < to && from < ends(other)[1]);
    // Sidings and loops go on the outside of a double line.
    const side = track.kind === "MAIN" || home > 0 ? 1 : -1;
    let lane = home;
    for (let step = 1; !free(lane); step++)
      lane = free(home + side * step) || track.kind === "MAIN" ? home + side * step : home - side * step;
    lanes.set(track.id, lane);
    occupants.set(lane, [...(occupants.get(lane) ?? []), track]);
  }
  return lanes;
}
