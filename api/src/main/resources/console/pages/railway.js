// The whole railway at a glance.

/** @import {Page} from "../types.js" */
import { diagram } from "../diagram/diagram.js";
import { card, fill, html, list, scroller } from "../dom.js";
import { trainGraph } from "../graph.js";
import { canAct, may, world } from "../world.js";
import { alarmItem, authorityItem } from "./parts.js";

/** @returns {Page} */
export function railwayPage() {
  const map = diagram(world.network?.name ?? "");
  const graph = may("audit") ? trainGraph() : undefined;
  const alarms = html("div", { class: "stack", "aria-live": "polite" });
  const authorities = scroller("Open authorities");
  const count = html("span", { class: "quiet" });
  const hint = html(
    "p",
    { class: "quiet" },
    "Open one to see its protection and take its steps. An unsafe step is refused, with the reason.",
  );
  return {
    element: [
      alarms,
      map.element,
      html("div", { class: "columns" }, graph?.element, card("Who holds what", [count], authorities, hint)),
    ],
    update() {
      const live = world.authorities.filter((authority) => authority.status !== "REQUESTED").length;
      fill(
        alarms,
        world.alarms.length > 0 && list(world.alarms.slice(0, 4).map((alarm) => alarmItem(alarm))),
        world.alarms.length > 4 &&
          html("p", { class: "bad" }, `${world.alarms.length - 4} more alarms are on the desks' boards.`),
      );
      fill(count, `${live} live, ${world.authorities.length - live} requested`);
      fill(
        authorities,
        list(
          d3
            .sort(world.authorities, (authority) => (authority.overdue ? 0 : authority.status === "REQUESTED" ? 2 : 1))
            .map(authorityItem),
          "No authority is open.",
        ),
      );
      hint.hidden = !canAct();
      map.update();
      graph?.update();
    },
  };
}
