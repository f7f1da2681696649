// The whole railway at a glance.

/** @import {Page} from "../types.js" */
import { diagram } from "../diagram/diagram.js";
import { card, fill, html, list, scroller } from "../dom.js";
import { trainGraph } from "../graph.js";
import { homeDesk } from "../me.js";
import { territoryOf } from "../territory.js";
import { canAct, world } from "../world.js";
import { alarmItem, authorityItem } from "./parts.js";

/** @returns {Page} */
export function railwayPage() {
  const map = diagram(world.network?.name ?? "", { home: territoryOf(homeDesk() ?? "").ranges });
  const graph = trainGraph();
  const alarms = html("div", { class: "stack" });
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
      html("div", { class: "columns" }, graph.element, card("Who holds what", [count], authorities, hint)),
    ],
    update() {
      const live = world.authorities.filter((authority) => authority.status !== "REQUESTED").length;
      // The live ones are above every page.
      fill(
        alarms,
        world.replayTime !== null &&
          world.alarms.length > 0 &&
          card("Alarms at this moment", [], list(world.alarms.map((alarm) => alarmItem(alarm)))),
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
      graph.update();
    },
  };
}
