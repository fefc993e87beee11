// Which steps a deck holds. The page and the command refuse the same requests, in the same words.

/** @import { PlayerData } from "../../lib/types.js" */

/** @typedef {{first: number, last: number} | {chapter: number} | "key"} Selection Chapters count from 1. */

const MOST_SLIDES = 200;
/** Every slide may draw every arc. A deck with more arcs than this in all takes minutes, and fills many megabytes. */
const MOST_ARCS = 500_000;

/** A request that the user can mend. */
export class DeckError extends Error {}

/** @type {(data: PlayerData, selection: Selection) => number[]} */
export function selectedSteps({ trace: { steps, chapters } }, selection) {
  const numbers = [...steps.keys()];
  if (selection === "key") return numbers.filter((number) => steps[number].key_step);
  if ("chapter" in selection) {
    const own = numbers.filter((number) => steps[number].chapter === selection.chapter - 1);
    if (!own.length) throw new DeckError(`There is no chapter ${selection.chapter}: this run has the chapters 1 to ${chapters.length}.`);
    const eventful = own.filter((number) => !steps[number].idle);
    return eventful.length ? eventful : own;
  }
  const { first, last } = selection;
  const all = `this run has the steps 0 to ${steps.length - 1}`;
  if (Number.isNaN(first + last)) throw new DeckError(`Give the first and the last step: ${all}.`);
  for (const end of [first, last]) if (!steps[end]) throw new DeckError(`There is no step ${end}: ${all}.`);
  if (first > last) throw new DeckError(`The first step, ${first}, comes after the last one, ${last}. Swap them.`);
  return numbers.slice(first, last + 1);
}

/** The selected steps, unless they are too many. @type {(data: PlayerData, selection: Selection) => number[]} */
export function deckSteps(data, selection) {
  const steps = selectedSteps(data, selection);
  const arcs = Math.max(data.input.edges.length, data.prepared?.edges.length ?? 0);
  const most = Math.max(1, Math.min(MOST_SLIDES, Math.floor(MOST_ARCS / arcs)));
  if (steps.length <= most) return steps;
  const deck = most < MOST_SLIDES ? `a deck of a network with ${arcs} arcs` : "a deck";
  throw new DeckError(`That would be ${steps.length} slides, but ${deck} holds at most ${most}. Choose a shorter range of steps.`);
}
