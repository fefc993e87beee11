// A scrubber whose track is parted into chapters.
import { h, svg } from "../lib/dom.js";
import { Track } from "./track.js";

/** @import { Player } from "./player.js" */

/** A chapter's start is notched only if it is this share of the track from the last notch. */
const LEAST_GAP = 0.008;

/** @param {Player} player */
export function timeline(player) {
  // The slider serves keyboards and screen readers. Its steps lie evenly, so it is not shown.
  const slider = h("input", { type: "range", "aria-label": "Step" });
  const done = svg("rect", { class: "done", height: "100%" });
  const notches = svg("g");
  const thumb = svg("circle", { class: "thumb", cy: "50%" });
  const whole = svg("rect", { width: "100%", height: "100%", rx: 3 });
  const bar = svg("svg", { class: "track", "aria-hidden": true }, whole, done, notches, thumb);
  const tip = h("span", { class: "tip", "aria-hidden": true });
  const chapter = h("p", { class: "eyebrow" });
  const counter = h("span", { class: "counter" });
  const scrubber = h("div", { class: "scrubber" }, chapter, bar, slider, tip);
  let track = new Track([], 0, 0);

  /** @param {number} step */
  const chapterOf = (step) => player.data.trace.chapters[player.steps[step].chapter].title;

  const refresh = () => {
    slider.value = String(player.step);
    slider.ariaValueText = `Step ${player.step} of ${player.steps.length - 1}, ${chapterOf(player.step)}`;
    const far = `${100 * track.shareOf(player.step)}%`;
    done.setAttribute("width", far);
    thumb.setAttribute("cx", far);
    counter.textContent = `${player.step} / ${player.last}`;
    // In predict mode, how long a search goes on would give its answers away.
    const total = player.hold ? "" : ` of ${player.frame.moves}`;
    const move = player.move === null ? "" : ` · move ${player.move + 1}${total}`;
    chapter.textContent = chapterOf(player.step) + move;
  };
  const lay = () => {
    track = new Track(player.data.trace.chapters.map(({ start }) => start), player.first, player.last);
    [slider.min, slider.max] = [String(player.first), String(player.last)];
    counter.style.width = `${2 * slider.max.length + 2}ch`;
    notches.replaceChildren();
    let latest = 0;
    for (const share of track.borders) {
      if (share < latest + LEAST_GAP) continue;
      notches.append(svg("rect", { class: "notch", x: `${100 * share}%`, width: 3, height: "100%" }));
      latest = share;
    }
    refresh();
  };
  /** @param {number} step */
  const scrub = (step) => {
    if (player.settings.playing) player.set({ playing: false });
    if (step !== player.step || player.move !== null) player.go(step);
  };
  /** @param {PointerEvent} event */
  const point = ({ clientX, pointerId }) => {
    const { left, width } = whole.getBoundingClientRect();
    const step = track.stepAt((clientX - left) / width);
    tip.textContent = `${step} · ${chapterOf(step)}`;
    tip.style.setProperty("--at", `${100 * track.shareOf(step)}%`);
    if (scrubber.hasPointerCapture(pointerId)) scrub(step);
  };
  slider.addEventListener("input", () => scrub(slider.valueAsNumber));
  scrubber.addEventListener("pointermove", point);
  scrubber.addEventListener("pointerdown", (event) => {
    if (event.button) return;
    scrubber.setPointerCapture(event.pointerId);
    point(event);
  });
  player.on("load", lay);
  player.on("step", refresh);
  lay();
  return h("div", { class: "timeline" }, scrubber, counter);
}
