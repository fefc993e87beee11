// Which steps one press of an arrow key stops at. Steps keep their numbers, whichever are passed over.

/** @import { Trace } from "../lib/types.js" */

/** @typedef {"chapter" | "key" | "step" | "move"} Grain */

/** A run with more steps than this, idle ones aside, opens at the grain of key steps. */
const LONG_RUN = 60;

/**
 * The steps that a grain stops at, in order. The ends of the range always count.
 * @param {Trace} trace
 * @param {Grain} grain
 * @param {{first: number, last: number}} range
 */
export function stopsOf({ steps }, grain, { first, last }) {
  const stops = [first];
  for (let number = first + 1; number <= last; number++) {
    const { idle, key_step: key, chapter } = steps[number];
    const opensChapter = chapter !== steps[stops[stops.length - 1]].chapter;
    const wanted = { chapter: opensChapter, key, step: true, move: true }[grain];
    if ((wanted && !idle) || number === last) stops.push(number);
  }
  return stops;
}

/**
 * Someone who chose a range of steps, as an embed may, wants all of them.
 * @param {Trace} trace
 * @param {{first: number, last: number}} range
 * @returns {Grain}
 */
export function defaultGrain(trace, range) {
  const whole = range.first === 0 && range.last === trace.steps.length - 1;
  return whole && stopsOf(trace, "step", range).length > LONG_RUN ? "key" : "step";
}
