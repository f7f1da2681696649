// What is on the railway now: authorities, blocks, protection, restrictions and trains.

/**
 * @import {Layout, Point, Strip} from "./layout.js"
 * @import {Authority, Item, Kind, Plan, Range} from "../types.js"
 */
import { link } from "../address.js";
import { inWords, svg } from "../dom.js";
import { ends } from "./lanes.js";
import { headOf, label, line } from "./scenery.js";

/**
 * What a page adds to the diagram.
 * @typedef {object} Emphasis
 * @property {import("../world.js").Picture} picture the railway to draw
 * @property {Authority} [focus] drawn even if it has ended, with its protected area
 * @property {{kind: Kind, limits: Range[], worksites: Range[]}} [draft]
 * @property {Plan} [plan] protection that is not yet in place
 * @property {string[]} [flagged] the ids that a refusal is about
 * @property {string} [found] the id that was searched for, or the train that was clicked
 */

/**
 * @param {Layout} layout
 * @param {Strip} strip
 * @param {Emphasis} emphasis
 */
export function drawAuthorities(layout, strip, { picture, focus, draft }) {
  /** @param {Range[]} ranges */
  const paths = (ranges) => ranges.map((range) => layout.along(range, strip)).filter((path) => path.length);
  const here = [
    ...picture.authorities.filter((authority) => authority.id !== focus?.id),
    ...(focus ? [focus] : []),
  ].filter((authority) => paths(authority.protectedArea).length);
  // Where authorities share track, the earlier is the wider, so that each shows.
  const layers = here.map(
    (authority, index) => here.slice(index + 1).filter((other) => share(authority, other)).length,
  );
  const bands = here.map((authority, index) =>
    svg(
      "g",
      {
        class: `${authority.kind} ${isLive(authority) ? "" : "requested"} ${focus && focus !== authority ? "faint" : ""}`,
      },
      authority === focus && paths(authority.protectedArea).map((path) => line(path, "approach")),
      paths(authority.limits).flatMap((path) => band(path, 16 + 8 * Math.min(2, layers[index]))),
    ),
  );
  const sketch =
    draft &&
    svg(
      "g",
      { class: `${draft.kind} requested` },
      paths(draft.limits).flatMap((path) => band(path, 16)),
    );
  const worksites = paths([...here, ...(draft ? [draft] : [])].flatMap((authority) => authority.worksites)).map(
    (path) => line(path, "worksite"),
  );
  return {
    under: [...bands, sketch],
    over: [
      ...worksites,
      ...here.flatMap((authority, index) => name(authority, paths(authority.limits), layers[index])),
    ],
  };
}

/** @param {Authority} authority */
const isLive = (authority) => authority.status === "AUTHORISED" || authority.status === "ISSUED";

/**
 * @param {Authority} first
 * @param {Authority} second
 */
const share = (first, second) =>
  first.limits.some((ours) =>
    second.limits.some(
      (theirs) => ours.track === theirs.track && ends(ours)[0] < ends(theirs)[1] && ends(theirs)[0] < ends(ours)[1],
    ),
  );

/**
 * @param {Point[]} path
 * @param {number} width
 */
const band = (path, width) => [line(path, "limits-edge", width + 3), line(path, "limits", width)];

/**
 * @param {Authority} authority
 * @param {Point[][]} paths
 * @param {number} layer
 */
function name(authority, paths, layer) {
  const path = d3.greatest(paths, (points) => points[points.length - 1][0] - points[0][0]);
  if (!path || layer > 2) return [];
  const [left, right] = [path[0][0], path[path.length - 1][0]];
  const words = authority.id + (authority.overdue ? " OVERDUE" : authority.status === "REQUESTED" ? " requested" : "");
  const roomy = right - left > 7.5 * (words.length + authority.holder.name.length) + 60;
  return [
    svg(
      "a",
      { href: link(`authority/${authority.id}`), class: `${authority.kind} ${authority.overdue ? "overdue" : ""}` },
      label(
        [(left + right) / 2, path[Math.floor(path.length / 2)][1] + [-30, 32, -42][layer]],
        roomy ? `${words} · ${authority.holder.name}` : words,
        "authority-name",
      ),
    ),
  ];
}

/**
 * @param {Layout} layout
 * @param {Strip} strip
 * @param {Emphasis} emphasis
 */
