// The questions that lead up to a step, read off the trace.
import { traceIndexOf } from "../../player/trace-index.js";
import { shuffled } from "./options.js";
import { pushQuestion } from "./pushes.js";
import { searchQuestions } from "./searches.js";
import { uselessQuestion } from "./useless.js";

/** @import { Moment, Player } from "../../player/player.js" */
/** @import { Mark } from "../../lib/types.js" */

/**
 * @typedef {object} Option
 * @property {string} text
 * @property {boolean} right
 * @property {number} [arc] What to click in the drawing for it.
 * @property {string} [why]
 */
/**
 * @typedef {object} Question
 * @property {string} id
 * @property {"turn" | "link" | "push" | "useless"} kind For "useless", any of the options may be right.
 * @property {Moment} at Where it is asked.
 * @property {Moment} reveal Where its answer shows.
 * @property {string} text
 * @property {Option[]} options In an order that tells nothing.
 * @property {string} answer The right option, in a sentence. For "useless", the card writes it.
 * @property {string} why
 * @property {Mark[]} marks What the question is about.
 */

/**
 * In their order. The first may be asked at the end of the step before.
 * @param {Player} player
 * @param {number} step
 * @returns {Question[]}
 */
export function questionsOf(player, step) {
  const traceIndex = traceIndexOf(player.data);
  const ask = player.data.scene.shots[step].moves ? searchQuestions : uselessQuestion;
  const inFlowChapter = player.data.trace.chapters[player.steps[step].chapter].kind === "max_flow";
  return (inFlowChapter ? pushQuestion(player, step) : ask(player, traceIndex, step)).map((it) => ({ ...it, options: shuffled(player, it.id, it.options) }));
}
