// Where a drawing is not plane. As for the server, touching counts, and loops and fanned arcs do not.
import { distanceTo } from "../stage/curves.js";

/** @import { Point } from "../lib/types.js" */
/** @import { EditedFigure } from "./figure.js" */

/** @typedef {{a: Point, b: Point, from: number, to: number, left: number, right: number}} Segment `from` and `to` name its ends. */

/** More are no help, and a tangle has millions. */
export const MOST_CROSSINGS = 100;
/** The search gives up after so many pairs, as at a vertex of huge degree. The server's word then counts. */
const MOST_PAIRS = 3e6;
const TOUCH = 1e-9;

/** @type {(a: Point, b: Point, from: number, to: number) => Segment} */
export function segment(a, b, from, to) {
  return { a, b, from, to, left: Math.min(a[0], b[0]), right: Math.max(a[0], b[0]) };
}

/** @type {(line: Segment, point: Point) => number} */
const side = ({ a, b }, [x, y]) => (b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0]);

/** @type {(one: Segment, other: Segment) => Point | null} An end of one on the other, unless they share it. */
function touching(one, { a, b, from, to }) {
  /** @type {(point: Point, name: number) => boolean} */
  const lies = (point, name) => name !== from && name !== to && distanceTo([a[0], a[1], b[0], b[1]], point) < TOUCH;
  return lies(one.a, one.from) ? one.a : lies(one.b, one.to) ? one.b : null;
}

/** @type {(one: Segment, other: Segment) => Point | null} */
export function meeting(one, other) {
  const { a, b } = other;
  if (Math.min(a[1], b[1]) - TOUCH > Math.max(one.a[1], one.b[1])) return null;
  if (Math.max(a[1], b[1]) + TOUCH < Math.min(one.a[1], one.b[1])) return null;
  const touch = touching(one, other) ?? touching(other, one);
  const [before, after] = [side(one, a), side(one, b)];
  if (touch || before * after >= 0 || side(other, one.a) * side(other, one.b) >= 0) return touch;
  const share = before / (before - after);
  return [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];
}

/** The pieces of every bundle, and each vertex as a piece of no length. @param {EditedFigure} figure */
export function segmentsOf({ positions, bundles }) {
  const segments = positions.map((point, vertex) => segment(point, point, vertex, vertex));
  let bends = positions.length;
  for (const { tail, head, way } of bundles) {
    for (let i = 2, from = tail; i < way.length; i += 2) {
      const to = i + 2 === way.length ? head : bends++;
      segments.push(segment([way[i - 2], way[i - 1]], [way[i], way[i + 1]], from, to));
      from = to;
    }
  }
  return segments;
}

/** @type {(figure: EditedFigure) => Point[]} */
export function crossingsOf(figure) {
  const segments = segmentsOf(figure).sort((one, other) => one.left - other.left);
  /** @type {Map<string, Point>} */
  const found = new Map();
  let pairs = 0;
  // Most pairs are told apart by these alone.
  const [lefts, bottoms, tops] = [0, 0, 0].map(() => new Float64Array(segments.length));
  segments.forEach(({ a, b, left }, i) => {
    lefts[i] = left;
    bottoms[i] = Math.min(a[1], b[1]) - TOUCH;
    tops[i] = Math.max(a[1], b[1]);
  });
  for (let i = 0; i < segments.length; i++) {
    const right = segments[i].right + TOUCH;
    for (let j = i + 1; j < segments.length && lefts[j] <= right; j++) {
      if (found.size === MOST_CROSSINGS || pairs++ > MOST_PAIRS) return [...found.values()];
      const point = bottoms[j] <= tops[i] && bottoms[i] <= tops[j] && meeting(segments[i], segments[j]);
      if (point) found.set(point.map((value) => Math.round(value * 1e4)).join(), point);
    }
  }
  return [...found.values()];
}
