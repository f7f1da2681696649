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
 * As "1 h 20 min".
 * @param {number} millis
 */
export function spanInWords(millis) {
  const minutes = Math.max(0, Math.floor(millis / MINUTE));
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

const MONTHS = [
  "january",
  "february",
  "march",
  "april",
  "may",
  "june",
  "july",
  "august",
  "september",
  "october",
  "november",
  "december",
];

/** @param {string | number} digits */
const two = (digits) => String(digits).padStart(2, "0");

/**
 * Splits off "2026-03-03", "2026/03/03", "3/3/2026" or "3 Mar 2026".
 * @param {string} text
 * @returns {[string | undefined, string]}
 */
function dateIn(text) {
  const yearFirst = /^(\d{4})[-/](\d\d?)[-/](\d\d?)(?:[ ,T]+|$)(.*)/.exec(text);
  if (yearFirst) return [`${yearFirst[1]}-${two(yearFirst[2])}-${two(yearFirst[3])}`, yearFirst[4]];
  const [, day, month, year, rest] = /^(\d\d?)[-/. ](\d\d?|[a-z]{3,})[-/. ](\d{4})(?:[ ,]+|$)(.*)/i.exec(text) ?? [];
  return day
    ? [
        `${year}-${two(Number(month) || MONTHS.findIndex((name) => name.startsWith(month.toLowerCase())) + 1)}-${two(day)}`,
        rest,
      ]
    : [undefined, text];
}

/**
 * Reads "14:30", "1430" or "2:30 pm", with a date before it, and an offset after it if the hour is one that happens twice.
 * @param {string} text
 * @param {number} now
 * @param {"next" | "last"} which time of that name is meant, if there is no date
 * @returns {number}
 */
export function parseLocal(text, now, which = "last") {
  const [date, clock] = dateIn(text.trim().replace(/\s+/g, " "));
  if (!date) {
    const [today, other] = [0, which === "next" ? DAY : -DAY].map((days) =>
      new Date(Date.parse(local(now).slice(0, 10)) + days).toISOString().slice(0, 10),
    );
    const time = onDay(today, clock, text);
    return (which === "next" ? time > now : time <= now + MINUTE) ? time : onDay(other, clock, text);
  }
  return onDay(date, clock || "00:00", text);
}

/**
 * @param {string} date
 * @param {string} clock
 * @param {string} text as it was typed
 */
function onDay(date, clock, text) {
  const [, hours, minute, second = "00", half, offset] =
    /^(\d\d?)(?:[:.]?(\d\d)(?::(\d\d))?)? ?(?:([ap])\.?m\.?|h|hrs)? ?([+-]\d\d:\d\d)?$/i.exec(clock) ?? [];
  const onTheTwelve = half && Number(hours) >= 1 && Number(hours) <= 12;
  const hour = onTheTwelve
    ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0)
    : half || !minute
      ? NaN
      : hours;
  const written = `${date} ${two(hour)}:${minute ?? "00"}:${second}`;
  const time = Date.parse(written.replace(" ", "T") + (offset ?? "Z"));
  if (Number.isNaN(time)) throw new Error(`"${text}" is not a time such as 1430 or 2026-03-03 14:30.`);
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
