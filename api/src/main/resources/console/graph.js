// The time-distance graph: time across, kilometrage down, trains as lines and authorities as boxes.

/** @import {Box, Graph, Network} from "./types.js" */
import { goTo } from "./address.js";
import { get, problemOf } from "./api.js";
import { ends, metres } from "./diagram/lanes.js";
import { label, line } from "./diagram/scenery.js";
import { card, fill, html, svg } from "./dom.js";
import { HOUR, iso, local, offsetAt } from "./time.js";
import { now, present, world } from "./world.js";

const LEFT = 46;
const TOP = 20;
const REREAD_MS = 3000;

export function trainGraph() {
  const network = /** @type {Network} */ (world.network);
  const lengths = d3.rollup(
    network.tracks,
    (tracks) => d3.extent(tracks.flatMap(ends)).map(Number),
    (track) => track.line,
  );
  const longest = d3.greatest(lengths, ([, [from, to]]) => to - from)?.[0];
  const lineChoice = html(
    "select",
    { "aria-label": "Line", change: update },
    [...lengths.keys()].map((id) => html("option", { selected: id === longest }, id)),
  );
  const spanChoice = html(
    "select",
    { "aria-label": "Period", change: update },
    [2, 6, 24].map((hours) => html("option", { value: hours, selected: hours === 6 }, `${hours} hours`)),
  );
  const view = svg("svg", { role: "img", "aria-label": "Time-distance graph. The time slider moves its cursor." });
  let x = d3.scaleLinear();
  let shown = { from: 0, to: 0, line: "", position: -1, readAt: 0 };
  /** @type {Graph | string} or why there is none */
  let graph = "";
  let reading = false;

  /** @type {d3.DragBehavior<SVGSVGElement, unknown, unknown>} */
  const drag = d3.drag();
  d3.select(view).call(
    drag
      .container(view)
      .on("drag end", (event) => goTo(x.invert(event.x) < present() ? { at: iso(x.invert(event.x)) } : {})),
  );
  new ResizeObserver(draw).observe(view);

  function update() {
    const span = Number(spanChoice.value) * HOUR;
    const live = world.replayTime === null;
    const moved =
      lineChoice.value !== shown.line ||
      span !== shown.to - shown.from ||
      now() < shown.from ||
      now() > shown.to - span / 20;
    const outdated = live && world.position !== shown.position;
    if (!reading && (moved || (outdated && Date.now() - shown.readAt > REREAD_MS)))
      void read(moved ? Math.round(now() - span * (live ? 0.8 : 0.5)) : shown.from, span);
    else if (outdated && !reading) setTimeout(() => view.isConnected && update(), REREAD_MS);
    draw();
  }

  /**
   * @param {number} from
   * @param {number} span
   */
  async function read(from, span) {
    reading = true;
    const next = { from, to: from + span, line: lineChoice.value, position: world.position, readAt: Date.now() };
    graph = await /** @type {Promise<Graph>} */ (
      get("graph", { line: next.line, from: iso(next.from), to: iso(next.to) })
    ).catch((error) => problemOf(error).detail);
    shown = next;
    reading = false;
    update();
  }

  function draw() {
    const { clientWidth: width, clientHeight: height } = view;
    if (!width) return;
    if (typeof graph === "string") return fill(view, label([width / 2, height / 2], graph));
    x = d3.scaleLinear([shown.from, shown.to], [LEFT, width - 8]).clamp(true);
    const y = d3.scaleLinear(lengths.get(shown.line) ?? [], [TOP, height - 8]).clamp(true);
    const offset = offsetAt(shown.from);
    const hours = d3
      .utcTicks(new Date(shown.from + offset), new Date(shown.to + offset), width / 80)
      .map((tick) => tick.getTime() - offset);
    const yards = network.zones.filter((zone) => zone.line === shown.line && zone.kind === "YARD");
    const known = Math.max(Date.parse(graph.to), world.replayTime === null ? now() : 0);
    const named = graph.boxes.length <= 60;
    fill(
      view,
      yards.map((yard) =>
        svg("rect", {
          class: "yard",
          x: LEFT,
          y: y(ends(yard)[0]),
          width: width - LEFT - 8,
          height: y(ends(yard)[1]) - y(ends(yard)[0]),
        }),
      ),
      hours.flatMap((time) => [
        line(
          [
            [x(time), TOP],
            [x(time), height],
          ],
          "grid",
        ),
        label([Math.min(x(time), width - 18), 13], local(time).slice(11, 16), "quiet"),
      ]),
      y.ticks(6).map((at) => label([LEFT - 6, y(at) + 4], String(at / 1000), "quiet", "end")),
      graph.boxes.map((box) => drawBox(box, y, known)),
      graph.traces.map((trace) =>
        svg(
          "g",
          {},
          svg("title", {}, `Train ${trace.train}`),
          line(
            trace.fixes.map((fix) => [x(Date.parse(fix.at)), y(metres(fix.km))]),
            "trace",
          ),
        ),
      ),
      apart([
        ...graph.traces.map(({ train, fixes }) => ({
          x: x(Date.parse(fixes[fixes.length - 1].at)) + 4,
          y: y(metres(fixes[fixes.length - 1].km)) + 4,
          words: train,
          style: "train-name",
        })),
        ...graph.boxes
          .filter(() => named)
          .map((box) => ({
            x: x(Date.parse(box.since)) + 3,
            y: y(ends(box.limits)[0]) + 13,
            words: box.authority,
            style: `authority-name ${box.kind}`,
          })),
        ...yards.map((yard) => ({
          x: width - 12 - 6.2 * yard.name.length,
          y: y(d3.mean(ends(yard)) ?? 0) + 4,
          words: yard.name,
          style: "quiet",
        })),
      ]),
      world.replayTime !== null &&
        svg("rect", { class: "unreached", x: x(now()), y: TOP, width: width - x(now()), height }),
      line(
        [
          [x(now()), TOP - 4],
          [x(now()), height],
        ],
        "cursor",
      ),
      graph.truncated &&
        label([width / 2, height - 12], "There is more than can be drawn: choose a shorter period.", "name"),
    );
  }

  /**
   * Solid for as long as it was held, red past its finish, and dashed for the time that it still has.
   * @param {Box} box
   * @param {(metres: number) => number} y
   * @param {number} known how far the record reaches
   */
  function drawBox(box, y, known) {
    const since = Date.parse(box.since);
    const until = box.until ? Date.parse(box.until) : known;
    const finishes = box.finishes.map(Date.parse);
    const finish = finishes[finishes.length - 1];
    const [top, bottom] = ends(box.limits).map(y);
    /** @type {(style: string, from: number, to: number, upper?: number, lower?: number) => SVGElement | false} */
    const rectangle = (style, from, to, upper = top, lower = bottom) =>
      to >= from &&
      svg("rect", {
        class: style,
        x: x(from),
        y: upper,
        width: Math.max(1, x(to) - x(from)),
        height: Math.max(2, lower - upper),
      });
    return svg(
      "g",
      { class: box.kind, "data-authority": box.authority },
      svg("title", {}, `${box.authority}, ${box.holder}`),
      rectangle("box", since, until),
      rectangle("box late", finish, until),
      !box.until && rectangle("box planned", until, finish),
      box.worksites.map((worksite) => rectangle("box-work", since, until, y(ends(worksite)[0]), y(ends(worksite)[1]))),
      finishes
        .slice(0, -1)
        .filter((earlier) => earlier > shown.from)
        .map((earlier) =>
          line(
            [
              [x(earlier), top],
              [x(earlier), bottom],
            ],
            "box-finish",
          ),
        ),
    );
  }

  return {
    element: card(
      "Time and distance",
      [lineChoice, spanChoice],
      html("div", { class: "drawing graph" }, view),
      html(
        "div",
        { class: "key" },
        "Drag across it to replay. Red is past its finish, and an upright line is a finish that was extended.",
      ),
    ),
    update,
  };
}

/**
 * Leaves out a label that would lie on an earlier one.
 * @param {{x: number, y: number, words: string, style: string}[]} labels
 */
function apart(labels) {
  /** @type {typeof labels} */
  const kept = [];
  for (const next of labels) {
    if (
      !kept.some(
        (other) =>
          Math.abs(other.y - next.y) < 12 &&
          next.x < other.x + 8 * other.words.length &&
          other.x < next.x + 8 * next.words.length,
      )
    )
      kept.push(next);
  }
  return kept.map(({ x, y, words, style }) => label([x, y], words, style, "start"));
}
