// The holder's phone: my authority, the time left, and one next step, all on the first screen.

/** @import {Authority, Duty, Page, Schemas} from "../types.js" */
import { link } from "../address.js";
import { all } from "../api.js";
import { button, fill, html, inWords, keep } from "../dom.js";
import { layout } from "../forms/fields.js";
import { formSlot, outcome } from "../forms/form.js";
import { actingAs, isMine, me } from "../me.js";
import { lastCopy } from "../offline.js";
import { brief, inFull, spanInWords } from "../time.js";
import { mode, now, present, world } from "../world.js";
import { otherSteps } from "./authority.js";
import { authorityLink, isAnEnding, partyName, tags, whenMoved } from "./parts.js";
import { taskFor, taskList, tasksOn } from "./tasks.js";

/** @returns {Page} */
export function minePage() {
  const cards = html("div", { class: "stack field" });
  const none = html(
    "div",
    { class: "card field" },
    html("p", {}, "You hold no authority."),
    html("a", { class: "primary", href: link("request") }, "Request an authority"),
  );
  /** @type {Map<string, ReturnType<typeof holderCard>>} */
  const made = new Map();
  return {
    element: [cards, none],
    update() {
      const mine = world.authorities.filter(
        (authority) =>
          isMine(authority) ||
          authority.waitingFor.some(({ command, from }) => command === "confer" && from.includes(me()?.id ?? "")),
      );
      const shown = mine.map((authority) => {
        const card = made.get(authority.id) ?? holderCard(authority);
        made.set(authority.id, card);
        card.update(authority);
        return card;
      });
      keep(
        cards,
        shown.map((card, index) => [mine[index].id, () => card.element]),
      );
      none.hidden = mine.some(isMine) || mode() === "lost";
      if (mode() === "live")
        lastCopy.set({ at: Date.now(), name: me()?.name ?? "", cards: shown.map((card) => card.copy()) });
    },
  };
}

/** @param {Authority["limits"]} ranges */
const byName = (ranges) =>
  ranges.map(({ track, from, to }) => `${layout().tracks.get(track)?.name ?? track}, ${from} to ${to} km`).join("; ");

/**
 * @param {Authority} authority
 * @returns {[string, string][]}
 */
function factsOf({ limits, worksites, protection, speedKmh, instructions, restrictions, groups }) {
  return Object.entries({
    Limits: byName(limits),
    Work: byName(worksites),
    Behind: [...protection.signals, ...protection.points.map(({ id }) => id)]
      .map((id) => layout().labelOf(id))
      .join(", "),
    Speed: speedKmh ? `${speedKmh} km/h` : "",
    Told: [instructions, ...(speedKmh ? restrictions.map(({ wording }) => wording) : [])].filter(Boolean).join(". "),
    Groups: groups.map(({ group }) => group).join(", "),
  }).filter(([, value]) => value);
}