export function drawProtection(layout, strip, { picture, plan }) {
  /** @param {string} id */
  const spotOf = (id) => deviceSpot(layout, strip, id);
  const blocked = picture.blocks.flatMap((block) => {
    const [x, y] = spotOf(block.device) ?? [];
    if (x === undefined || y === undefined) return [];
    return svg(
      "g",
      { "data-pick": block.device },
      svg(
        "title",
        {},
        `${layout.labelOf(block.device)} ${block.lifted ? "has its block lifted" : "is blocked"}, for ${block.authorities.join(", ")}`,
      ),
      svg("circle", { class: `block ${block.lifted ? "lifted" : ""}`, cx: x, cy: y, r: 8 }),
      !block.lifted &&
        line(
          [
            [x - 5, y],
            [x + 5, y],
          ],
          "block-mark",
        ),
    );
  });
  const nominated = [
    ...(plan?.protection.signals ?? []),
    ...(plan?.protection.points.map((points) => points.id) ?? []),
  ].flatMap((id) => ring(spotOf(id), "block planned", 10));
  /**
   * @param {Item} item
   * @param {string} style
   */
  const drawItem = (item, style) => {
    const at = layout.at(item.points ? layout.devices.get(item.points) : item, strip);
    const shape = item.kind.endsWith("HANDSIGNALLER")
      ? d3.symbolTriangle
      : item.kind === "TRACK_SIGNALS"
        ? d3.symbolDiamond
        : d3.symbolSquare;
    return at
      ? svg(
          "path",
          { class: style, d: d3.symbol(shape, 46)() ?? "", transform: `translate(${at[0]} ${at[1] + 15})` },
          svg("title", {}, `${inWords(item.kind)} at ${item.points ?? item.km}`),
        )
      : [];
  };
  const restrictions = picture.restrictions.flatMap((restriction) => {
    const path = layout.along(restriction, strip);
    if (!path.length) return [];
    const [[left, y], [right]] = [path[0], path[path.length - 1]];
    return svg(
      "g",
      {},
      svg("title", {}, `${restriction.id}: ${restriction.note}`),
      line(
        [
          [left - 6, y - 13],
          [right + 6, y - 13],
        ],
        "restriction",
      ),
      label([(left + right) / 2, y - 17], restriction.speedKmh ? `${restriction.speedKmh} km/h` : "restricted"),
    );
  });
  return [
    ...restrictions,
    ...blocked,
    ...nominated,
    ...(plan?.items ?? []).flatMap((item) => drawItem(item, "item planned")),
    ...picture.authorities.flatMap((authority) => authority.placed).flatMap((item) => drawItem(item, "item")),
  ];
}

/**
 * The track that the selected train may get to with no further word from anyone.
 * @param {Layout} layout
 * @param {Strip} strip
 * @param {Emphasis} emphasis
 */
export const drawReach = (layout, strip, { picture, found }) =>
  (picture.trains.find((train) => train.id === found)?.reach ?? [])
    .map((range) => layout.along(range, strip))
    .filter((path) => path.length)
    .map((path) => line(path, "reach"));

/**
 * @param {Layout} layout
 * @param {Strip} strip
 * @param {Emphasis} emphasis
 */
export function drawTrains(layout, strip, { picture }) {
  return picture.trains.flatMap((train) => [
    ...drawTrain(
      layout,
      strip,
      train.id,
      { ...train, ...train.namedAt },
      [
        train.state !== "MOVING" && train.state?.toLowerCase(),
        train.namedAt && "by a panel's word",
        train.restrained && "restrained",
      ]
        .filter(Boolean)
        .join(", "),
    ),
    ...train.advised
      .map((advised) => drawTrain(layout, strip, train.id, advised, "?"))
      .filter((drawn) => drawn.length)
      .map((drawn) => svg("g", { class: "advised" }, drawn)),
  ]);
}

/**
 * @param {Layout} layout
 * @param {Strip} strip
 * @param {string} id
 * @param {{track?: string, km?: string, direction?: string, covers: Range[]}} where
 * @param {string} state
 */
function drawTrain(layout, strip, id, where, state) {
  const front = layout.at(where, strip);
  const body = where.covers
    .map((range) => layout.along(range, strip))
    .filter((path) => path.length)
    .map((path) => line(path, "train"));
  if (!front) return body;
  const [x, y] = front;
  const nose = where.direction === "DOWN" ? 1 : -1;
  return [
    ...body,
    svg(
      "g",
      { "data-train": id },
      svg("title", {}, `Train ${id}, ${where.km}. Click to see its reach.`),
      svg("path", { class: "train-head", d: `M${x} ${y}l${-8 * nose} -7h${-12 * nose}v14h${12 * nose}z` }),
      label(
        [x - 12 * nose, y + (nose > 0 ? 21 : -12)],
        `${id} ${state}`.trim(),
        "train-name",
        nose > 0 ? "end" : "start",
      ),
    ),
  ];
}

/**
 * @param {Layout} layout
 * @param {Strip} strip
 * @param {Emphasis} emphasis
 */
export function drawMarks(layout, strip, { picture, flagged = [], found }) {
  /** @param {string} id */
  const spotOf = (id) =>
    deviceSpot(layout, strip, id) ??
    layout.at(
      picture.trains
        .map((train) => ({ ...train, ...train.namedAt, ...train.advised[0] }))
        .find((train) => train.id === id),
      strip,
    );
  const alarmed = picture.alarms.flatMap((alarm) => (alarm.active && alarm.train) || []);
  const others = picture.authorities
    .filter((authority) => flagged.includes(authority.id))
    .flatMap((authority) => authority.limits);
  return [
    ...others
      .map((range) => layout.along(range, strip))
      .filter((path) => path.length)
      .map((path) => line(path, "flagged")),
    ...[...flagged, ...alarmed].flatMap((id) => ring(spotOf(id), "flagged", 17)),
    ...ring(found ? spotOf(found) : undefined, "found", 20),
  ];
}

/**
 * @param {Layout} layout
 * @param {Strip} strip
 * @param {string} id
 */
function deviceSpot(layout, strip, id) {
  const device = layout.devices.get(id);
  const foot = layout.at(device, strip);
  return foot && device && "faces" in device ? headOf(device, foot) : foot;
}

/**
 * @param {Point | undefined} at
 * @param {string} style
 * @param {number} r
 */
const ring = (at, style, r) => (at ? [svg("circle", { class: style, cx: at[0], cy: at[1], r })] : []);
