// Alike arcs or vertices merge into paths of up to 256, so that a step rewrites only a few of them.

/** @import { Appearance } from "./appearance.js" */
/** @import { Projection } from "./projection.js" */

/** @typedef {{number: number, arcs: number[], lines: string, heads: string}} Batch */

const BATCH_BITS = 8;

/** Parts some arcs or vertices, which come in increasing order, by their batch. @param {number[]} items */
export function batches(items) {
  const parts = [];
  for (let start = 0, end = 0; start < items.length; start = end) {
    const number = items[start] >> BATCH_BITS;
    while (end < items.length && items[end] >> BATCH_BITS === number) end++;
    parts.push({ number, items: items.slice(start, end) });
  }
  return parts;
}

/** @type {WeakMap<Projection, Map<string, Batch>>} The latest batch of each style, visibility and number. */
const written = new WeakMap();

/**
 * For each style, the batches of its arcs that are in sight, by their visibility.
 * @type {(projection: Projection, appearance: Appearance) => Map<string, Batch[][]>}
 */
export function arcBatches(projection, { styles, arcs }) {
  /** @type {Map<string, number[][]>} */
  const groups = new Map();
  for (let arc = 0; arc < styles.length; arc++) {
    if (!arcs[arc] || !projection.seesArc(arc)) continue;
    let levels = groups.get(styles[arc]);
    if (!levels) groups.set(styles[arc], (levels = [[], [], []]));
    levels[arcs[arc]].push(arc);
  }
  const known = written.get(projection) ?? new Map();
  written.set(projection, known);
  /** @type {(key: string, number: number, members: number[]) => Batch} */
  const batchOf = (key, number, members) => {
    const old = known.get(key);
    if (old?.arcs.length === members.length && members.every((arc, i) => arc === old.arcs[i])) return old;
    const batch = { number, arcs: members, lines: projection.lines(members), heads: projection.heads(members) };
    known.set(key, batch);
    return batch;
  };
  /** @type {(style: string, levels: number[][]) => Batch[][]} */
  const batched = (style, levels) =>
    levels.map((members, level) => batches(members).map(({ number, items }) => batchOf(`${style} ${level} ${number}`, number, items)));
  return new Map([...groups].map(([style, levels]) => [style, batched(style, levels)]));
}
