// Times are shown and typed in the network's zone, on the 24-hour clock, whatever the browser's own.

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

let wallClock = formatFor("UTC");

/** @param {string} timeZone */
function formatFor(timeZone) {
  return new Intl.DateTimeFormat("en-AU", {
    timeZone,
    hourCycle: "h23",
    year: "numeric",
    month: "2-digit",
    day: "2-digit",
    hour: "2-digit",
    minute: "2-digit",
    second: "2-digit",
    timeZoneName: "short",
  });
}

/** @param {string} zone */
export function useZone(zone) {
  wallClock = formatFor(zone);
}

/** @param {string | number} time */
function partsOf(time) {
  return Object.fromEntries(wallClock.formatToParts(new Date(time)).map((part) => [part.type, part.value]));
}

/**
 * As "2026-03-03 14:30:00".
 * @param {string | number} time
 */
export function local(time) {
  const at = partsOf(time);
  return `${at.year}-${at.month}-${at.day} ${at.hour}:${at.minute}:${at.second}`;
}

/** @param {string | number} time */
export function inFull(time) {
  return `${local(time)} ${partsOf(time).timeZoneName}`;
}

/**
 * As "14:30", with its date only if that is not today's.
 * @param {string | number} time
 * @param {number} now
 */
export function brief(time, now) {
  const text = local(time);
  return text.slice(text.startsWith(local(now).slice(0, 10)) ? 11 : 0, 16);
}

/** @param {number} time */
export function offsetAt(time) {
  return Date.parse(`${local(time).replace(" ", "T")}Z`) - Math.floor(time / 1000) * 1000;
}

/**
 * Reads "14:30" as today's, or "2026-03-03 14:30", with an offset if the hour is one that happens twice.
 * @param {string} text
 * @param {number} now
 */
export function parseLocal(text, now) {
  const [, date = local(now).slice(0, 10), hour, minute, second = "00", offset] =
    /^(?:(\d{4}-\d\d-\d\d)[ T]+)?(\d?\d):(\d\d)(?::(\d\d))? *([+-]\d\d:\d\d)?$/.exec(text.trim()) ?? [];
  const written = `${date} ${hour?.padStart(2, "0")}:${minute}:${second}`;
  const time = Date.parse(written.replace(" ", "T") + (offset ?? "Z"));
  if (Number.isNaN(time)) throw new Error(`"${text}" is not a time such as 14:30 or 2026-03-03 14:30.`);
  if (offset) return time;
  const readings = [...new Set([time - DAY, time + DAY].map((near) => time - offsetAt(near)))].filter(
    (reading) => local(reading) === written,
  );
  if (readings.length === 0) throw new Error(`${written} does not exist on this railway's clocks.`);
  if (readings.length > 1)
    throw new Error(`${written} happens twice, because the clocks go back. Add its offset, such as +10:00.`);
  return readings[0];
}

/** @param {number} time */
export function iso(time) {
  return new Date(time).toISOString();
}
