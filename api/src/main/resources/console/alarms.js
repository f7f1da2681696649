// Your alarms, on every page and at every moment of a replay, since they are always the live ones.

/** @import {Alarm} from "./types.js" */
import { button, byId, fill, html, inWords, isolated, list } from "./dom.js";
import { formSlot } from "./forms/form.js";
import { otherCommand } from "./forms/steps.js";
import { actingAs, concernsMe } from "./me.js";
import { alarmItem } from "./pages/parts.js";
import { world } from "./world.js";

const RING_EVERY_MS = 10_000;

const mine = () => d3.sort(world.live.alarms.filter(concernsMe), (alarm) => -Date.parse(alarm.raisedAt));

export const unanswered = () => mine().filter((alarm) => !alarm.acknowledged);

/**
 * Those that the clock raises cannot be acknowledged, so they ring only once.
 * @param {Alarm} alarm
 */
const canBeAnswered = (alarm) => !["OVERDUE", "FEED_SILENT"].includes(alarm.kind);

const insistent = () => unanswered().some(canBeAnswered);

export function alarmStrip() {
  /** @type {AudioContext | undefined} */
  let speaker;
  const slot = formSlot();
  const listed = html("div", {
    class: "scroll",
    tabindex: 0,
    role: "group",
    "aria-label": "Your alarms, newest first",
    "aria-live": "assertive",
  });
  const permit = button("Turn on alerts", () => void window.Notification?.requestPermission().then(update), {
    title: "Lets alarms sound, and show as notifications",
  });
  /** @type {Set<string>} */
  let announced = new Set();

  function ring() {
    if (speaker?.state !== "running") return;
    const tone = new OscillatorNode(speaker, { type: "square" });
    for (const [beat, pitch] of [880, 660, 880, 660].entries())
      tone.frequency.setValueAtTime(pitch, speaker.currentTime + beat / 5);
    tone.connect(new GainNode(speaker, { gain: 0.15 })).connect(speaker.destination);
    tone.start();
    tone.stop(speaker.currentTime + 0.8);
    navigator.vibrate?.([300, 100, 300]);
  }

  /** @param {Alarm} alarm */
  async function notify(alarm) {
    if (window.Notification?.permission !== "granted") return;
    // A phone shows only those that come by way of the worker.
    const worker = await navigator.serviceWorker?.ready;
    await worker?.showNotification(inWords(alarm.kind), {
      body: isolated(alarm.message),
      tag: `${alarm.id} ${alarm.raisedAt}`,
      requireInteraction: true,
    });
  }

  /** @param {Alarm} alarm */
  function acknowledgement(alarm) {
    const actor = canBeAnswered(alarm) && !alarm.acknowledged && actingAs(alarm.desks);
    return actor
      ? button("Acknowledge", () => slot.open(otherCommand("acknowledge-alarm", actor, alarm.id)), {
          "data-for": alarm.id,
        })
      : false;
  }

  function update() {
    const news = unanswered().filter((alarm) => !announced.has(alarm.id));
    announced = new Set(unanswered().map((alarm) => alarm.id));
    if (news.length) ring();
    news.slice(0, 3).forEach((alarm) => void notify(alarm));
    listed.hidden = !mine().length;
    fill(
      listed,
      mine().length > 0 && [
        world.replayTime !== null && html("strong", {}, "Live now, on the real railway:"),
        list(mine().map((alarm) => alarmItem(alarm, acknowledgement(alarm)))),
      ],
    );
    permit.hidden = speaker?.state === "running" && window.Notification?.permission !== "default";
  }

  // A browser keeps a page silent until someone has touched it.
  addEventListener("click", (event) => event.isTrusted && void (speaker ??= new AudioContext()).resume().then(update));
  setInterval(() => insistent() && ring(), RING_EVERY_MS);
  fill(byId("alarms"), listed, slot.element);
  return { permit, update };
}
