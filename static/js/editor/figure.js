// The graph as the stage draws it. This runs on each move of a drag, so it cannot ask the server.
import { pause } from "../lib/slices.js";
import { along, backwards, lengthOf } from "../stage/curves.js";
import { toStage } from "./graph.js";

/** @import { NamedFigure } from "../stage/projection.js" */
/** @import { Curve, Point } from "../lib/types.js" */
/** @import { Graph } from "./graph.js" */

/** @typedef {{tail: number, head: number, way: Curve, arcs: number[]}} Bundle Arcs that take the very same way. */
/** @typedef {NamedFigure & {bundles: Bundle[]}} EditedFigure */

const MOST_ROOM = 250;
const LONGEST_LOOP = 85;
/** How much of the angle to its neighbour a bundle may take. */
const SHARE = 0.36;
const MOST_OPENED_AT_ONCE = 10_000;
const TURN = 2 * Math.PI;

/** Each point's distance to its nearest, by a sweep along a slant that few drawings line up across. @param {Point[]} points */
function rooms(points) {
  const slanted = points.map((point) => 0.8387 * point[0] + 0.5446 * point[1]);
  const order = [...points.keys()].sort((a, b) => slanted[a] - slanted[b]);
  const [far, xs, ys] = [order.map((it) => slanted[it]), order.map((it) => points[it][0]), order.map((it) => points[it][1])].map((it) => new Float64Array(it));
  const room = points.map(() => MOST_ROOM);
  for (let place = 0; place < order.length; place++) {
    let least = MOST_ROOM ** 2;
    for (let step = -1; step <= 1; step += 2) {
      for (let i = place + step; i >= 0 && i < order.length && (far[i] - far[place]) ** 2 < least; i += step) {
        least = Math.min(least, (xs[i] - xs[place]) ** 2 + (ys[i] - ys[place]) ** 2);
      }
    }
    room[order[place]] = Math.sqrt(least);
  }
  return room;
}

/** @type {(graph: Graph, curves: Curve[]) => Bundle[]} Loops are in none. */
function bundlesOf({ vertices, arcs }, curves) {
  /** @type {Map<string | number, Bundle>} */
  const bundles = new Map();
  arcs.forEach(({ tail, head }, arc) => {
    if (tail === head) return;
    const pair = Math.min(tail, head) * vertices.length + Math.max(tail, head);
    const key = curves[arc].length === 4 ? pair : `${pair} ${tail < head ? curves[arc] : backwards(curves[arc])}`;
    if (!bundles.get(key)?.arcs.push(arc)) bundles.set(key, { tail, head, way: curves[arc], arcs: [arc] });
  });
  return [...bundles.values()];
}

/** The direction in which a curve sets out. @param {Curve} curve */
const heading = (curve) => Math.atan2(curve[3] - curve[1], curve[2] - curve[0]);
/** The direction in which it sets out from its other end. @param {Curve} curve */
const headingBack = (curve) => Math.atan2(curve[curve.length - 3] - curve[curve.length - 1], curve[curve.length - 4] - curve[curve.length - 2]);

/** @type {(headings: number[], own: number) => number} The angle from one heading to the nearest other. */
function angleBeside(headings, own) {
  const apart = (/** @type {number} */ other) => Math.PI - Math.abs(Math.PI - Math.abs(other - own));
  return headings.reduce((least, other) => (other === own ? least : Math.min(least, apart(other))), Math.PI);
}

/** @type {(way: Curve, width: number) => Curve} The way, arched so far to its left. */
function arched(way, width) {
  const pieces = way.length === 4 ? 10 : 2 * way.length;
  const lane = [];
  for (let i = 0; i <= pieces; i++) {
    const { x, y, ux, uy } = along(way, i / pieces);
    const off = (4 * width * i * (pieces - i)) / pieces ** 2;
    lane.push(x - uy * off, y + ux * off);
  }
  return lane;
}

