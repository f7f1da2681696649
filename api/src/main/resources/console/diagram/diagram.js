// The track diagram's window: pan, zoom and search. Only the strips in view are drawn, so a state's network costs no more than a branch line.

/**
 * @import {Emphasis} from "./overlay.js"
 * @import {Picture} from "../world.js"
 * @import {Network, Range} from "../types.js"
 */
import { button, card, fill, html, svg } from "../dom.js";
import { world } from "../world.js";
import { spread } from "./labels.js";
import { Layout, WIDTH } from "./layout.js";
import { drawAuthorities, drawMarks, drawProtection, drawReach, drawTrains } from "./overlay.js";
import { drawCrossings, drawDevices, drawTracks, drawZones } from "./scenery.js";

const READABLE = 0.8;
const TALLEST = 820;

/**
 * @param {string} title
 * @param {object} options
 * @param {number} [options.height]
 * @param {(id: string) => void} [options.onPick]
 * @param {Partial<Picture> & {network: Network}} [options.picture] drawn in place of the railway at the cursor
 * @param {Range[]} [options.home] what it opens on
 */
export function diagram(title, { height, onPick, picture, home = [] } = {}) {
  const railway = /** @type {Picture} */ (
    picture ? { authorities: [], blocks: [], trains: [], restrictions: [], alarms: [], ...picture } : world
  );
  const layout = Layout.of(railway.network);
  const content = svg("g", { class: onPick && "pickable" });
  const view = svg(
    "svg",
    {
      tabindex: 0,
      role: "group",
      "aria-label": "Track diagram. Arrow keys pan, and plus and minus zoom.",
      keydown: (event) => press(/** @type {KeyboardEvent} */ (event)),
      click: pick,
    },
    content,
  );
  const search = html("input", {
    type: "search",
    size: 16,
    placeholder: "Signal, train, place…",
    "aria-label": "Find on the diagram",
    change: find,
    input: () => search.setCustomValidity(""),
  });
  const more = html("span", { class: "more" }, "There is more: drag, or use the arrow keys");
  const selection = d3.select(view);
  /** @type {Emphasis} */
  let emphasis = { picture: railway };
  /** @type {Range[]} */
  let framed = home;
  let drawn = "";
  let width = 0;

  /** @type {d3.ZoomBehavior<SVGSVGElement, unknown>} */
  const zoom = d3.zoom();
  zoom
    .scaleExtent([0.2, 4])
    .translateExtent([
      [0, -4],
      [WIDTH, layout.height],
    ])
    // The wheel alone is left to scroll the page.
    .filter((event) => (event.type !== "wheel" || event.ctrlKey) && !event.button)
    .on("zoom", (event) => {
      content.setAttribute("transform", event.transform.toString());
      draw(false);
    });
  selection.call(zoom);

  /** @param {boolean} changed whether there is more to it than the window's having moved */
  function draw(changed) {
    const transform = d3.zoomTransform(view);
    const strips = layout.strips.filter(
      (strip) =>
        transform.applyY(strip.top + strip.height) > -50 && transform.applyY(strip.top) < view.clientHeight + 50,
    );
    more.hidden = transform.applyY(layout.height) < view.clientHeight + 10 && transform.applyX(WIDTH) < width + 10;
    const inView = strips.map((strip) => strip.top).join();
    if (!changed && inView === drawn) return;
    drawn = inView;
    fill(
      content,
      strips.map((strip) => {
        const authorities = drawAuthorities(layout, strip, emphasis);
        return spread(
          svg(
            "g",
            {},
            drawZones(layout, strip),
            authorities.under,
            drawReach(layout, strip, emphasis),
            drawCrossings(layout, strip),
            drawTracks(layout, strip),
            drawDevices(layout, strip),
            authorities.over,
            drawProtection(layout, strip, emphasis),
            drawTrains(layout, strip, emphasis),
            drawMarks(layout, strip, emphasis),
          ),
        );
      }),
    );
  }

  /** @param {Range[]} ranges none, for the start of the network */
  function frame(ranges) {
    framed = ranges;
    const corners = ranges.flatMap((range) => layout.boundsOf(range));
    const [left = 0, right = WIDTH] = d3.extent(corners, ([x]) => x);
    const [top = 0, bottom = 0] = d3.extent(corners, ([, y]) => y);
    const whole = Math.max(READABLE, width / WIDTH);
    const scale = corners.length
      ? Math.max(READABLE * 0.7, Math.min(1.3, width / (right - left + 120), view.clientHeight / (bottom - top + 10)))
      : whole;
    zoom.scaleTo(selection, scale);
    // If it does not all fit, its start is shown, and not what lies between its ends.
    zoom.translateTo(
      selection,
      corners.length ? (left + right) / 2 : 0,
      Math.min((top + bottom) / 2, top + view.clientHeight / scale / 2),
    );
  }

  function find() {
    const wanted = search.value.trim().toLowerCase();
    /** @param {{id: string, track?: string, km?: string}} spot */
    const around = ({ id, track = "", km = "" }) => ({
      names: [id, layout.labelOf(id)],
      ranges: [{ track, from: km, to: km }],
    });
    const things = [
      ...[...layout.devices.values(), ...railway.trains.map((train) => ({ ...train, ...train.advised[0] }))].map(
        around,
      ),
      ...railway.authorities.map((authority) => ({
        names: [authority.id, authority.holder.name],
        ranges: authority.limits,
      })),
      ...layout.network.zones.map((zone) => ({
        names: [zone.name],
        ranges: layout.network.tracks
          .filter((track) => track.line === zone.line)
          .slice(0, 20)
          .map((track) => ({ ...zone, track: track.id })),
      })),
      ...layout.network.levelCrossings.map((crossing) => ({
        ...around(crossing),
        names: [crossing.id, crossing.name],
      })),
      ...layout.network.platforms.map((platform) => ({ names: [platform.station], ranges: [platform] })),
      ...layout.network.tracks.map((track) => ({
        names: [track.id, track.name],
        ranges: [{ ...track, track: track.id }],
      })),
    ];
    const found =
      things.find((thing) => thing.names.some((name) => name.toLowerCase() === wanted)) ??
      things.find((thing) => thing.names.some((name) => name.toLowerCase().includes(wanted)));
    search.setCustomValidity(found ? "" : "Nothing on the railway has that name.");
    search.reportValidity();
    emphasis.found = wanted ? found?.names[0] : undefined;
    if (found) frame(wanted ? found.ranges : home);
    draw(true);
  }

  /** @param {KeyboardEvent} event */
  function press(event) {
    const pan = { ArrowLeft: [80, 0], ArrowRight: [-80, 0], ArrowUp: [0, 80], ArrowDown: [0, -80] }[event.key];
    const factor = { "+": 1.3, "=": 1.3, "-": 1 / 1.3 }[event.key];
    if (pan) zoom.translateBy(selection, pan[0], pan[1]);
    if (factor) zoom.scaleBy(selection, factor);
    if (pan ?? factor) event.preventDefault();
  }

  /** @param {Event} event */
  function pick(event) {
    const target = /** @type {Element} */ (event.target);
    const id = target.closest("[data-pick]")?.getAttribute("data-pick");
    const train = target.closest("[data-train]")?.getAttribute("data-train");
    if (id) onPick?.(id);
    if (train) {
      emphasis.found = emphasis.found === train ? undefined : train;
      draw(true);
    }
  }

  new ResizeObserver(() => {
    if (!view.clientWidth || view.clientWidth === width) return;
    width = view.clientWidth;
    view.style.height = `${Math.min(height ?? (width < 700 ? 440 : TALLEST), (layout.height + 4) * Math.max(READABLE, width / WIDTH))}px`;
    frame(framed);
    draw(true);
  }).observe(view);

  const tools = [
    search,
    button("−", () => zoom.scaleBy(selection, 1 / 1.4), { "aria-label": "Zoom out" }),
    button("+", () => zoom.scaleBy(selection, 1.4), { "aria-label": "Zoom in" }),
    button("Reset", () => frame(home)),
  ];
  return {
    element: card(title, tools, html("div", { class: "drawing diagram" }, view, more), key()),
    /** @param {Range[]} ranges */
    frame: (ranges) => (width ? frame(ranges) : void (framed = ranges)),
    /** @param {Partial<Emphasis>} [changes] */
    update(changes) {
      emphasis = { ...emphasis, ...changes };
      draw(true);
    },
  };
}

