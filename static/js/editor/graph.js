// The graph being edited, and its node-link JSON. Nothing here is ever changed in place.

/** @import { Id, Point } from "../lib/types.js" */

/** @typedef {number | string | null} Capacity Digits where a number would be rounded; null is unbounded. */
/** @typedef {{id: Id, label: string, at: Point}} Vertex In the user's own coordinates. */
/**
 * @typedef {object} Arc
 * @property {number} tail
 * @property {number} head
 * @property {Capacity} capacity
 * @property {Point[]} [points] The polyline between its ends.
 * @property {number[]} [bends] Which of the points have handles, once the curve has been edited. Only the editor knows them.
 * @property {string} [label]
 */
/** @typedef {"source" | "sink"} Role */
/**
 * @typedef {object} Graph
 * @property {Vertex[]} vertices
 * @property {Arc[]} arcs
 * @property {number | null} source
 * @property {number | null} sink
 * @property {{rotation: number[][], outer: unknown} | null} embedding Until an edit outdates it.
 * @property {boolean} geographic
 * @property {Frame} frame
 * @property {boolean} [autoLayout] Nobody has placed the vertices, so a change in the edge list may move them all.
 */
/**
 * The map to the stage's plane. It is fixed when a graph opens, so that no edit shifts the rest.
 * It holds halves, because the distance between two finite numbers need not be finite.
 * @typedef {{corner: Point, span: Point}} Frame
 */

const SIDE = 1000;

/** @type {Role[]} */
export const ROLES = ["source", "sink"];

/** @type {(points: Point[], geographic: boolean) => Frame} */
export function frameAround(points, geographic) {
  let [left, bottom, right, top] = points.length ? [Infinity, Infinity, -Infinity, -Infinity] : [0, 0, 0, 0];
  for (const [x, y] of points) {
    [left, right] = [Math.min(left, x / 2), Math.max(right, x / 2)];
    [bottom, top] = [Math.min(bottom, y / 2), Math.max(top, y / 2)];
  }
  const squeeze = geographic ? Math.max(Math.cos(((bottom + top) * Math.PI) / 180), 0.05) : 1;
  const extent = Math.max((right - left) * squeeze, top - bottom) || SIDE / 2;
  return { corner: [left, bottom], span: [extent / squeeze, extent] };
}

/** @type {(graph: Graph, point: Point) => Point} */
export function toStage({ frame: { corner, span } }, [x, y]) {
  return [((x / 2 - corner[0]) / span[0]) * SIDE, ((y / 2 - corner[1]) / span[1]) * SIDE];
}

/** @type {(graph: Graph, point: Point) => Point} */
export function fromStage({ frame: { corner, span } }, point) {
  const [x, y] = point.map((value, i) => {
    // Finer than anyone can aim, and yet short in a file.
    const digits = Math.ceil(6 - Math.log10(span[i]));
    const exact = ((value / SIDE) * span[i] + corner[i]) * 2;
    return digits >= 0 && digits <= 20 ? Number(exact.toFixed(digits)) : exact;
  });
  return [x, y];
}

/**
 * @param {any} json Node-link JSON as the server writes it, with coordinates.
 * @param {boolean} [autoLayout] Whether the server chose those coordinates.
 * @returns {Graph}
 */
export function fromNodeLink({ graph: about, nodes, edges }, autoLayout = false) {
  /** @type {Vertex[]} */
  const vertices = nodes.map((/** @type {any} */ { id, label, x, y }) => ({ id, label, at: [x, y] }));
  const index = new Map(vertices.map(({ id }, vertex) => [id, vertex]));
  /** @type {Arc[]} */
  const arcs = edges.map((/** @type {any} */ { source, target, ...rest }) => ({
    tail: index.get(source),
    head: index.get(target),
    ...rest,
  }));
  const rotation = nodes.map((/** @type {any} */ node) => node.rotation);
  const geographic = Boolean(about.geographic);
  return {
    vertices,
    arcs,
    source: index.get(about.source) ?? null,
    sink: index.get(about.sink) ?? null,
    embedding: rotation[0] ? { rotation, outer: about.outer } : null,
    geographic,
    ...(autoLayout && { autoLayout }),
    frame: frameAround([...vertices.map(({ at }) => at), ...arcs.flatMap(({ points }) => points ?? [])], geographic),
  };
}

export const emptyGraph = () => fromNodeLink({ graph: {}, nodes: [], edges: [] });

/** @param {Graph} graph */
export function toNodeLink({ vertices, arcs, source, sink, embedding, geographic }) {
  /** @param {number | null} vertex */
  const id = (vertex) => (vertex === null ? undefined : vertices[vertex].id);
  return {
    directed: true,
    multigraph: true,
    graph: { source: id(source), sink: id(sink), outer: embedding?.outer, geographic: geographic || undefined },
    nodes: vertices.map(({ id, label, at: [x, y] }, v) => ({ id, label, x, y, rotation: embedding?.rotation[v] })),
    edges: arcs.map(({ tail, head, ...rest }) => ({ source: id(tail), target: id(head), ...rest, bends: undefined })),
  };
}

/** The first terminal that is still to be chosen. @param {Graph} graph */
export const missingRole = (graph) => ROLES.find((role) => graph[role] === null);

/** @type {(graph: Graph, thing: {kind: "arc" | "vertex", index: number}) => string} */
export function nameOf({ vertices, arcs }, { kind, index }) {
  if (kind === "vertex") return vertices[index].label;
  return `${vertices[arcs[index].tail].label} → ${vertices[arcs[index].head].label}`;
}

/** What each vertex is called in a list: its label, and its id too where labels repeat. @param {Graph} graph */
export function uniqueNames({ vertices }) {
  const uses = new Map();
  for (const { label } of vertices) uses.set(label, (uses.get(label) ?? 0) + 1);
  return vertices.map(({ id, label }) => {
    if (label && uses.get(label) === 1) return label;
    let name = `${label} (${id})`;
    while (uses.has(name)) name += "′";
    uses.set(name, 1);
    return name;
  });
}

/** @param {Capacity} capacity */
export const capacityText = (capacity) => (capacity === null ? "∞" : String(capacity));

/**
 * @param {string} text
 * @returns {Capacity}
 */
export function parseCapacity(text) {
  if (/^(∞|inf|infinity)$/i.test(text)) return null;
  const fits = Number(text) < 1e300 && (Number(text) >= 1e-300 || !/^[^e]*[1-9]/i.test(text));
  if (!/^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) || !fits) {
    throw new Error(`“${text}” is not a capacity. Write a number from 0 up, such as 2 or 0.5, or inf.`);
  }
  return /^\d+$/.test(text) && !Number.isSafeInteger(+text) ? text : Number(text);
}
