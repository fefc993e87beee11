// The smooth curve through some points, and the few points that a given curve needs.
import { distanceTo } from "../stage/curves.js";

/** @import { Point } from "../lib/types.js" */

/**
 * A polyline with both its ends, and the indices of its knots: the ends, and the bends between them.
 * @typedef {{way: Point[], knots: number[]}} Shape
 */

/** The straight pieces between two knots of a smooth curve. */
export const PIECES = 14;

/** @type {(one: Point, other: Point) => number} */
export const distance = (one, other) => Math.hypot(other[0] - one[0], other[1] - one[1]);

/** @type {(from: Point, to: Point, share: number) => Point} */
export const between = (from, to, share) => [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];

/** How far along a polyline each of its points is. @param {Point[]} way */
export function lengthsAlong(way) {
  let length = 0;
  return way.map((point, i) => (length += i && distance(way[i - 1], point)));
}

/** @type {(from: number, to: number) => number} The shorter turn from one direction to another. */
const turn = (from, to) => Math.atan2(Math.sin(to - from), Math.cos(to - from));

/**
 * A cubic curve from each point to the next, with no corner between them. Through three points it is nearly a circle.
 * @param {Point[]} points
 * @returns {Point[][]} Each span, with both its ends.
 */
export function spansThrough(points, pieces = PIECES) {
  const lengths = points.slice(1).map((point, i) => distance(points[i], point));
  const chords = points.slice(1).map(([x, y], i) => Math.atan2(y - points[i][1], x - points[i][0]));
  const last = chords.length - 1;
  /** At an inner point, the curve heads between its two chords, and nearer to the shorter. @param {number} i */
  const heading = (i) => {
    const [before, after] = [Math.sqrt(lengths[i - 1]), Math.sqrt(lengths[i])];
    return chords[i - 1] + turn(chords[i - 1], chords[i]) * (before / (before + after) || 0);
  };
  return chords.map((chord, i) => {
    const [leaving, arriving] = [i > 0 ? turn(chord, heading(i)) : null, i < last ? turn(chord, heading(i + 1)) : null];
    /** A short span next door shortens the arm, or a long span would swing wide. @type {(from: Point, angle: number, beside: number, sign: number) => Point} */
    const control = ([x, y], angle, beside, sign) => {
      const arm = sign * Math.min(lengths[i] / Math.max(1.5, 3 * Math.cos(angle / 2) ** 2), beside);
      return [x + arm * Math.cos(chord + angle), y + arm * Math.sin(chord + angle)];
    };
    // At an end of the whole curve, a span mirrors its other end.
    const [from, to] = [points[i], points[i + 1]];
    const first = control(from, leaving ?? -(arriving ?? 0), lengths[i - 1] ?? lengths[i + 1] ?? Infinity, 1);
    const second = control(to, arriving ?? -(leaving ?? 0), lengths[i + 1] ?? lengths[i - 1] ?? Infinity, -1);
    return Array.from({ length: pieces + 1 }, (_, piece) => {
      const t = piece / pieces;
      const middle = between(first, second, t);
      return between(between(between(from, first, t), middle, t), between(middle, between(second, to, t), t), t);
    });
  });
}

/** @type {(spans: Point[][]) => Shape} */
export function joined(spans) {
  const [way, knots] = [[spans[0][0]], [0]];
  for (const span of spans) {
    for (const point of span.slice(1)) way.push(point);
    knots.push(way.length - 1);
  }
  return { way, knots };
}

/** @type {(shape: Shape) => Point[][]} */
export const spansOf = ({ way, knots }) => knots.slice(1).map((knot, i) => way.slice(knots[i], knot + 1));

/** @type {(points: Point[]) => Shape} */
export const smoothThrough = (points) => (points.length > 2 ? joined(spansThrough(points)) : { way: points, knots: [0, 1] });

/** The same polyline, in pieces of at most this share of its length. @type {(way: Point[], share: number) => Point[]} */
export function subdivided(way, share) {
  const longest = share * lengthsAlong(way)[way.length - 1];
  return way.flatMap((point, i) => {
    const pieces = i ? Math.ceil(distance(way[i - 1], point) / longest) || 1 : 1;
    return [...Array.from({ length: pieces - 1 }, (_, piece) => between(way[i - 1], point, (piece + 1) / pieces)), point];
  });
}

/** The point of a shape that is furthest from the smooth curve through its knots, and the sum of all squared distances. @param {Shape} shape */
export function worstFit({ way, knots }) {
  let [index, error, total] = [-1, 0, 0];
  spansThrough(knots.map((knot) => way[knot])).forEach((span, i) => {
    const curve = span.flat();
    for (let at = knots[i] + 1; at < knots[i + 1]; at++) {
      const off = distanceTo(curve, way[at]);
      total += off * off;
      if (off > error) [index, error] = [at, off];
    }
  });
  return { index, error, total };
}

/** Slides each bend along the polyline to where it fits better, so that fewer are needed. @type {(way: Point[], knots: number[]) => number[]} */
function settled(way, knots) {
  let least = worstFit({ way, knots }).total;
  for (const share of [0.3, -0.3, 0.1, -0.1]) {
    for (let i = 1; i < knots.length - 1; i++) {
      const step = Math.round(Math.abs(share) * (knots[i + Math.sign(share)] - knots[i]));
      const tried = knots.with(i, knots[i] + step);
      const total = step ? worstFit({ way, knots: tried }).total : least;
      if (total < least) [knots, least] = [tried, total];
    }
  }
  return knots;
}

/**
 * Few knots whose smooth curve stays within `tolerance` of a polyline, or as near as `mostBends` allow.
 * @type {(way: Point[], tolerance: number, mostBends: number) => number[]}
 */
export function fitKnots(way, tolerance, mostBends) {
  let knots = [0, way.length - 1];
  while (knots.length < mostBends + 2) {
    const { index, error } = worstFit({ way, knots });
    if (error <= tolerance) break;
    knots = settled(way, [...knots, index].sort((a, b) => a - b));
  }
  // A knot that was chosen early may have become needless.
  for (let i = knots.length - 2; i > 0; i--) {
    const fewer = settled(way, knots.toSpliced(i, 1));
    if (worstFit({ way, knots: fewer }).error <= tolerance) knots = fewer;
  }
  return knots;
}