/** @param {string} kind */
export const swatch = (kind) => icon(svg("rect", { class: `box ${kind}`, x: 1, y: 1, width: 24, height: 12 }));

/** @param {...SVGElement} shapes */
const icon = (...shapes) => svg("svg", { class: "swatch", viewBox: "0 0 26 14", "aria-hidden": "true" }, shapes);

function key() {
  /** @type {[SVGElement, string][]} */
  const entries = [
    ...world.rulebook.kinds.map(({ kind }) => /** @type {[SVGElement, string]} */ ([swatch(kind), kind])),
    [icon(svg("rect", { class: "box-work", x: 6, y: 1, width: 14, height: 12 })), "Worksite"],
    [
      icon(svg("circle", { class: "block", cx: 13, cy: 7, r: 7 }), svg("path", { class: "block-mark", d: "M9 7h8" })),
      "Blocked",
    ],
    [icon(svg("path", { class: "item", d: "M13 1l4 6l-4 6l-4 -6z" })), "Track signals"],
    [icon(svg("path", { class: "item", d: "M13 2l6 10h-12z" })), "Handsignaller"],
    [icon(svg("path", { class: "item", d: "M9 3h8v8h-8z" })), "Clip or sign"],
    [icon(svg("path", { class: "train-head", d: "M24 7l-8 -7h-12v14h12z" })), "Train"],
    [icon(svg("path", { class: "reach", d: "M1 7h24" })), "Reach: click or find a train"],
  ];
  return html(
    "div",
    { class: "key" },
    entries.map((entry) => html("span", {}, entry)),
    html("span", {}, "Hollow or dashed: not yet in force, or a train by an advisory report. Not to scale."),
  );
}
