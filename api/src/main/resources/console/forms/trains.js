// The commands about a train.

/**
 * @import {Field} from "./fields.js"
 * @import {Actor} from "../types.js"
 */
import { choice, group, names, number, text, track, train } from "./fields.js";

/** @type {Record<string, {title: string, fields: () => Field[]}>} */
export const TRAIN_STEPS = {
  report: {
    title: "Report a train",
    fields: () => [
      group("", track(), text("km", "Its front", { hint: "km" }), choice("direction", "Direction", ["", "DOWN", "UP"])),
      group(
        "",
        number("lengthMetres", "Length in metres"),
        choice("state", "State", ["MOVING", "DISABLED", "STABLED"]),
        text("leadUnit", "Lead unit", { optional: true }),
      ),
    ],
  },
  restrain: { title: "Restrain a train", fields: () => [text("means", "By what means")] },
  release: { title: "Release a train", fields: () => [names("permittedBy", "Ids of the holders who permit it")] },
  clear: { title: "Clear a train from the network", fields: () => [] },
};

/**
 * @param {string} command
 * @param {Actor[]} actors
 */
export function trainCommand(command, actors) {
  const which = train();
  return {
    title: TRAIN_STEPS[command].title,
    actors,
    path: () => `trains/${encodeURIComponent(which.input.value.trim())}/${command}`,
    fields: [{ element: which.element, read: () => ({}) }, ...TRAIN_STEPS[command].fields()],
  };
}
