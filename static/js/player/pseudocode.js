// The algorithm in a page, with the step's line marked. A click on a line goes to its next use.
import { h } from "../lib/dom.js";
import { reveal } from "./panel.js";

/** @import { Player } from "./player.js" */
/** @import { Slots } from "./slots.js" */

/**
 * Each line has the kinds of step that it stands for, or that it only leads to (">kind").
 * @type {Record<string, [depth: number, text: string, ...kinds: string[]][]>}
 */
const CODE = {
  Prepare: [
    [0, "take a plane graph with s and t", "given", "not_planar"],
    [0, "set aside loops, arcs into s or out of t", "set_aside"],
    [0, "find each face’s distance in the dual", "outer_face", "potential"],
    [0, "reverse the clockwise cycles", "reversal"],
    [0, "bring each degree down to three", "new_source", "paths", "rings", "prepared"],
  ],
  Decide: [
    [0, "off every s,t-walk: useless", "trim"],
    [0, "find the strong components", "components"],
    [0, "between components: useful", "between"],
    [0, "for each component, with boundary Q:", "boundary"],
    [1, "if s is outside it, Outside; else Inside", ">q1", ">tree"],
    [0, "return the verdicts", "verdicts"],
  ],
  Outside: [
    [0, "Q1, first entrance to last exit: useful", "q1"],
    [0, "Q2, the rest of Q: useless", "q2"],
    [0, "Slice from the floor Q1", ">strip"],
  ],
  Slice: [
    [0, "for each arc that leaves the floor:", "strip"],
    [1, "search right-first; if it meets", ">forward", ">up_cross", ">backward"],
    [2, "the floor, later on: useful, slice", "forward"],
    [2, "the ceiling: useful, slice", "up_cross"],
    [2, "neither: back out for good", "backward"],
    [0, "inside a minimal strip: useless", "finish"],
  ],
  Inside: [
    [0, "replace the source’s side by a tree", "tree"],
    [0, "F* ← right-first, then along Q: useful", "floor"],
    [0, "U* ← left-first to the end of F*", "ceiling"],
    [0, "Slice the humps between F* and U*", "humps"],
    [0, "the rest is the open strip", "open_strip"],
    [1, "flood first, walking U* forwards", "first"],
    [1, "flood last, walking F* backwards", "last"],
    [1, "no last: useless", "ceiling_arcs"],
    [1, "set its strong components apart", "open_components"],
    [1, "first < last: useful", "forward_flipped"],
    [1, "lands in a hump before an exit: useful", "hump_exit"],
    [1, "any other arc: useless", "backward_flipped"],
    [1, "each component: Outside, or cut off", "cut_off"],
  ],
  "Back to your graph": [
    [0, "decide the graph as given", "answer"],
    [0, "compare with the prepared network", "differences"],
    [0, "compare with plain reachability", "reachability"],
    [0, "drop the useless arcs", "simplified"],
    [0, "find the maximum flow", "flow"],
  ],
};

/** @param {string} text */
function coloured(text) {
  return text.split(/(useful|useless|F\*|U\*|Q1|Outside|Inside|Slice)/).map((word, i) => {
    const style = { useful: "useful", useless: "useless", "F*": "floor", Q1: "floor", "U*": "ceiling" }[word];
    return i % 2 ? h("b", { class: style && `s-${style}` }, word) : word;
  });
}

/** @type {(player: Player, slots: Slots) => void} */
export function install(player, { panel }) {
  const body = panel.add("code", "Code");
  body.classList.add("pseudocode");
  /** @type {(kinds: string[], after: number) => number} */
  const use = (kinds, after) =>
    player.steps.findIndex(({ kind }, i) => i > after && i <= player.last && kinds.includes(kind));
  /** @type {{button: HTMLElement, kinds: string[]}[]} */
  const lines = [];
  for (const [name, rows] of Object.entries(CODE)) {
    const list = h("ol");
    for (const [depth, text, ...own] of rows) {
      const kinds = own.map((kind) => kind.replace(">", ""));
      const onclick = () => {
        const next = use(kinds, player.step);
        const step = next < 0 ? use(kinds, player.first - 1) : next;
        if (step >= 0) player.go(step);
      };
      const button = h("button", { type: "button", class: `depth-${depth}`, onclick }, coloured(text));
      button.dataset.kinds = own.join(" ");
      lines.push({ button, kinds });
      list.append(h("li", {}, button));
    }
    body.append(h("h2", { class: "eyebrow" }, name), list);
  }

  const markUnused = () => {
    for (const { button, kinds } of lines) {
      const unused = use(kinds, player.first - 1) < 0;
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
