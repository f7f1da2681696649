// What an authority's page says of it: its progress, its terms and its audit trail.

/** @import {Authority, LastTraffic, TimelineItem} from "../types.js" */
import { address, link } from "../address.js";
import { all, problemOf } from "../api.js";
import { swatch } from "../diagram/diagram.js";
import { html, inWords, list } from "../dom.js";
import { brief, inFull, local } from "../time.js";
import { atDeskName, deviceName, now } from "../world.js";
import { rangesInWords, tags } from "./parts.js";

/** @param {Authority} authority */
export function heading(authority) {
  /** @type {[string, string | undefined][]} */
  const stages = [
    ["Requested", authority.requestedAt],
    ["Authorised", authority.authorisedAt],
    ["Issued", authority.issuedAt],
    authority.cancelledAt ? ["Cancelled", authority.cancelledAt] : ["Fulfilled", authority.fulfilledAt],
  ];
  return [
    html(
      "div",
      { class: "row" },
      html("h1", {}, swatch(authority.kind), authority.id),
      tags(authority),
      html("span", {}, `${authority.holder.name} · ${authority.purpose}`),
    ),
    html(
      "ol",
      { class: "progress" },
      stages.map(([stage, at]) => html("li", { class: at && "done" }, at ? `${stage} ${brief(at, now())}` : stage)),
    ),
  ];
}

/** @param {LastTraffic} last */
const trafficInWords = (last) =>
  last === "NONE"
    ? last
    : `${last.train} at ${typeof last.location === "string" ? last.location : `${last.location.track} ${last.location.km}`}`;

/** @param {Authority} authority */
export function termsOf(authority) {
  const { holder, journey, protection } = authority;
  const terms = {
    Holder: [holder.name, holder.designation, holder.id, holder.contact].filter(Boolean).join(", "),
    Limits: rangesInWords(authority.limits),
    Worksites: rangesInWords(authority.worksites),
    Journey: journey && `${inWords(journey.direction)} from ${journey.track} ${journey.km}`,
    Traffic: authority.associatedTraffic.join(", "),
    Speed: authority.speedKmh && `${authority.speedKmh} km/h`,
    "Pass at STOP": authority.passSignals.join(", "),
    Instructions: authority.instructions,
    Finish: inFull(authority.finish),
    Protection: [
      ...protection.signals.map(deviceName),
      ...protection.points.map((points) => `${deviceName(points.id)} ${points.lie.toLowerCase()}`),
    ].join(", "),
    Blocked: authority.blocks.map(deviceName).join(", "),
    Placed: authority.placed
      .map((item) => `${inWords(item.kind)} at ${item.points ? deviceName(item.points) : item.km}`)
      .join("; "),
    "Facing points": authority.facingPoints.map(({ id, lie }) => `${deviceName(id)} ${lie.toLowerCase()}`).join(", "),
    "Adjacent lines": authority.adjacentLines
      .map(
        ({ track, foul, means, under }) =>
          `${track}${foul ? " (foul)" : ""}: ${under ?? (means ? inWords(means).toLowerCase() : "not answered for")}`,
      )
      .join("; "),
    "Level crossings": authority.levelCrossings.map(({ id, name, km }) => `${name} (${id}) at ${km}`).join("; "),
    Restrictions: authority.restrictions.map(({ wording }) => `${wording}.`).join(" "),
    "Groups on": authority.groups.map(({ group, leaderName }) => `${group} (${leaderName})`).join("; "),
    "Booked out": authority.equipmentOut.map(({ equipment }) => equipment).join(", "),
    "Staff held": authority.staffsHeld.join(", "),
    "Last traffic": authority.assurances
      .map(
        (given) =>
          `${trafficInWords(given.lastTraffic)} (${atDeskName(given.panel)})${given.runningInformation ? `: ${given.runningInformation}` : ""}`,
      )
      .join("; "),
  };
  return html(
    "dl",
    {},
    Object.entries(terms).flatMap(([term, value]) => (value ? [html("dt", {}, term), html("dd", {}, value)] : [])),
  );
}

/**
 * @param {TimelineItem} item
 * @param {string} page that its time opens, at that entry
 */
export function trailItem(item, page = address().path) {
  return html(
    "li",
    { class: (item.refused || item.alarm) && "bad" },
    html(
      "a",
      {
        href: link(page, { position: String(item.position) }),
        title: `Replay entry ${item.position}`,
      },
      local(item.recordedAt),
    ),
    " ",
    item.text,
    item.actor && html("span", { class: "quiet" }, item.signedIn ? " Signed in." : ` Vouched for by ${item.client}.`),
    item.occurredAt && html("span", { class: "quiet" }, ` Said to have occurred at ${inFull(item.occurredAt)}.`),
  );
}

/**
 * For a token that may work an authority, but not read the timeline.
 * @param {string} path
 */
export async function briefTrail(path) {
  try {
    const entries =
      /** @type {{recordedAt: string, actor?: {name: string}, command: {type: string}, refusals: {message: string}[]}[]} */ (
        (await all(`${path}/history`)).items
      );
    return list(
      entries.reverse().map(({ recordedAt, actor, command, refusals }) =>
        html(
          "li",
          { class: refusals.length > 0 && "bad" },
          `${local(recordedAt).slice(5)} ${actor?.name}: ${inWords(command.type).toLowerCase()}.`,
          refusals.map((refusal) => ` Refused: ${refusal.message}.`),
        ),
      ),
    );
  } catch (error) {
    return html("p", { class: "quiet" }, `${problemOf(error).detail}.`);
  }
}
