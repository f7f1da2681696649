// Reads places as people say them: "dj9 to 22.5", or "Down Main 283+600 to 284.1". What could mean two things is refused.

/**
 * @import {Layout} from "../diagram/layout.js"
 * @import {Range} from "../types.js"
 */
import { ends, metres } from "../diagram/lanes.js";

/**
 * @typedef {object} End
 * @property {string | Record<string, string>} stated as the API takes it
 * @property {string} words
 * @property {(track: string) => string[]} kmsOn none, if it is not on that track
 */

/** @param {string} name */
const plain = (name) =>
  name
    .toLowerCase()
    .replace(/\bdn\b/, "down")
    .replace(/[\s_-]/g, "");

/**
 * The one thing with that name. Case and spacing count only where they tell two things apart.
 * @template {{id: string, name?: string}} T
 * @param {string} typed
 * @param {T[]} things
 */
export function named(typed, things) {
  const exact = things.find(({ id }) => id === typed);
  const alike = exact ? [exact] : things.filter(({ id, name = id }) => [id, name].map(plain).includes(plain(typed)));
  if (alike.length > 1)
    throw new Error(
      `"${typed}" could be ${alike
        .slice(0, 5)
        .map(({ id }) => id)
        .join(" or ")}.`,
    );
  return alike.at(0);
}

/**
 * As "270.512", or nothing if it is not a kilometrage.
 * @param {string} typed
 */
export function kilometrage(typed) {
  const text = typed.replace(/\s*km$/i, "").replace(/^(\d+) ?\+ ?(\d{3})$/, "$1.$2");
  if (/^[1-9]\d{0,2},\d{3}$/.test(text))
    throw new Error(`The comma in "${typed}" could mark decimals or thousands: write a point.`);
  const km = Number(/^-?\d+([.,]\d+)?(e[+-]?\d+)?$/i.test(text) ? text.replace(",", ".") : NaN);
  const [, decimals = "", power] = /(?:[.,](\d+))?e([+-]?\d+)$/i.exec(text) ?? [];
  if (Number.isFinite(km) && decimals.length - Number(power) < 3)
    throw new Error(`"${typed}" has too few digits to show its metres.`);
  if (Math.abs(km * 1000 - Math.round(km * 1000)) > 1e-6) throw new Error(`"${typed}" is finer than a metre.`);
  return Number.isFinite(km) ? km.toFixed(3) : undefined;
}

/**
 * @param {string} typed
 * @param {Layout} layout
 * @returns {End | undefined}
 */
function endNamed(typed, layout) {
  const [, sort, name] = /^(?:(signal|points|platform) )?(.*)$/i.exec(typed) ?? [];
  const km = sort ? undefined : kilometrage(typed);
  const thing = named(name, [...layout.devices.values(), ...layout.network.platforms]);
  if (thing && km)
    throw new Error(`"${typed}" is both a kilometrage and a name: write "${typed} km", or "signal ${typed}".`);
  if (km)
    return {
      stated: km,
      words: `${km} km`,
      kmsOn: (id) =>
        [layout.tracks.get(id)].some((track) => track && ends(track)[0] <= metres(km) && metres(km) <= ends(track)[1])
          ? [km]
          : [],
    };
  if (!thing) return undefined;
  const spots =
    "station" in thing
      ? [thing.from, thing.to].map((end) => ({ track: thing.track, km: end }))
      : [thing, ...("branch" in thing ? [thing.branch] : [])];
  return {
    stated: { ["station" in thing ? "platform" : "faces" in thing ? "signal" : "points"]: thing.id },
    words: layout.labelOf(thing.id),
    kmsOn: (id) => spots.filter(({ track }) => track === id).map((spot) => spot.km),
  };
}

/**
 * An end, and the track if that was said before it.
 * @param {string} typed
 * @param {Layout} layout
 */
function onATrack(typed, layout) {
  const words = typed.split(" ").filter((word) => !/^(from|at)$/i.test(word));
  for (let split = 0; split < words.length; split++) {
    const track = split ? named(words.slice(0, split).join(" ").replace(/,$/, ""), layout.network.tracks) : undefined;
    const end = split && !track ? undefined : endNamed(words.slice(split).join(" "), layout);
    if (end) return { track, end };
  }
  throw new Error(`"${typed}" is not a kilometrage, a signal, points or a platform, with or without its track.`);
}

/**
 * The one track that has all the ends.
 * @param {string} typed
 * @param {End[]} all
 * @param {string[]} candidates
 */
function trackOf(typed, all, candidates) {
  const having = candidates.filter((id) => all.every((end) => end.kmsOn(id).length));
  if (having.length === 1) return having[0];
  throw new Error(
    having.length
      ? `Say which track first: "${typed}" is on ${having.slice(0, 5).join(" and ")}.`
      : `"${typed}" is not on ${candidates.length === 1 ? candidates[0] : "any one track"}.`,
  );
}

/** @param {string} typed */
const tidy = (typed) => typed.trim().replace(/\s+/g, " ");

/**
 * @param {string} typed ranges, with semicolons between
 * @param {Layout} layout
 * @param {string[]} [within] the only tracks that need not be named
 */
export function rangesIn(typed, layout, within) {
  return typed
    .split(";")
    .map(tidy)
    .filter(Boolean)
    .map((text) => {
      const [, first, second] = /^(.+)(?: to | - | ?[–—] ?)(.+)$/i.exec(text) ?? /^(.*\d)-(\d.*)$/.exec(text) ?? [];
      if (!first) throw new Error(`"${text}" needs two ends, with "to" between them.`);
      const [{ track, end: from }, { track: again, end: to }] = [first, second].map((part) => onATrack(part, layout));
      if (track && again && track !== again)
        throw new Error(`"${text}" is on two tracks: give each its own range, with a semicolon between.`);
      const said = (track ?? again)?.id;
      const id = trackOf(text, [from, to], said ? [said] : (within ?? [...layout.tracks.keys()]));
      const [low, high] = d3.extent(
        [from, to].flatMap((end) => end.kmsOn(id)),
        Number,
      );
      return {
        stated: { track: id, from: from.stated, to: to.stated },
        drawn: /** @type {Range} */ ({ track: id, from: String(low), to: String(high) }),
        words: `${layout.tracks.get(id)?.name}, ${from.words} to ${to.words}`,
      };
    });
}

/**
 * @param {string} typed
 * @param {Layout} layout
 * @param {string[]} [within]
 */
export function placeIn(typed, layout, within) {
  const { track, end } = onATrack(tidy(typed), layout);
  const id = trackOf(typed, [end], track ? [track.id] : (within ?? [...layout.tracks.keys()]));
  const [km] = end.kmsOn(id);
  return { stated: { track: id, km }, words: `${layout.tracks.get(id)?.name}, ${km} km` };
}
