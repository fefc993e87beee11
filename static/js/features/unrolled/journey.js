// The best path through an arc of the open strip, all the way across the band: along U* below, up,
// and on along the copy of F*, until it finds an exit or a vertex that it has used.
import { traceIndexOf } from "../../player/trace-index.js";
import { graphsOf } from "../why/graphs.js";
import { ceilingOf, flippedPath } from "../why/witness.js";

/** @import { ComponentTrace } from "../../player/trace-index.js" */
/** @import { PlayerData } from "../../lib/types.js" */

/**
 * @typedef {object} Journey
 * @property {number[]} arcs From the tree's root to the landing.
 * @property {boolean[]} used By position, whether those arcs pass it before they leave U*.
 * @property {number} landing
 * @property {number} stop The position where it ends.
 * @property {boolean} escapes Whether that is an exit.
 */

/** @type {(data: PlayerData, work: ComponentTrace, arc: number) => Journey} */
export function journeyOf(data, work, arc) {
  const [{ prepared: graph }, { labels }] = [graphsOf(data), traceIndexOf(data)];
  const { before, after } = flippedPath(graph, labels, arc, () => true);
  const [flipped, ceiling] = [[...before, arc, ...after], ceilingOf(work)];
  const approach = ceiling.slice(0, ceiling.findIndex((it) => graph.head(it) === graph.tail(flipped[0])) + 1);
  const [passed, exits] = [new Set(graph.vertices(approach)), new Set(work.boundary?.exits.map(graph.tail))];
  const spots = graph.vertices(work.floor?.arcs ?? []);
  const used = spots.map((vertex) => passed.has(vertex));
  const landing = labels.last[arc].position;
  const stop = spots.findIndex((vertex, position) => position >= landing && (used[position] || exits.has(vertex)));
  return { arcs: [...approach, ...flipped], used, landing, stop, escapes: !used[stop] };
}
