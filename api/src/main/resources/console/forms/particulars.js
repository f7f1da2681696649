// The larger parts of steps' forms.

/**
 * @import {Field} from "./fields.js"
 * @import {Authority, Network} from "../types.js"
 */
import { Layout } from "../diagram/layout.js";
import { world } from "../world.js";
import { checks } from "./checks.js";
import { choice, group, names, number, range, rows, text, ticks, track } from "./fields.js";

/** @param {string[]} ids */
export const labelled = (ids) => ids.map((id) => /** @type {[string, string]} */ ([id, id]));

/** @param {string[]} ids */
export function devices(ids) {
  const known = Layout.of(/** @type {Network} */ (world.network)).devices;
  const worked = ids.filter((id) => known.get(id)?.panel);
  return ticks(
    "Devices, all at your panel",
    worked.map((id) => [id, `${id} (${atDeskName(known.get(id)?.panel ?? "")})`]),
    (ticked) => ({ devices: ticked }),
  );
}

/** @param {string} id */
export const atDeskName = (id) => world.desks.find((desk) => desk.id === id)?.name ?? id;

/** @param {Authority} authority */
export const nominated = (authority) => [
  ...new Set([
    ...authority.protection.signals,
    ...authority.affectedSignals,
    ...authority.protection.points.map((points) => points.id),
  ]),
];

/** @returns {Field} */
export function lastTraffic() {
  const which = text("lastTrain", "Last traffic", { hint: "Its number, or NONE" });
  const where = text("lastLocation", "Where it is", { optional: true });
  const location = () => {
    const [, on, km] = /^(\S+) (\d+\.\d{3})$/.exec(where.input.value.trim()) ?? [];
    return world.network?.tracks.some((known) => known.id === on) ? { track: on, km } : where.input.value.trim();
  };
  return {
    element: group("", which, where).element,
    read: () => ({
      lastTraffic:
        which.input.value.trim().toUpperCase() === "NONE"
          ? "NONE"
          : { train: which.input.value.trim(), location: location() },
    }),
  };
}

export const holderFields = () =>
  group(
    "holder",
    text("name", "Name"),
    text("id", "Id"),
    text("contact", "Contact"),
    text("designation", "Designation", { hint: "PO2, Driver" }),
  );

/** @param {Authority} authority */
export function conferral(authority) {
  const others = world.authorities.filter(
    (other) =>
      other.id !== authority.id &&
      other.status !== "REQUESTED" &&
      other.limits.some((theirs) => authority.limits.some((ours) => ours.track === theirs.track)),
  );
  /** @type {[object, string][]} */
  const said = [
    ...authority.controlAreas
      .filter(() => authority.controlAreas.length > 1)
      .map((area) => /** @type {[object, string]} */ ([{ coordinator: area }, `${atDeskName(area)} coordinates`])),
    ...others.flatMap((other) =>
      [true, false].map(
        (agreed) =>
          /** @type {[object, string]} */ ([
            { with: other.id, agreed },
            `${other.holder.name} (${other.id}) ${agreed ? "agrees" : "does not agree"}`,
          ]),
      ),
    ),
  ];
  const what = choice("said", "What was settled", [
    "",
    ...said.map(([body, words]) => /** @type {[string, string]} */ ([JSON.stringify(body), words])),
  ]);
  return [{ element: what.element, read: () => JSON.parse(what.input.value) }];
}

/** @param {Authority} authority */
export function fulfilment(authority) {
  const left =
    authority.associatedTraffic.length || authority.transit ? [names("leftStanding", "Traffic left standing")] : [];
  if (authority.kind === "SPA")
    return [...left, checks("movementCompleted", "workersTold", "blocksToBeRemoved", "clipsRemoved")];
  return [
    group("location", track(), text("km", "Where the work was", { hint: "km" })),
    rows(
      "restrictions",
      "Restrictions on the track, if any",
      () => range({}, number("speedKmh", "km/h", { optional: true }), text("note", "Why")),
      [],
    ),
    ...left,
    group(
      "",
      ...(authority.securityCodeRequired ? [text("securityCode", "Security code")] : []),
      text("continuedBy", "Work goes on under", { optional: true }),
    ),
    checks("workersClear", "equipmentClear", "protectionRemoved", "signalsRestored", "trackSafe"),
  ];
}