/** @param {Authority} first */
function holderCard(first) {
  let authority = first;
  const [head, left, facts, transit, waiting, more] = [
    html("div", { class: "row" }),
    html("p", { class: "left" }),
    html("dl"),
    html("div", { class: "transit" }),
    html("div", { class: "row" }),
    html("div", { class: "row" }),
  ];
  const [next, slot] = [taskList(), formSlot()];
  /** @type {Duty[]} */
  let duties = [];
  /** @type {Schemas["Instruction"][]} */
  let instructions = [];
  /** @type {"working" | "begin-transit" | "finishing"} what the holder has turned to, while the work goes on */
  let intent = "working";

  const read = whenMoved(async () => {
    try {
      duties = /** @type {Duty[]} */ ((await all("duties", { authority: authority.id })).items);
      if (authority.transit && !instructions.length) {
        const entries = /** @type {{events: {instructions?: typeof instructions}[]}[]} */ (
          (await all(`authorities/${authority.id}/history`)).items
        );
        instructions =
          entries.flatMap(({ events }) => events).findLast((event) => event.instructions)?.instructions ?? [];
      }
    } catch {
      // The banner says that the connection is lost, and what is shown stays.
    }
    draw();
  });

  /** @type {(label: string, chosen: typeof intent, style?: string) => HTMLElement} */
  const turnTo = (label, chosen, style) => button(label, () => ((intent = chosen), draw()), { class: style });

  function draw() {
    const { id, holder, status, working, waitingFor, kind, finish } = authority;
    const remaining = Date.parse(finish) - present();
    const holding = Boolean(actingAs([holder.id]));
    const managesTrains = world.rulebook.kinds.some(
      (known) => known.kind === kind && known.traits.includes("LETS_TRAINS_THROUGH"),
    );
    if (!working) intent = "working";
    if (!authority.transit) instructions = [];
    fill(head, html("h2", {}, authorityLink(id)), tags(authority), !isMine(authority) && holder.name);
    fill(
      left,
      status !== "ISSUED"
        ? "Not in force"
        : remaining > 0
          ? `${spanInWords(remaining)} left`
          : `${spanInWords(-remaining)} over`,
      html("small", {}, ` ${status === "ISSUED" ? "until" : "yet, and asked until"} ${brief(finish, now())}`),
    );
    left.classList.toggle("bad", status === "ISSUED" && remaining <= 0);
    fill(
      facts,
      factsOf(authority).flatMap(([term, value]) => [html("dt", {}, term), html("dd", {}, value)]),
    );
    fill(
      transit,
      authority.transit && [
        html("h2", {}, `Train ${authority.transit} is being let through`),
        ...outcome({ instructions }),
      ],
    );

    const wanted =
      intent === "begin-transit"
        ? [{ command: intent, from: [holder.id], message: "Get everyone clear first" }]
        : authority.transit
          ? waitingFor.filter(({ command }) => command === "end-transit")
          : waitingFor.filter((awaited) => !working || intent === "finishing" || !isAnEnding(awaited));
    const task = [...duties.flatMap(taskFor), ...tasksOn(authority, wanted)].at(0);
    // Without a connection the form stays, with what has been typed in it, and cannot be sent.
    if (mode() !== "lost") next.update(task ? [{ ...task, pressing: true }] : []);
    const theirs = waitingFor.filter(
      (awaited) => !actingAs(awaited.from) && (intent === "finishing" || !isAnEnding(awaited)),
    );
    fill(
      waiting,
      holding &&
        working &&
        (intent === "working"
          ? [
              managesTrains && turnTo("Let a train through", "begin-transit", "primary"),
              turnTo("Finish the work", "finishing"),
            ]
          : turnTo("Go on working", "working")),
      !task &&
        theirs.length > 0 &&
        html(
          "p",
          {},
          `Waiting for ${[...new Set(theirs.map(({ command, from }) => `${from.map((party) => partyName(party, authority)).join(" or ")} to ${inWords(command).toLowerCase()}`))].join(", ")}.`,
        ),
    );
    fill(
      more,
      otherSteps(() => authority, slot),
    );
  }

  return {
    element: html(
      "section",
      { class: "card stack", "data-authority": first.id },
      head,
      left,
      facts,
      transit,
      next.element,
      waiting,
      html("details", {}, html("summary", {}, "Any other step"), more),
      slot.element,
    ),
    /** @param {Authority} latest */
    update(latest) {
      authority = latest;
      draw();
      void read();
    },
    copy: () => ({
      title: `${authority.id}, ${authority.working ? "working" : authority.status.toLowerCase()}`,
      facts: /** @type {[string, string][]} */ ([
        ["Finish", inFull(authority.finish)],
        ...factsOf(authority),
        ...world.alarms.filter((alarm) => alarm.authority === authority.id).map(({ message }) => ["ALARM", message]),
        ...(authority.transit ? [["Transit", `Train ${authority.transit}`]] : []),
        ...instructions.map(({ post, steps }) => [inWords(post), steps.join(" ")]),
      ]),
    }),
  };
}
