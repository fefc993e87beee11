// The part of a graph inside a rectangle, with a source and a sink that suit it.
import { Digraph } from "../features/why/digraph.js";
import { figureOf } from "./figure.js";
import { fromNodeLink, toNodeLink, toStage } from "./graph.js";

/** @import { Box } from "../lib/types.js" */
/** @import { Arc, Graph } from "./graph.js" */

/** Each candidate for a terminal costs one search of the graph. */
const MOST_CANDIDATES = 30;

/** The arcs with both ends in the box, which is on the stage's plane. @type {(graph: Graph, box: Box) => Arc[]} */
export function arcsInside(graph, [left, bottom, right, top]) {
  const inside = graph.vertices.map(({ at }) => {
    const [x, y] = toStage(graph, at);
    return left <= x && x <= right && bottom <= y && y <= top;
  });
  return graph.arcs.filter(({ tail, head }) => inside[tail] && inside[head]);
}

/** Only these arcs and their ends. A terminal that is not among them is left open. @type {(graph: Graph, arcs: Arc[]) => Graph} */
function subgraph(graph, arcs) {
  const kept = [...new Set(arcs.flatMap(({ tail, head }) => [tail, head]))].sort((one, other) => one - other);
  const number = new Map(kept.map((vertex, index) => [vertex, index]));
  const part = {
    ...graph,
    vertices: kept.map((vertex) => graph.vertices[vertex]),
    arcs: arcs.map((arc) => ({ ...arc, tail: Number(number.get(arc.tail)), head: Number(number.get(arc.head)) })),
    source: number.get(graph.source ?? -1) ?? null,
    sink: number.get(graph.sink ?? -1) ?? null,
    embedding: null,
  };
  // With a frame of its own, the part fills the stage.
  return { ...part, frame: fromNodeLink(toNodeLink(part)).frame };
}

/** @type {(items: number[], score: (item: number) => number) => number | null} The first with the highest score. */
function best(items, score) {
  const scores = items.map(score);
  return items[scores.indexOf(scores.reduce((most, it) => Math.max(most, it), -Infinity))] ?? null;
}

/**
 * Fills in missing terminals so that paths cross much of the graph: a source on the left that reaches
 * many vertices, and the sink that is farthest from it among those.
 * @type {(graph: Graph) => Graph}
 */
function withTerminals(graph) {
  const digraph = new Digraph(figureOf(graph), graph.arcs.length);
  const spots = digraph.figure.positions;
  /** The other vertices that one leads to, or that lead to it. @type {(start: number, direction: "on" | "back") => number[]} */
  const reached = (start, direction) => digraph.spread(start, direction, () => true).vertices.slice(1);
  /** @type {(start: number, direction: "on" | "back") => number | null} */
  const farthest = (start, direction) =>
    best(reached(start, direction), (it) => Math.hypot(spots[it][0] - spots[start][0], spots[it][1] - spots[start][1]));
  let { source, sink } = graph;
  if (source === null && sink !== null) source = farthest(sink, "back");
  else if (source !== null && sink === null) sink = farthest(source, "on");
  if (source !== null && sink !== null) return { ...graph, source, sink };

  // A terminal that is left with no way to any other vertex is replaced too.
  const fromLeft = [...new Set(graph.arcs.flatMap(({ tail, head }) => (tail === head ? [] : [tail])))];
  fromLeft.sort((one, other) => spots[one][0] - spots[other][0]);
  const stride = Math.ceil(fromLeft.length / MOST_CANDIDATES);
  const candidates = fromLeft.filter((_, place) => place % stride === 0);
  const reach = candidates.map((vertex) => reached(vertex, "on").length);
  source = candidates.find((_, place) => reach[place] >= 0.8 * Math.max(...reach)) ?? null;
  return { ...graph, source, sink: source === null ? null : farthest(source, "on") };
}

/** @type {(graph: Graph, box: Box) => Graph} */
export const cropped = (graph, box) => withTerminals(subgraph(graph, arcsInside(graph, box)));
