// What several pages show in the same way.

/** @import {Alarm, Authority, Range} from "../types.js" */
import { link } from "../address.js";
import { swatch } from "../diagram/diagram.js";
import { html, inWords } from "../dom.js";
import { brief } from "../time.js";
import { atDeskName, now, world } from "../world.js";

const ENDING = ["PROTECTION_IN_PLACE", "STAFF_NOT_RETURNED", "GROUP_NOT_CLEAR", "EQUIPMENT_OUT"];

/** @param {Range[]} ranges */
export const rangesInWords = (ranges) =>
  ranges.map((range) => `${range.track} ${range.from} to ${range.to}`).join(", ");

/** @param {string} id */
export const authorityLink = (id) =>
  html("a", { class: "number", href: link(`authority/${id}`) }, swatch(id.split("-")[0]), id);

/** @param {Authority} authority */
export const tags = (authority) => [
  html("span", { class: "tag" }, authority.working ? "Working" : inWords(authority.status)),
  authority.overdue && html("span", { class: "tag urgent" }, "Overdue"),
];

/**
 * @param {string} id of a desk or a holder
 * @param {Authority} authority
 */
export const partyName = (id, authority) =>
  [authority, ...world.authorities].find((held) => held.holder.id === id)?.holder.name ?? atDeskName(id);

/** @param {Authority} authority */
export function authorityItem(authority) {
  const waits = [
    ...new Set(
      authority.waitingFor
        // Some only say how it will end, which nobody is waiting for.
        .filter((awaited) => (awaited.code ? !ENDING.includes(awaited.code) : awaited.command !== "fulfil"))
        .map(
          (awaited) =>
            `${inWords(awaited.command).toLowerCase()} (${awaited.from.map((id) => partyName(id, authority)).join(" or ")})`,
        ),
    ),
  ];
  return html(
    "li",
    { "data-authority": authority.id },
    html(
      "div",
      { class: "row" },
      authorityLink(authority.id),
      tags(authority),
      html("span", {}, authority.holder.name),
      html("span", { class: "quiet" }, `until ${brief(authority.finish, now())}`),
    ),
    html("div", { class: "quiet" }, `${rangesInWords(authority.limits)} · ${authority.purpose}`),
    waits.length > 0 && html("div", {}, `Waiting for: ${waits.join(", ")}`),
  );
}

/**
 * @param {Alarm} alarm
 * @param {HTMLElement | false} [action]
 */
export const alarmItem = (alarm, action) =>
  html(
    "li",
    { class: alarm.active ? "bad row" : "row", "data-alarm": alarm.id },
    html("span", { class: alarm.active ? "tag urgent" : "tag" }, inWords(alarm.kind)),
    alarm.acknowledged && html("span", { class: "tag" }, "Acknowledged, and still a danger"),
    !alarm.active && html("span", { class: "tag" }, "Ended, and not acknowledged"),
    brief(alarm.raisedAt, now()),
    html("span", {}, `${alarm.message}.`),
    alarm.authority && authorityLink(alarm.authority),
    action,
  );

/**
 * Runs a page's own read whenever the railway has moved on, one at a time.
 * @param {() => Promise<void>} read
 */
export function whenMoved(read) {
  let readFor = "";
  let reading = false;
  return async function check() {
    const wanted = JSON.stringify([world.position, world.shown, world.alarms.length, Boolean(world.lost)]);
    if (reading || wanted === readFor) return;
    reading = true;
    readFor = wanted;
    await read().finally(() => (reading = false));
    await check();
  };
}
