// A figure's arcs as one typed array. Arc i has the darts 2i, at its tail, and 2i + 1, at its head.

/** @import { Figure } from "../lib/types.js" */

/** @type {WeakMap<Figure, {ends: Int32Array, isolated: number[]}>} */
const knownDarts = new WeakMap();

/** The vertex at each dart, and the vertices that have none. @param {Figure} figure */
export function dartsOf(figure) {
  let known = knownDarts.get(figure);
  if (!known) {
    const [ends, reached] = [new Int32Array(2 * figure.ends.length), new Uint8Array(figure.positions.length)];
    for (let dart = 0; dart < ends.length; dart++) reached[(ends[dart] = figure.ends[dart >> 1][dart & 1])] = 1;
    knownDarts.set(figure, (known = { ends, isolated: [] }));
    for (let vertex = reached.indexOf(0); vertex >= 0; vertex = reached.indexOf(0, vertex + 1)) known.isolated.push(vertex);
  }
  return known;
}
