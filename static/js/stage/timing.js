// How long marks take to enter, and in what order.

/** @import { Mark } from "../lib/types.js" */

/** The share of the time in which a slicing path grows. Only then does its strip part. */
const GROWING = 0.7;
/** A longer path takes longer to grow, up to this many times the usual. */
const SLOWEST = 2;

/** @type {(since: number, duration: number, now: number) => number} */
export function eased(since, duration, now) {
  const share = duration ? Math.max(0, Math.min(1, (now - since) / duration)) : 1;
  return share * share * (3 - 2 * share);
}

export class MarkAnimation {
  #marks;
  #since = performance.now();
  #growing;
  #duration;

  /**
   * @param {Mark[]} marks Those with `enter` do so.
   * @param {number} duration The usual one, in ms.
   */
  constructor(marks, duration) {
    const entering = duration ? marks.filter((mark) => mark.enter) : [];
    const longest = entering.reduce((most, { enter, items }) => Math.max(most, enter?.startsWith("grow") ? items.length : 0), 0);
    this.#marks = new Set(entering);
    this.#growing = entering.some((mark) => mark.enter === "part") ? GROWING : 1;
    this.#duration = entering.length && (duration * Math.min(SLOWEST, 0.9 + 0.1 * longest)) / this.#growing;
  }

  /** @param {number} now */
  isOver(now) {
    return !this.#duration || now >= this.#since + this.#duration;
  }

  /**
   * How far each mark has entered, from 0 to 1.
   * @param {number} now
   */
  progress(now) {
    const growth = this.#duration * this.#growing;
    const grown = eased(this.#since, growth, now);
    const parted = eased(this.#since + growth, this.#duration - growth, now);
    return (/** @type {Mark} */ mark) => (this.#marks.has(mark) ? (mark.enter === "part" ? parted : grown) : 1);
  }
}
