// The railway as it is built: zones, rails, platforms, points and signals.

/**
 * @import {Layout, Point, Strip} from "./layout.js"
 * @import {Signal, Track} from "../types.js"
 */
import { svg } from "../dom.js";
import { ends, metres } from "./lanes.js";

const CHARACTER = 6.6;

/**
 * @param {Point[]} points
 * @param {string} style
 * @param {number} [width]
 */
export const line = (points, style, width) =>
  svg("polyline", { points: points.join(" "), class: style, "stroke-width": width });

/**
 * @param {Point} at
 * @param {string} words
 */
export const label = ([x, y], words, style = "", anchor = "middle") =>
  svg("text", { x, y, class: style, "text-anchor": anchor }, words);

/**
 * Down signals stand above the rail, and Up signals below it.
 * @param {Signal} signal
 * @param {Point} foot
 * @returns {Point}
 */
export const headOf = (signal, [x, y]) => [x, y + (signal.faces === "DOWN" ? -17 : 17)];

/**
 * @param {Layout} layout
 * @param {Strip} strip
 */
export function drawZones(layout, strip) {
  const bottom = strip.top + strip.height;
  const yards = strip.zones
    .filter((zone) => zone.kind === "YARD")
    .map((zone) => ends(zone).map(strip.x))
    .map(([left, right]) =>
      svg("rect", { class: "yard", x: left, y: strip.top, width: right - left, height: strip.height }),
    );
  const labels = strip.zones.flatMap((zone) => {
    const [left, right] = ends(zone).map(strip.x);
    const name = zone.name + (zone.system === "TRAIN_ORDER" && zone.kind === "SECTION" ? " (Train Order)" : "");
    const fits = Math.floor((right - left) / CHARACTER);
    const first = zone === strip.zones[0];
    return [
      label(
        [(left + right) / 2, strip.top + 14],
        name.length <= fits ? name : `${name.slice(0, Math.max(1, fits - 1))}…`,
        zone.kind === "YARD" ? "name" : "quiet",
      ),
      label([right, bottom - 2], (Math.min(ends(zone)[1], strip.to) / 1000).toFixed(3), "quiet"),
      first && label([strip.x(strip.from), bottom - 2], (strip.from / 1000).toFixed(3), "quiet"),
      first &&
        label(
          [4, strip.top + 14],
          layout.stripsOf.get(strip.line)?.[0] === strip ? layout.nameOf(strip.line).slice(0, 10) : "…",
          "name",
          "start",
        ),
    ];
  });
  return [...yards, ...labels];
}

/**
 * @param {Layout} layout
 * @param {Strip} strip
 */
export function drawTracks(layout, strip) {
  return strip.tracks.flatMap((track) => [
    svg(
      "g",
      {},
      svg("title", {}, `${track.name} (${track.id})`),
      line(layout.along({ ...track, track: track.id }, strip), `rail ${track.kind}`),
    ),
    ...[track.from, track.to].flatMap((km) => drawEnd(layout, strip, track, km)),
    ...(layout.platformsOn.get(track.id) ?? []).map((platform) =>
      svg(
        "g",
        { "data-pick": platform.id },
        svg("title", {}, `${platform.station} platform ${platform.number}`),
        line(
          layout.along(platform, strip).map(([x, y]) => [x, y + (track.running === "UP" ? -8 : 8)]),
          "platform",
        ),
      ),
    ),
  ]);
}

/**
 * A bar for a buffer stop, an arrow for an open end, and words for one that leads somewhere drawn elsewhere.
 * @param {Layout} layout
 * @param {Strip} strip
 * @param {Track} track
 * @param {string} km
 * @returns {SVGElement[]}
 */
function drawEnd(layout, strip, track, km) {
  const at = layout.at({ track: track.id, km }, strip);
  if (!at || layout.neighbourAt(track, metres(km))) return [];
  const [x, y] = at;
  if (track.bufferStops.includes(km))
    return [
      line(
        [
          [x, y - 7],
          [x, y + 7],
        ],
        "rail",
      ),
    ];
  const leads = layout.attached.get(`${track.id} ${metres(km)}`)?.to;
  const left = metres(km) === ends(track)[0];
  const words = leads
    ? [layout.tracks.get(leads.track)?.line ?? "", leads.km]
    : [{ DOWN: "Down ▸", UP: "◂ Up", BOTH: "open" }[track.running]];
  return words.map((word, row) =>
    label(
      [x + (left ? -12 : 12), y + 4 + 12 * row - 6 * (words.length - 1)],
      word.slice(0, 9),
      "quiet",
      left ? "end" : "start",
    ),
  );
}

