// What happens in the step and why, shown and announced.
import { h } from "../lib/dom.js";

/** @import { Player } from "./player.js" */

/** All narration passes through `decorate`, which a glossary may replace to make terms buttons. */
export const prose = {
  /** @type {(text: string) => (Node | string)[]} */
  decorate: (text) => [text],
};

const SEARCHES = {
  floor: "The right-first walk for F*",
  ceiling: "The left-first search for U*",
  slice: "The right-first search",
};

/** The sentence for the step, or for its single move. @param {Player} player */
function sentence(player) {
  const step = player.steps[player.step];
  const event = player.move === null ? null : player.data.trace.events[step.start + player.move];
  if (event?.type !== "advance" && event?.type !== "retreat") return step;
  const arc = player.nameOf({ graph: "prepared", kind: "arc", index: event.arc });
  const side = event.search === "ceiling" ? "left" : "right";
  if (event.type === "retreat") {
    const why = "Nothing new lies beyond that arc, so this search never tries it again.";
    return { text: `${SEARCHES[event.search]} backs out of ${arc}.`, why, lemma: null };
  }
  const why =
    event.search === "floor"
      ? "It turns as far right as it can until it meets Q, and then keeps to Q."
      : `At each vertex it takes the ${side}most arc that it has not yet tried.`;
  return { text: `${SEARCHES[event.search]} takes ${arc}.`, why, lemma: null };
}

/** @param {Player} player */
export function narration(player) {
  const text = h("p", { class: "sentence" });
  const grounds = h("p", { class: "grounds" });
  const live = h("div", { "aria-live": "polite", "aria-atomic": true }, text, grounds);
  const refresh = () => {
    const { text: what, why, lemma } = sentence(player);
    text.replaceChildren(...prose.decorate(what));
    grounds.replaceChildren(...prose.decorate(why));
    if (lemma) grounds.append(" ", h("cite", { title: "Where the paper shows it" }, lemma));
  };
  player.on("step", refresh);
  refresh();
  // Its height is fixed, so that the drawing keeps still; a long text scrolls, by keyboard too.
  return h("div", { class: "narration", tabindex: 0, role: "group", "aria-label": "Narration" }, live);
}
