// The chapters, with the steps of the current one.
import { h } from "../lib/dom.js";
import { reveal } from "./panel.js";

/** @import { Player } from "./player.js" */
/** @import { Slots } from "./slots.js" */

/** A long chapter lists one page of its steps. */
const PAGE = 40;

/** @type {(player: Player, slots: Slots) => void} */
export function install(player, { panel }) {
  const body = panel.add("contents", "Contents", { inOpening: true });
  body.classList.add("contents");
  const steps = h("ol");
  /** @type {Map<number, HTMLElement>} */
  let chapters = new Map();
  let listed = -1;

  /** @type {(step: number, text: string) => HTMLElement} */
  const entry = (step, text) => {
    const number = h("span", { class: "number" }, step);
    const onclick = () => player.go(step);
    return h("li", {}, h("button", { type: "button", onclick }, h("span", {}, text), number));
  };

  const refresh = () => {
    if (panel.current !== "contents") return;
    const all = player.data.trace.chapters;
    /** @param {number} chapter */
    const extent = (chapter) => [
      Math.max(all[chapter].start, player.first),
      Math.min(all[chapter + 1]?.start ?? Infinity, player.last + 1),
    ];
    if (!chapters.size) {
      all.forEach(({ title }, i) => {
        const [start, end] = extent(i);
        if (start < end) chapters.set(i, entry(start, title));
      });
      body.replaceChildren(h("ol", {}, [...chapters.values()]));
    }
    const { chapter } = player.steps[player.step];
    const [start, end] = extent(chapter);
    const page = player.step - ((player.step - start) % PAGE);
    if (page !== listed) {
      const shown = player.steps.slice(page, Math.min(end, page + PAGE));
      steps.replaceChildren(...shown.map(({ text }, i) => entry(page + i, text)));
      chapters.get(chapter)?.append(steps);
      listed = page;
    }
    const current = steps.children[player.step - page].children[0];
    steps.querySelector("[aria-current]")?.removeAttribute("aria-current");
    current.setAttribute("aria-current", "step");
    reveal(body, current);
  };
  player.on("load", () => ([chapters, listed] = [new Map(), -1]));
  player.on("step", refresh);
  panel.on("change", refresh);
}
