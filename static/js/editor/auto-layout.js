// A typed graph whose vertices nobody has placed takes its layout from the server, after each change of its shape.
import { frameAround, toNodeLink } from "./graph.js";

/** @import { Point } from "../lib/types.js" */
/** @import { Graph } from "./graph.js" */

/** Equal for two graphs that the same layout suits. @param {Graph} graph */
export const layoutKey = ({ vertices, arcs }) => `${vertices.length}:${arcs.map(({ tail, head }) => [tail, head].sort()).sort().join(" ")}`;

/** The graph as node-link JSON with no drawing, so that the server makes one. @param {Graph} graph */
export function withoutDrawing(graph) {
  const { graph: { source, sink }, nodes, edges, ...kind } = toNodeLink(graph);
  return { ...kind, graph: { source, sink }, nodes: nodes.map(({ id }) => ({ id })), edges: edges.map(({ source, target }) => ({ source, target })) };
}

/**
 * The graph with straight arcs, and its vertices where a layout has them. One that the layout lacks stays.
 * @type {(graph: Graph, layout: {nodes: {id: unknown, x: number, y: number}[]}) => Graph}
 */
export function withLayout(graph, { nodes }) {
  const spots = new Map(nodes.map(({ id, x, y }) => [id, /** @type {Point} */ ([x, y])]));
  const vertices = graph.vertices.map((vertex) => ({ ...vertex, at: spots.get(vertex.id) ?? vertex.at }));
  const arcs = graph.arcs.map((arc) => (arc.points ? { ...arc, points: undefined, bends: undefined } : arc));
  return { ...graph, vertices, arcs, embedding: null, geographic: false, frame: frameAround([...spots.values()], false) };
}
