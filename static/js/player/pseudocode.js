// The algorithm in a page, with the step's line marked. A click on a line goes to its next use.
import { h } from "../lib/dom.js";
import { reveal } from "./panel.js";

/** @import { Player } from "./player.js" */
/** @import { Slots } from "./slots.js" */

/** @param {string} text */
function coloured(text) {
  return text.split(/(useful|useless|F\*|U\*|Q1|Outside|Inside|Slice)/).map((word, i) => {
    const style = { useful: "useful", useless: "useless", "F*": "floor", Q1: "floor", "U*": "ceiling" }[word];
    return i % 2 ? h("b", { class: style && `s-${style}` }, word) : word;
  });
}

/** @type {(player: Player, slots: Slots) => void} */
export function install(player, { panel }) {
  const body = panel.add("code", "Code", { inOpening: true });
  body.classList.add("pseudocode");
  /** @type {(kinds: string[], after: number) => number} */
  const use = (kinds, after) =>
    player.steps.findIndex(({ kind }, i) => i > after && i <= player.last && kinds.includes(kind));
  body.append(h("p", { class: "pseudocode-key" }, h("i", {}, "Italic lines"), " are not needed in this run."));
  /** @type {{button: HTMLElement, kinds: string[]}[]} */
  const lines = [];
  for (const [name, rows] of player.data.pseudocode) {
    const list = h("ol");
    for (const { text, kinds: own, leads_to } of rows) {
      const [kinds, depth] = [[...own, ...leads_to], text.search(/\S/) / 2];
      const onclick = () => {
        const next = use(kinds, player.step);
        const step = next < 0 ? use(kinds, player.first - 1) : next;
        if (step >= 0) player.go(step);
      };
      const button = h("button", { type: "button", class: `depth-${depth}`, onclick }, coloured(text.trim()));
      button.dataset.kinds = own.join(" ");
      lines.push({ button, kinds });
      list.append(h("li", {}, button));
    }
    body.append(h("h2", { class: "eyebrow" }, name), list);
  }

  const markUnused = () => {
    const used = new Set(player.steps.slice(player.first, player.last + 1).map(({ kind }) => kind));
    for (const { button, kinds } of lines) {
      const unused = !kinds.some((kind) => used.has(kind));
      button.classList.toggle("unused", unused);
      button.title = unused ? "This run never comes here" : "Go to its next use";
    }
  };
  const refresh = () => {
    if (panel.current !== "code") return;
    const line = body.querySelector(`[data-kinds~="${player.steps[player.step].kind}"]`);
    const before = body.querySelector("[aria-current]");
    if (line === before) return;
    before?.removeAttribute("aria-current");
    line?.setAttribute("aria-current", "step");
    if (line) reveal(body, line);
  };
  player.on("load", markUnused);
  player.on("step", refresh);
  panel.on("change", refresh);
  markUnused();
}
