// The one time cursor, for every page.

/** @import {TimelineItem} from "./types.js" */
import { address, goTo } from "./address.js";
import { get, problemOf } from "./api.js";
import { button, byId, fill, html } from "./dom.js";
import { HOUR, inFull, iso, parseLocal } from "./time.js";
import { may, mode, now, present, world } from "./world.js";

const REACH = 24 * HOUR;
const FRAME_MS = 500;
const SPEED = 60;

export function timebar() {
  const clock = html("span", { class: "clock" });
  const caption = html("p", { class: "caption quiet", tabindex: 0 });
  const slider = html("input", {
    type: "range",
    step: 60,
    "aria-label": "Time",
    input: () => moveToTime(Number(slider.value) * 1000),
  });
  const typed = html("input", {
    size: 15,
    placeholder: "Go to 14:30",
    "aria-label": "Go to a time",
    change: goToTyped,
    input: () => typed.setCustomValidity(""),
  });
  const play = button("Play", () => (playing ? pause() : startPlaying()));
  const live = button(world.session.bundle ? "End" : "Live", () => (pause(), goTo({})), { class: "primary" });
  const back = button("◂ Step", () => void step(-1), { "aria-label": "Step back one entry" });
  const forward = button("Step ▸", () => void step(1), { "aria-label": "Step forward one entry" });
  let playing = 0;
  let captioned = -1;

  /** @param {number} time */
  function moveToTime(time) {
    if (time >= present() - 30_000) live.click();
    else goTo({ at: iso(time) });
  }

  function goToTyped() {
    try {
      moveToTime(parseLocal(typed.value, now()));
      typed.value = "";
    } catch (error) {
      typed.setCustomValidity(problemOf(error).detail);
      typed.reportValidity();
    }
  }

  function startPlaying() {
    // It moves on only from what has been shown, so a slow ledger slows the replay and skips nothing.
    playing = setInterval(() => world.replayTime !== null && moveToTime(world.replayTime + FRAME_MS * SPEED), FRAME_MS);
    play.textContent = "Pause";
  }

  function pause() {
    clearInterval(playing);
    playing = 0;
    play.textContent = "Play";
  }

  /** @param {1 | -1} by */
  async function step(by) {
    pause();
    const from = Number(address().cursor.position ?? world.position);
    // A bundle has gaps, so the next entry is asked for, not counted to.
    const next = by > 0 ? (await entryAfter(from))?.position : Math.max(1, from - 1);
    goTo(next ? { position: String(next) } : {});
  }

  /** @param {number} position */
  async function entryAfter(position) {
    return (await /** @type {Promise<{items: TimelineItem[]}>} */ (get("timeline", { after: position, limit: 1 })))
      .items[0];
  }

  async function describe() {
    const position = (captioned = world.position);
    const entry = position > 0 ? await entryAfter(position - 1).catch(() => undefined) : undefined;
    if (position === captioned)
      fill(caption, entry && `Entry ${entry.position}, ${inFull(entry.recordedAt)}. ${entry.text}`);
  }

  function update() {
    const replaying = world.replayTime !== null;
    fill(clock, `${{ live: "● LIVE", replay: "REPLAY", bundle: "BUNDLE", lost: "LOST" }[mode()]} ${inFull(now())}`);
    const earliest = Math.max(
      Date.parse(world.session.bundle?.from ?? world.session.since ?? world.session.now),
      Math.min(present() - REACH, now()),
    );
    // Whole steps back from the present, so that the slider's end is the present.
    slider.max = String(Math.floor(present() / 1000));
    slider.min = String(Number(slider.max) - Math.max(1, Math.floor((present() - earliest) / 60_000)) * 60);
    if (!slider.matches(":active")) slider.value = String((Date.parse(address().cursor.at ?? "") || now()) / 1000);
    slider.setAttribute("aria-valuetext", inFull(now()));
    play.disabled = forward.disabled = live.disabled = !replaying;
    caption.hidden = !replaying;
    if (replaying && captioned !== world.position) void describe();
  }

  fill(
    byId("timebar"),
    clock,
    may("audit")
      ? [slider, back, play, forward, live, typed, caption]
      : html("span", { class: "quiet" }, "Replay needs the audit scope."),
  );
  setInterval(() => mode() === "live" && update(), 1000);
  return { update };
}
