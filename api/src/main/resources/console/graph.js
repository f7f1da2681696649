// The time-distance graph: time across, kilometrage down, trains as lines and authorities as boxes.

/** @import {Box, Graph, Network, Zone} from "./types.js" */
import { goTo, link } from "./address.js";
import { get, problemOf } from "./api.js";
import { spread } from "./diagram/labels.js";
import { ends, metres } from "./diagram/lanes.js";
import { label, line } from "./diagram/scenery.js";
import { card, fill, html, svg } from "./dom.js";
import { HOUR, iso, local, offsetAt } from "./time.js";
import { may, now, present, world } from "./world.js";

const LEFT = 46;
const TOP = 20;
const REREAD_MS = 3000;

/** @param {Zone[]} [territory] the only zones to show */
export function trainGraph(territory) {
  const network = /** @type {Network} */ (world.network);
  const lengths = d3.rollup(
    territory ?? network.zones,
    (zones) => d3.extent(zones.flatMap(ends)).map(Number),
    (zone) => zone.line,
  );
  const longest = d3.greatest(lengths, ([, [from, to]]) => to - from)?.[0];
  const lineChoice = html(
    "select",
    { "aria-label": "Line", change: update },
    [...lengths.keys()].map((id) =>
      html(
        "option",
        { value: id, selected: id === longest },
        network.lines.find((named) => named.id === id)?.name ?? id,
      ),
    ),
  );
  const spanChoice = html(
    "select",
    { "aria-label": "Period", change: update },
    [2, 6, 24].map((hours) => html("option", { value: hours, selected: hours === 6 }, `${hours} hours`)),
  );
  const view = svg("svg", { role: "group", "aria-label": "Time-distance graph. The time slider moves its cursor." });
  let x = d3.scaleLinear();
  let shown = { from: 0, to: 0, line: "", position: -1, readAt: 0 };
  /** @type {Graph | string} or why there is none */
  let graph = "";
  let reading = false;

  /** @type {d3.DragBehavior<SVGSVGElement, unknown, unknown>} */
  const drag = d3.drag();
  drag
    .container(view)
    .filter(() => may("audit"))
    .clickDistance(3)
    .on("drag", (event) => event.dx && goTo(x.invert(event.x) < present() ? { at: iso(x.invert(event.x)) } : {}));
  d3.select(view).call(drag);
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
    const [fromKm, toKm] = (lengths.get(next.line) ?? []).map((end) => (end / 1000).toFixed(3));
    graph = await /** @type {Promise<Graph>} */ (
      get("graph", { line: next.line, fromKm, toKm, from: iso(next.from), to: iso(next.to) })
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
    const yards = network.zones.filter(
      (zone) =>
        zone.line === shown.line &&
        zone.kind === "YARD" &&
        ends(zone)[1] > y.domain()[0] &&
        ends(zone)[0] < y.domain()[1],
    );
    const known = Math.max(Date.parse(graph.to), world.replayTime === null ? now() : 0);
    const traces = graph.traces
      .map((trace) => ({ ...trace, fixes: trace.fixes.filter((fix) => Date.parse(fix.at) >= shown.from) }))
      .filter(({ fixes }) => fixes.length);
    const named = graph.boxes.length <= 60;
    fill(
      view,
      spread(
        svg(
          "g",
          {},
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
            label([Math.min(x(time), width - 18), 13], local(time).slice(11, 16), "quiet fixed"),
          ]),
          y.ticks(6).map((at) => label([LEFT - 6, y(at) + 4], String(at / 1000), "quiet fixed", "end")),
          graph.boxes.map((box) => drawBox(box, y, known)),
          traces.map((trace) =>
            svg(
              "g",
              {},
              svg("title", {}, `Train ${trace.train}`),
              line(
                // A lone report is a dot.
                [trace.fixes[0], ...trace.fixes].map((fix) => [x(Date.parse(fix.at)), y(metres(fix.km))]),
                trace.advisory ? "trace advised" : "trace",
              ),
            ),
          ),
          graph.alarms.map(({ id, message, authority, position, at, km }) =>
            svg(
              "a",
              {
                href: link(
                  authority ? `authority/${authority}` : "railway",
                  may("audit") ? { position: String(position) } : {},
                ),
              },
              svg("title", {}, `${id}: ${message}`),
              svg("circle", { class: "alarm", cx: x(Date.parse(at)), cy: y(metres(km)), r: 7 }),
            ),
          ),
          [
            ...[...new Map(traces.map((trace) => [trace.train, trace])).values()].map(({ train, fixes }) => ({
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
              style: "quiet fixed",
            })),
          ].map((words) => label([words.x, words.y], words.words, words.style, "start")),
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
        ),
      ),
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
      "a",
      { href: link(`authority/${box.authority}`), class: box.kind, "data-authority": box.authority },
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
        may("audit") && "Drag across it to replay. ",
        "A ring is an alarm, and red is past the finish. A train's line breaks where its reports do.",
      ),
    ),
    update,
  };
}
