// The graph as the stage draws it. This runs on each move of a drag, so it cannot ask the server.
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
const TURN = 2 * Math.PI;

/** Each point's distance to its nearest, by a sweep along a slant that few drawings line up across. @param {Point[]} points */
function rooms(points) {
  const room = points.map(() => MOST_ROOM);
  const far = points.map(([x, y]) => 0.8387 * x + 0.5446 * y);
  const order = [...points.keys()].sort((a, b) => far[a] - far[b]);
  order.forEach((one, place) => {
    for (const step of [-1, 1]) {
      for (let i = place + step; Math.abs(far[order[i]] - far[one]) < room[one]; i += step) {
        const [x, y] = points[order[i]];
        room[one] = Math.min(room[one], Math.hypot(x - points[one][0], y - points[one][1]));
      }
    }
  });
  return room;
}

/** @type {(graph: Graph, curves: Curve[]) => Bundle[]} Loops are in none. */
function bundlesOf({ arcs }, curves) {
  /** @type {Map<string, Bundle>} */
  const bundles = new Map();
  arcs.forEach(({ tail, head }, arc) => {
    if (tail === head) return;
    const upward = curves[arc].length === 4 ? "" : tail < head ? curves[arc] : backwards(curves[arc]);
    const key = `${Math.min(tail, head)} ${Math.max(tail, head)} ${upward}`;
    if (!bundles.get(key)?.arcs.push(arc)) bundles.set(key, { tail, head, way: curves[arc], arcs: [arc] });
  });
  return [...bundles.values()];
}

/** The direction in which a curve sets out. @param {Curve} curve */
const heading = ([x0, y0, x1, y1]) => Math.atan2(y1 - y0, x1 - x0);

/** @type {(headings: number[], own: number) => number} The angle from one heading to the nearest other. */
function angleBeside(headings, own) {
  const apart = (/** @type {number} */ other) => Math.PI - Math.abs(Math.PI - Math.abs(other - own));
  return headings.reduce((least, other) => (other === own ? least : Math.min(least, apart(other))), Math.PI);
}

/** @type {(way: Curve, width: number) => Curve} The way, arched so far to its left. */
function arched(way, width) {
  const pieces = way.length === 4 ? 10 : 2 * way.length;
  return Array.from({ length: pieces + 1 }, (_, i) => {
    const { x, y, ux, uy } = along(way, i / pieces);
    const off = (4 * width * i * (pieces - i)) / pieces ** 2;
    return [x - uy * off, y + ux * off];
  }).flat();
}

/** @type {(graph: Graph, bundle: Bundle, headings: number[][], curves: Curve[]) => void} */
function fanOut(graph, { tail, head, way, arcs }, headings, curves) {
  const free = Math.min(angleBeside(headings[tail], heading(way)), angleBeside(headings[head], heading(backwards(way))));
  const opening = Math.min(0.28 + 0.09 * arcs.length, 0.95, SHARE * free);
  const width = Math.min((lengthOf(way) * Math.tan(opening)) / 4, 20 * (arcs.length + 1)) * (way.length > 4 ? 0.4 : 1);
  // From right to left. Unless an embedding says otherwise, opposite arcs run counterclockwise.
  const rotation = graph.embedding?.rotation[tail];
  const against = (/** @type {number} */ arc) => graph.arcs[arc].tail !== tail;
  const place = new Map(arcs.map((arc) => [arc, rotation?.indexOf(arc) ?? Number(against(arc))]));
  arcs.sort((a, b) => Number(place.get(a)) - Number(place.get(b)));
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

/** @type {(graph: Graph) => EditedFigure} */
function newFigure(graph) {
  const { vertices, arcs, source, sink } = graph;
  const positions = vertices.map(({ at }) => toStage(graph, at));
  const room = rooms(positions);
  const curves = arcs.map(({ tail, head, points }) => {
    const curve = [...positions[tail]];
    for (const [x, y] of [...(points ?? []).map((point) => toStage(graph, point)), positions[head]]) {
      if (x !== curve.at(-2) || y !== curve.at(-1)) curve.push(x, y);
    }
    return curve.length > 2 ? curve : [...curve, ...curve];
  });

  const bundles = bundlesOf(graph, curves);
  const headings = vertices.map(() => /** @type {number[]} */ ([]));
  for (const { tail, head, way } of bundles) {
    headings[tail].push(heading(way));
    headings[head].push(heading(backwards(way)));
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
