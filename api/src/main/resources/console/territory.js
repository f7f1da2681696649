/** @import {Network} from "./types.js" */
import { ends } from "./diagram/lanes.js";
import { world } from "./world.js";

/**
 * The zones that a desk works, and the track in them.
 * @param {string} id
 */
export function territoryOf(id) {
  const { panels, zones, tracks } = /** @type {Network} */ (world.network);
  const own = new Set(panels.filter((panel) => panel.id === id || panel.controlArea === id).map((panel) => panel.id));
  const ours = zones.filter((zone) => own.has(zone.panel));
  const ranges = ours.flatMap((zone) =>
    tracks
      .filter((track) => track.line === zone.line && ends(track)[0] < ends(zone)[1] && ends(zone)[0] < ends(track)[1])
      .map((track) => ({ track: track.id, from: zone.from, to: zone.to })),
  );
  return { zones: ours, ranges };
}
