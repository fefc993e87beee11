// What the rulers and the note pick out: the labels of the arc pointed at, or else of the step's own.
import { h } from "../../lib/dom.js";
import { traceIndexOf, settled } from "../../player/trace-index.js";
import { journeyOf } from "./journey.js";

/** @import { Player } from "../../player/player.js" */
/** @import { ComponentTrace } from "../../player/trace-index.js" */
/** @import { Journey } from "./journey.js" */

/** @typedef {{first?: number, last?: number, journey?: Journey}} Lean A journey tells the verdict, so it waits for it. */

const FLIPPED = ["forward_flipped", "hump_exit", "backward_flipped"];
/** @type {Record<string, string>} By the kind of step. */
const NOTES = {
  ceiling: "U* keeps as far left as it can, which here is upwards.",
  humps: "Each arch is a hump. A path that goes over it leaves the floor under it unused.",
  open_strip: "The open strip fills the band. A path that climbs right across it is a flipped path.",
  ceiling_arcs: "A ceiling arc never gets across. It falls back behind the place where it left.",
};
const USUAL_NOTE = "The same floor twice: below with all that is on its left, and above with all that is on its right.";

/** @type {(player: Player, work: ComponentTrace) => Lean} */
export function leanOf(player, work) {
  const { labels, verdicts } = traceIndexOf(player.data);
  /** @type {(arc: number) => Lean} */
  const known = (arc) => {
    const [first, last] = [labels.first[arc], labels.last[arc]].map((flood) =>
      flood?.component === work.number && flood.step <= settled(player) ? flood.position : undefined,
    );
    const decided = last !== undefined && FLIPPED.includes(verdicts[arc].reason) && verdicts[arc].step <= settled(player);
    return { first, last, journey: decided ? journeyOf(player.data, work, arc) : undefined };
  };
  for (const thing of [player.hovered, player.selection]) {
    const lean = thing?.kind === "arc" ? known(player.locate(thing)[0]) : {};
    if (lean.first !== undefined) return lean;
  }
  const event = player.data.trace.events[player.steps[player.step].start];
  if (event?.type === "label") return { [event.label]: event.position };
  if (event?.type !== "verdict" || !FLIPPED.includes(event.reason)) return {};
  return known(event.arcs[0] ?? event.tree_arcs[0]);
}

/** @type {(journey: Journey, forward: boolean) => string} */
function outcome({ landing, stop, escapes }, forward) {
  if (forward) return `It lands past all that it has used, and walks on to the exit at ${stop}.`;
  if (escapes) return `But it went over this hump, so the floor is free as far as the exit at ${stop}.`;
  if (stop === landing) return `It lands at ${stop}, which it has already used.`;
  return `This hump has no exit ahead, so it runs into ${stop}, which it has already used.`;
}

/**
 * What the rulers show, in words.
 * @param {Lean} lean
 * @param {string} kind That of the step.
 */
export function leanSentence({ first, last, journey }, kind) {
  const [below, above] = [h("b", { class: "s-first" }, `first ${first}`), h("b", { class: "s-last" }, `last ${last}`)];
  if (first === undefined) {
    return last === undefined ? [NOTES[kind] ?? USUAL_NOTE] : [above, ": the latest place above where a path can land."];
  }
  if (last === undefined) return [below, ": to get here, a path has used the floor up to there, except under the humps."];
  const lean = first < last ? [below, " < ", above, ": it leans forward."] : [below, " ≥ ", above, ": it leans back."];
  return journey ? [...lean, ` ${outcome(journey, first < last)}`] : lean;
}
