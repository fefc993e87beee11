// Each edit makes a new graph. One that changes the shape drops the embedding, and the drawing decides.
import { ROLES } from "./graph.js";

/** @import { Point } from "../lib/types.js" */
/** @import { Arc, Graph, Role, Vertex } from "./graph.js" */

/** Not s and t, which name terminals, nor l, which looks like 1. */
const LETTERS = "abcdefghijkmnopqruvwxyz";

/** @type {(graph: Graph, changes: Partial<Graph>) => Graph} */
export const reshaped = (graph, changes) => ({ ...graph, ...changes, embedding: null });

/** @param {Vertex[]} vertices */
const takenNames = (vertices) => new Set(vertices.flatMap(({ id, label }) => [String(id), label]));

/** @type {(graph: Graph, at: Point) => Graph} */
export function addVertex(graph, at) {
  const taken = takenNames(graph.vertices);
  let name = [...LETTERS].find((letter) => !taken.has(letter));
  for (let number = 1; !name; number++) if (!taken.has(`v${number}`)) name = `v${number}`;
  return reshaped(graph, { vertices: [...graph.vertices, { id: name, label: name, at }] });
}

/** For each bend, the share of its arc's length that comes before it. @param {Point[]} way With both ends. */
function sharesAlong(way) {
  let length = 0;
  const reached = way.slice(1).map(([x, y], i) => (length += Math.hypot(x - way[i][0], y - way[i][1])));
  return reached.map((far) => far / length || 0);
}

/**
 * A bend goes along the further the nearer it is, so that a curve stays a curve.
 * @type {(graph: Graph, vertex: number, at: Point) => Graph}
 */
export function moveVertex(graph, vertex, at) {
  const [dx, dy] = at.map((to, axis) => to - graph.vertices[vertex].at[axis]);
  const arcs = graph.arcs.map((arc) => {
    const { tail, head, points } = arc;
    if (!points || (tail !== vertex && head !== vertex)) return arc;
    const shares = sharesAlong([graph.vertices[tail].at, ...points, graph.vertices[head].at]);
    /** @type {(point: Point, bend: number) => Point} */
    const carried = ([x, y], bend) => {
      const pull = tail === head ? 1 : head === vertex ? shares[bend] : 1 - shares[bend];
      return [x + pull * dx, y + pull * dy];
    };
    return { ...arc, points: points.map(carried) };
  });
  return reshaped(graph, { vertices: graph.vertices.with(vertex, { ...graph.vertices[vertex], at }), arcs });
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
export const reversed = (arc) => ({ ...arc, tail: arc.head, head: arc.tail, points: arc.points?.toReversed() });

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
