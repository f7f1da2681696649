// Lays any network out as a signalling diagram: each line runs left to right in rising kilometrage, and wraps like text
// into strips. Distance is not to scale, so that a yard has room beside a section a hundred times its length.

/** @import {Network, Range, Track, Zone} from "../types.js" */
import { assignLanes, attachments, ends, metres } from "./lanes.js";

export const WIDTH = 1500;
const MARGIN = 70;
const LANE = 62;
const ABOVE = 62;
const BELOW = 58;
const CLOSEST = 34;
const RAMP = 24;

/**
 * @typedef {{line: string, from: number, to: number, top: number, height: number, firstLane: number, x: (metres: number) => number, zones: Zone[], tracks: Track[]}} Strip
 * @typedef {[number, number]} Point
 */

/** @type {WeakMap<Network, Layout>} */
const made = new WeakMap();

export class Layout {
  /** @param {Network} network */
  static of(network) {
    const layout = made.get(network) ?? new Layout(network);
    made.set(network, layout);
    return layout;
  }

  /** @param {Network} network */
  constructor(network) {
    this.network = network;
    this.tracks = d3.index(network.tracks, (track) => track.id);
    this.devices = d3.index([...network.signals, ...network.points], (device) => device.id);
    this.signalsOn = d3.group(network.signals, (signal) => signal.track);
    this.pointsOn = d3.group(network.points, (points) => points.track);
    this.platformsOn = d3.group(network.platforms, (platform) => platform.track);
    this.bearers = d3.rollup(
      [...network.signals, ...network.points],
      (all) => all.length,
      ({ id, name = id }) => name,
    );
    this.crossingsOn = d3.group(network.levelCrossings, (crossing) => this.tracks.get(crossing.track)?.line);
    this.diamondsOn = d3.group(
      network.diamonds.flatMap(({ id, a, b }) => [
        { id, ...a, other: b },
        { id, ...b, other: a },
      ]),
      (road) => road.track,
    );
    this.attached = attachments(network);
    /** @type {Map<string, number>} */
    this.lanes = new Map();
    /** @type {Strip[]} */
    this.strips = [];
    this.height = 0;
    const zones = d3.group(network.zones, (zone) => zone.line);
    for (const [line, tracks] of d3.group(network.tracks, (track) => track.line))
      this.#addLine(line, tracks, zones.get(line) ?? []);
    this.stripsOf = d3.group(this.strips, (strip) => strip.line);
  }

  /**
   * What people call a signal, points or a platform.
   * @param {string} id
   */
  labelOf(id) {
    const name = this.devices.get(id)?.name;
    return !name ? id : this.bearers.get(name) === 1 ? name : `${name} (${id})`;
  }

  /** @param {string} line */
  nameOf(line) {
    return this.network.lines.find(({ id }) => id === line)?.name ?? line;
  }

  /**
   * @param {string} line
   * @param {Track[]} tracks
   * @param {Zone[]} zones
   */
  #addLine(line, tracks, zones) {
    assignLanes(
      tracks.filter((track) => !this.#isDiagonal(track)),
      this.attached,
    ).forEach((lane, id) => this.lanes.set(id, lane));
    const [low = 0, high = 0] = d3.extent(tracks.flatMap(ends));
    const boundaries = new Set(zones.flatMap(ends));
    const devices = tracks.flatMap((track) => [
      ...(this.signalsOn.get(track.id) ?? []),
      ...(this.pointsOn.get(track.id) ?? []),
      ...(this.diamondsOn.get(track.id) ?? []),
    ]);
    const marks = d3
      .sort(new Set([...boundaries, ...tracks.flatMap(ends), ...devices.map((device) => metres(device.km))]))
      .filter((mark) => mark >= low && mark <= high);
    const offsets = d3.cumsum(marks, (mark, index) =>
      index ? Math.min(420, Math.max(CLOSEST, 1.75 * Math.sqrt(mark - marks[index - 1]))) : 0,
    );
    const room = WIDTH - 2 * MARGIN;
    for (let first = 0, last; first < marks.length - 1; first = last) {
      const left = offsets[offsets.length - 1] - offsets[first];
      // Strips of about equal length, broken at a zone's boundary if there is one to hand.
      const fair = Math.min(room, (1.2 * left) / Math.ceil(left / room));
      const furthest = Math.max(first + 1, d3.bisectRight(offsets, offsets[first] + fair) - 1);
      last =
        furthest === marks.length - 1
          ? furthest
          : (d3.range(furthest, (first + furthest) / 2, -1).find((index) => boundaries.has(marks[index])) ?? furthest);
      const stretch = Math.min(2.2, room / (offsets[last] - offsets[first]));
      const x = d3
        .scaleLinear(
          marks.slice(first, last + 1),
          Array.from(offsets.slice(first, last + 1), (offset) => MARGIN + (offset - offsets[first]) * stretch),
        )
        .clamp(true);
      this.#addStrip(line, marks[first], marks[last], x, tracks, zones);
    }
  }

