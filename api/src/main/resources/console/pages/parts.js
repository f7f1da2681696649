// What several pages show in the same way.

/** @import {Alarm, Authority, Awaited, Range} from "../types.js" */
import { link } from "../address.js";
import { problemOf } from "../api.js";
import { swatch } from "../diagram/diagram.js";
import { button, fill, html, inWords } from "../dom.js";
import { brief } from "../time.js";
import { atDeskName, now, world } from "../world.js";

const ENDING = ["PROTECTION_IN_PLACE", "STAFF_NOT_RETURNED", "GROUP_NOT_CLEAR", "EQUIPMENT_OUT"];

/**
 * Some steps only say how an authority will end, which nobody is waiting for.
 * @param {Awaited} awaited
 */
export const isAnEnding = ({ code, command }) => (code ? ENDING.includes(code) : command === "fulfil");

/** @param {Range[]} ranges */
export const rangesInWords = (ranges) =>
  ranges.map((range) => `${range.track} ${range.from} to ${range.to}`).join(", ");

/**
 * @param {string} id
 * @param {import("../world.js").Cursor} [cursor]
 */
export const authorityLink = (id, cursor) =>
  html("a", { class: "number", href: link(`authority/${id}`, cursor) }, swatch(id.split("-")[0]), id);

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
        .filter((awaited) => !isAnEnding(awaited))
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
    alarm.authority && authorityLink(alarm.authority, {}),
    action,
  );

/**
 * @param {string} label
 * @param {() => Promise<unknown>} action whose failure is told beside the button
 */
export function attemptButton(label, action) {
  const trouble = html("span", { role: "alert" });
  const attempt = async () => action();
  return html(
    "span",
    { class: "row" },
    button(
      label,
      () =>
        void attempt().then(
          () => fill(trouble),
          (error) => fill(trouble, html("span", { class: "bad" }, problemOf(error).detail)),
        ),
    ),
    trouble,
  );
}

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
