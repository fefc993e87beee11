// Each edit makes a new graph. One that changes the shape drops the embedding, and the drawing decides.
import { fromStage, ROLES, toStage } from "./graph.js";
import { distance, lengthsAlong } from "./spline.js";

/** @import { Point } from "../lib/types.js" */
/** @import { Arc, Graph, Role, Vertex } from "./graph.js" */

/** Not s and t, which name terminals, nor l, which looks like 1. */
const LETTERS = "abcdefghijkmnopqruvwxyz";

/** @type {(graph: Graph, changes: Partial<Graph>) => Graph} */
export const reshaped = (graph, changes) => ({ ...graph, ...changes, embedding: null });

/** For a change that the next computed layout would undo. @type {(graph: Graph, changes: Partial<Graph>) => Graph} */
export const placedByHand = (graph, changes) => reshaped(graph, { ...changes, autoLayout: false });

/** @param {Vertex[]} vertices */
const takenNames = (vertices) => new Set(vertices.flatMap(({ id, label }) => [String(id), label]));

/** @type {(graph: Graph, at: Point) => Graph} */
export function addVertex(graph, at) {
  const taken = takenNames(graph.vertices);
  let name = [...LETTERS].find((letter) => !taken.has(letter));
  for (let number = 1; !name; number++) if (!taken.has(`v${number}`)) name = `v${number}`;
  return placedByHand(graph, { vertices: [...graph.vertices, { id: name, label: name, at }] });
}

/**
 * Where the points of a curve go when its last one moves. A shallow curve turns and stretches as a whole, and so keeps
 * its shape. One that goes a long way round would swing across the drawing, so its points only follow by their nearness.
 * @type {(way: Point[], to: Point) => Point[]}
 */
function following(way, to) {
  const [start, end, lengths] = [way[0], way[way.length - 1], lengthsAlong(way)];
  const [length, chord] = [lengths[way.length - 1], distance(start, end)];
  const stiffness = Math.max(0, Math.min(1, (chord / length - 0.6) / 0.25)) || 0;
  const [dx, dy, ux, uy] = [to[0] - end[0], to[1] - end[1], (end[0] - start[0]) / chord ** 2, (end[1] - start[1]) / chord ** 2];
  return way.map(([x, y], i) => {
    const [px, py] = [x - start[0], y - start[1]];
    const pull = (1 - stiffness) * (lengths[i] / length || 0) + (stiffness && stiffness * (px * ux + py * uy));
    const swing = stiffness && stiffness * (py * ux - px * uy);
    return [x + pull * dx - swing * dy, y + pull * dy + swing * dx];
  });
}

/** @type {(graph: Graph, vertex: number, at: Point) => Graph} */
export function moveVertex(graph, vertex, at) {
  /** @param {Point} point */
  const staged = (point) => toStage(graph, point);
  const from = graph.vertices[vertex].at;
  /** @type {(arc: Arc) => Arc} */
  const withHeadMoved = (arc) => {
    const way = [graph.vertices[arc.tail].at, ...(arc.points ?? []), from].map(staged);
    return { ...arc, points: following(way, staged(at)).slice(1, -1).map((point) => fromStage(graph, point)) };
  };
  const arcs = graph.arcs.map((arc) => {
    const { tail, head, points } = arc;
    if (!points || (tail !== vertex && head !== vertex)) return arc;
    if (tail === head) return { ...arc, points: points.map(([x, y]) => /** @type {Point} */ ([x + at[0] - from[0], y + at[1] - from[1]])) };
    return head === vertex ? withHeadMoved(arc) : reversed(withHeadMoved(reversed(arc)));
  });
  return placedByHand(graph, { vertices: graph.vertices.with(vertex, { ...graph.vertices[vertex], at }), arcs });
}

/**
 * A vertex called s or t becomes that terminal, if there is none yet.
 * @type {(graph: Graph, vertex: number) => Graph}
 */
export function withRoleByName(graph, vertex) {
  const role = ROLES[["s", "t"].indexOf(graph.vertices[vertex].label)];
  const free = role && graph[role] === null && graph.source !== vertex && graph.sink !== vertex;
  return free ? setTerminal(graph, role, vertex) : graph;
}

/** @type {(graph: Graph, vertex: number, label: string) => Graph} */
export function renameVertex(graph, vertex, label) {
  const [old, others] = [graph.vertices[vertex], graph.vertices.toSpliced(vertex, 1)];
  if (!label) throw new Error("A vertex needs a name.");
  if (others.some((other) => other.label === label)) throw new Error(`Another vertex is called “${label}”.`);
  // An id that was only ever the name follows it. Any other may mean something to its owner.
  const id = old.id === old.label && !takenNames(others).has(label) ? label : old.id;
  return withRoleByName({ ...graph, vertices: graph.vertices.with(vertex, { ...old, id, label }) }, vertex);
}

/** @type {(graph: Graph, vertex: number) => Graph} */
export function deleteVertex(graph, vertex) {
  /** @param {number} other */
  const shifted = (other) => (other > vertex ? other - 1 : other);
  const [source, sink] = [graph.source, graph.sink].map((it) => (it === null || it === vertex ? null : shifted(it)));
  const arcs = graph.arcs
    .filter(({ tail, head }) => tail !== vertex && head !== vertex)
    .map((arc) => ({ ...arc, tail: shifted(arc.tail), head: shifted(arc.head) }));
  return reshaped(graph, { vertices: graph.vertices.toSpliced(vertex, 1), arcs, source, sink });
}

/**
 * A vertex that was the other terminal trades places.
 * @type {(graph: Graph, role: Role, vertex: number | null) => Graph}
 */
export function setTerminal(graph, role, vertex) {
  const other = role === "source" ? "sink" : "source";
  const traded = vertex !== null && graph[other] === vertex;
  return { ...graph, [role]: vertex, [other]: traded ? graph[role] : graph[other] };
}

/** @type {(graph: Graph, tail: number, head: number) => Graph} */
export const addArc = (graph, tail, head) => reshaped(graph, { arcs: [...graph.arcs, { tail, head, capacity: 1 }] });

/** @type {(arc: Arc) => Arc} */
export function reversed(arc) {
  const { tail, head, points, bends } = arc;
  const mirrored = bends?.map((bend) => Number(points?.length) - 1 - bend).reverse();
  return { ...arc, tail: head, head: tail, points: points?.toReversed(), bends: mirrored };
}

/** @type {(graph: Graph, arc: number) => Graph} */
export const reverseArc = (graph, arc) => reshaped(graph, { arcs: graph.arcs.with(arc, reversed(graph.arcs[arc])) });

/** @type {(graph: Graph, arc: number) => Graph} */
export const deleteArc = (graph, arc) => reshaped(graph, { arcs: graph.arcs.toSpliced(arc, 1) });

/** @type {(graph: Graph, arc: number, capacity: Arc["capacity"]) => Graph} */
export function setCapacity(graph, arc, capacity) {
  return { ...graph, arcs: graph.arcs.with(arc, { ...graph.arcs[arc], capacity }) };
}

/**
 * Whether two lists have the same arcs between the same vertices.
 * @type {(one: Arc[], other: Arc[]) => boolean}
 */
export function sameEnds(one, other) {
  return one.length === other.length && one.every(({ tail, head }, i) => tail === other[i].tail && head === other[i].head);
}
