// What happens in the step and why, shown and announced.
import { h } from "../lib/dom.js";

/** @import { Player } from "./player.js" */

/** All narration passes through `decorate`, which a glossary may replace to make terms buttons, and likewise `cite`. */
export const prose = {
  /** @type {(text: string) => (Node | string)[]} */
  decorate: (text) => [text],
  /** @type {(lemma: string, proof: string) => Node} */
  cite: (lemma) => h("cite", {}, `(${lemma} of the paper)`),
};

/** The words for the step, or for its single move. @param {Player} player */
export function sentence({ data: { scene }, steps, step, move }) {
  if (move === null) return steps[step];
  const [text, reason] = scene.shots[step].move_words[move];
  return { ...steps[step], text, why: scene.move_reasons[reason], lemma: null };
}

/** @param {Player} player */
export function narration(player) {
  const text = h("p", { class: "sentence" });
  const grounds = h("p", { class: "grounds" });
  const live = h("div", { "aria-live": "polite", "aria-atomic": true }, text, grounds);
  const refresh = () => {
    const { text: what, why, lemma, proof } = sentence(player);
    text.replaceChildren(...prose.decorate(what));
    grounds.replaceChildren(...prose.decorate(why));
    if (lemma && proof) grounds.append(" ", prose.cite(lemma, proof));
  };
  player.on("step", refresh);
  refresh();
  // Its height is fixed, so that the drawing keeps still; a long text scrolls, by keyboard too.
  return h("div", { class: "narration", tabindex: 0, role: "group", "aria-label": "Narration" }, live);
}