/**
 * @param {Layout} layout
 * @param {Strip} strip
 */
export function drawDevices(layout, strip) {
  return strip.tracks.flatMap((track) => [
    ...(layout.pointsOn.get(track.id) ?? []).flatMap((points) => {
      const at = layout.at(points, strip);
      const branch = layout.tracks.get(points.branch.track);
      if (!at || !branch) return [];
      const [x, y] = at;
      const elsewhere = !layout.neighbourAt(branch, metres(points.branch.km));
      const above =
        !elsewhere &&
        (layout.lanes.get(branch.id) ?? (track.running === "UP" ? -Infinity : Infinity)) <
          (layout.lanes.get(track.id) ?? 0);
      const reach = points.facing === "DOWN" ? 1 : -1;
      return svg(
        "g",
        { "data-pick": points.id },
        svg("title", {}, `Points ${layout.labelOf(points.id)}, ${points.km}, to ${branch.name}`),
        elsewhere && [
          line([at, [x + 12 * reach, y + 22]], "rail LOOP"),
          label([x, y + 33], branch.line === track.line ? branch.id : branch.line, "quiet"),
        ],
        svg("circle", { class: "points", cx: x, cy: y, r: 3.5 }),
        label([x, y + (above ? 21 : -14)], layout.labelOf(points.id), "quiet"),
      );
    }),
    ...(layout.signalsOn.get(track.id) ?? []).flatMap((signal) => {
      const foot = layout.at(signal, strip);
      if (!foot) return [];
      const [x, y] = headOf(signal, foot);
      const reach = signal.faces === "DOWN" ? 1 : -1;
      const head =
        signal.kind === "BOARD"
          ? `M${x - 5 * reach} ${y - 5}h${6 * reach}l${5 * reach} 5l${-5 * reach} 5h${-6 * reach}z`
          : `M${x - 4 * reach} ${y - 5}l${10 * reach} 5l${-10 * reach} 5z`;
      return svg(
        "g",
        { "data-pick": signal.id },
        svg("title", {}, `${layout.labelOf(signal.id)}, ${signal.km}, ${signal.kind.toLowerCase()}`),
        svg("path", { class: `signal ${signal.kind}`, d: `M${foot}V${y + 3 * reach}${head}` }),
        label([x, y + (reach > 0 ? -10 : 18)], layout.labelOf(signal.id)),
      );
    }),
  ]);
}

/**
 * A level crossing is a road over every track of its line. A diamond is a stroke across each of its two roads.
 * @param {Layout} layout
 * @param {Strip} strip
 */
export function drawCrossings(layout, strip) {
  const roads = (layout.crossingsOn.get(strip.line) ?? []).flatMap(({ id, name, km }) => {
    const spots = strip.tracks.flatMap((track) => {
      const at =
        ends(track)[0] <= metres(km) && metres(km) <= ends(track)[1] && layout.at({ track: track.id, km }, strip);
      return at ? [at] : [];
    });
    if (!spots.length) return [];
    const [[x]] = spots;
    const [top = 0, bottom = 0] = d3.extent(spots, ([, y]) => y);
    return svg(
      "g",
      {},
      svg("title", {}, `${name} level crossing (${id}), ${km}`),
      svg("path", { class: "road", d: `M${x - 3} ${top - 14}V${bottom + 14}m6 0V${top - 14}` }),
      label([x, bottom + 44], name, "quiet"),
    );
  });
  const diamonds = strip.tracks
    .flatMap((track) => layout.diamondsOn.get(track.id) ?? [])
    .flatMap((road) => {
      const [x, y] = layout.at(road, strip) ?? [];
      if (x === undefined || y === undefined) return [];
      return svg(
        "g",
        {},
        svg("title", {}, `Diamond ${road.id}, across ${road.other.track} at ${road.other.km}`),
        svg("path", { class: "rail LOOP", d: `M${x - 12} ${y + 14}l24 -28` }),
        label([x, y + 27], `${road.id} ${road.other.track}`, "quiet"),
      );
    });
  return [...roads, ...diamonds];
}