  /**
   * @param {string} line
   * @param {number} from
   * @param {number} to
   * @param {Strip["x"]} x
   * @param {Track[]} tracks
   * @param {Zone[]} zones
   */
  #addStrip(line, from, to, x, tracks, zones) {
    /** @param {{from: string, to: string}} range */
    const within = (range) => ends(range)[0] < to && ends(range)[1] > from;
    const [firstLane = 0, lastLane = 0] = d3.extent(tracks.filter(within), (track) => this.lanes.get(track.id));
    const height = ABOVE + (lastLane - firstLane) * LANE + BELOW;
    this.strips.push({
      line,
      from,
      to,
      top: this.height,
      height,
      firstLane,
      x,
      zones: zones.filter(within),
      tracks: tracks.filter(within),
    });
    this.height += height + 8;
  }

  /**
   * The track that an end runs into, if that is drawn at the same spot. Otherwise the end is labelled with where it leads.
   * @param {Track} track
   * @param {number} end
   */
  neighbourAt(track, end) {
    const link = this.attached.get(`${track.id} ${end}`);
    const other = link && this.tracks.get(link.to.track);
    return other?.line === track.line && metres(link?.to.km ?? "") === end ? other : undefined;
  }

  /** @param {Track} track */
  #isDiagonal(track) {
    return (
      track.kind === "CROSSOVER" &&
      ends(track).every((end) => (this.neighbourAt(track, end)?.kind ?? "CROSSOVER") !== "CROSSOVER")
    );
  }

  /**
   * A track's height at each x of a strip.
   * @param {Track} track
   * @param {Strip} strip
   */
  #profile(track, strip) {
    /** @param {number} lane */
    const y = (lane) => strip.top + ABOVE + (lane - strip.firstLane) * LANE;
    const [left, right] = ends(track).map(strip.x);
    const own = this.lanes.get(track.id);
    const [start, end] = ends(track).map((at, index) => {
      const meets =
        at >= strip.from &&
        at <= strip.to &&
        !(index === 0 && this.attached.get(`${track.id} ${at}`)?.joined && own !== undefined);
      return y((meets ? this.lanes.get(this.neighbourAt(track, at)?.id ?? "") : undefined) ?? own ?? strip.firstLane);
    });
    const ramp = Math.min(RAMP, (right - left) / 3);
    return own === undefined
      ? d3.scaleLinear([left, right], [start, end])
      : d3.scaleLinear([left, left + ramp, right - ramp, right], [start, y(own), y(own), end]);
  }

  /**
   * @param {Range} range
   * @param {Strip} strip
   * @returns {Point[]} none if the range is not in the strip
   */
  along(range, strip) {
    const track = this.tracks.get(range.track);
    const [from, to] = ends(range);
    const outside = from === to ? from < strip.from || to > strip.to : from >= strip.to || to <= strip.from;
    if (!track || outside || !strip.tracks.includes(track)) return [];
    const profile = this.#profile(track, strip);
    const [left, right] = [from, to].map(strip.x);
    return [left, ...profile.domain().filter((x) => x > left && x < right), right].map((x) => [x, profile(x)]);
  }

  /**
   * @param {{track?: string, km?: string} | undefined} place
   * @param {Strip} strip
   * @returns {Point | undefined}
   */
  at(place, strip) {
    return place?.track && place.km
      ? this.along({ track: place.track, from: place.km, to: place.km }, strip)[0]
      : undefined;
  }

  /** @param {Range} range */
  boundsOf(range) {
    return (this.stripsOf.get(this.tracks.get(range.track)?.line ?? "") ?? []).flatMap((strip) =>
      this.along(range, strip).flatMap(
        ([x]) =>
          /** @type {Point[]} */ ([
            [x, strip.top],
            [x, strip.top + strip.height],
          ]),
      ),
    );
  }
}