/** @type {(graph: Graph, bundle: Bundle, headings: number[][], curves: Curve[]) => void} */
function fanOut(graph, { tail, head, way, arcs }, headings, curves) {
  const free = Math.min(angleBeside(headings[tail], heading(way)), angleBeside(headings[head], headingBack(way)));
  const opening = Math.min(0.28 + 0.09 * arcs.length, 0.95, SHARE * free);
  const width = Math.min((lengthOf(way) * Math.tan(opening)) / 4, 20 * (arcs.length + 1)) * (way.length > 4 ? 0.4 : 1);
  // From right to left. Unless an embedding says otherwise, opposite arcs run counterclockwise.
  const rotation = graph.embedding?.rotation[tail];
  const against = (/** @type {number} */ arc) => graph.arcs[arc].tail !== tail;
  const place = (/** @type {number} */ arc) => rotation?.indexOf(arc) ?? Number(against(arc));
  arcs.sort((a, b) => place(a) - place(b));
  arcs.forEach((arc, rank) => {
    const lane = arched(way, (width * (2 * rank - arcs.length + 1)) / (arcs.length - 0.3));
    curves[arc] = against(arc) ? backwards(lane) : lane;
  });
}

/** @type {(centre: Point, room: number, headings: number[], count: number) => Curve[]} Loops, in the widest gap. */
function petals([x, y], room, headings, count) {
  const sorted = headings.length ? headings.toSorted((a, b) => a - b) : [-Math.PI / 2];
  const gaps = sorted.map((angle, i) => [angle, (sorted[i + 1] ?? sorted[0] + TURN) - angle]);
  const [begin, gap] = gaps.reduce((widest, next) => (next[1] > widest[1] ? next : widest));
  const [sector, length] = [gap / count, Math.min(0.62 * room, LONGEST_LOOP)];
  return Array.from({ length: count }, (_, petal) =>
    Array.from({ length: 17 }, (_, i) => {
      const sweep = i / 8 - 1;
      const angle = begin + (petal + 0.5) * sector + sweep * Math.min(0.38 * sector, 0.85);
      const far = length * Math.cos((sweep * Math.PI) / 2) ** 0.6;
      return [x + far * Math.cos(angle), y + far * Math.sin(angle)];
    }).flat(),
  );
}

/** The canvas and the bends both ask for the present graph's figure. @type {{graph: Graph, figure: EditedFigure} | null} */
let latest = null;

/** @type {(graph: Graph) => EditedFigure} */
export function figureOf(graph) {
  if (latest?.graph !== graph) latest = { graph, figure: newFigure(graph) };
  return latest.figure;
}

/** Makes a large graph's figure in a task of its own, so that opening the graph does not freeze the page. @param {Graph} graph */
export async function prepareFigure(graph) {
  if (graph.arcs.length <= MOST_OPENED_AT_ONCE) return;
  await pause();
  figureOf(graph);
  await pause();
}

/** @type {(graph: Graph) => EditedFigure} */
function newFigure(graph) {
  const { vertices, arcs, source, sink } = graph;
  const positions = vertices.map(({ at }) => toStage(graph, at));
  const room = rooms(positions);
  const curves = arcs.map(({ tail, head, points }) => {
    if (!points) return positions[tail].concat(positions[head]);
    const curve = [...positions[tail]];
    for (const [x, y] of [...points.map((point) => toStage(graph, point)), positions[head]]) {
      if (x !== curve.at(-2) || y !== curve.at(-1)) curve.push(x, y);
    }
    return curve.length > 2 ? curve : [...curve, ...curve];
  });

  const bundles = bundlesOf(graph, curves);
  const headings = vertices.map(() => /** @type {number[]} */ ([]));
  for (const { tail, head, way } of bundles) {
    headings[tail].push(heading(way));
    headings[head].push(headingBack(way));
  }
  for (const bundle of bundles) if (bundle.arcs.length > 1) fanOut(graph, bundle, headings, curves);

  /** @type {Map<number, number[]>} */
  const loops = new Map();
  arcs.forEach(({ tail, head }, arc) => {
    if (tail === head && curves[arc].length <= 6 && !loops.get(tail)?.push(arc)) loops.set(tail, [arc]);
  });
  for (const [vertex, own] of loops) {
    petals(positions[vertex], room[vertex], headings[vertex], own.length).forEach((petal, i) => (curves[own[i]] = petal));
  }
  const names = vertices.map(({ label }) => label);
  return { positions, room, ends: arcs.map(({ tail, head }) => [tail, head]), curves, names, source, sink, bundles };
}
