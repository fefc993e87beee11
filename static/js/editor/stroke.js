// Turns a freehand stroke into the shape of an arc.
import { along, distanceTo, lengthOf } from "../stage/curves.js";
import { between, distance, fitKnots, smoothThrough } from "./spline.js";

/** @import { Point } from "../lib/types.js" */
/** @import { Shape } from "./spline.js" */

/** In pixels: how much a hand shakes, how closely the arc follows it, and how near a vertex a stroke says nothing of its course. */
const TREMOR = 8;
const TOLERANCE = 4.5;
const NEAR_VERTEX = 18;
const STEP = 4;
/** A stroke that bows by less than this share of its length was meant to be straight. */
const BOW = 0.06;
const MOST_BENDS = 14;

/** Evenly spaced points of a polyline, with its tremor averaged out. @type {(way: Point[], step: number) => Point[]} */
function steadied(way, step) {
  const curve = way.flat();
  const pieces = Math.max(4, Math.min(240, Math.round(lengthOf(curve) / step)));
  let points = Array.from({ length: pieces + 1 }, (_, i) => {
    const { x, y } = along(curve, i / pieces);
    return /** @type {Point} */ ([x, y]);
  });
  for (let round = 0; round < 8; round++) {
    points = points.map((point, i, all) => (i % pieces ? between(point, between(all[i - 1], all[i + 1], 0.5), 0.6) : point));
  }
  return points;
}

/**
 * @param {Point[]} stroke Where the pointer has been, on the stage's plane.
 * @param {[Point, Point]} ends The arc's tail and head.
 * @param {Point[]} others The other vertices. A slight bow around one of them is meant.
 * @param {number} scale Pixels per unit.
 * @returns {Shape | null} Null for a straight arc.
 */
export function shapeOfStroke(stroke, [tail, head], others, scale) {
  // The hand is judged by its own line, since it begins and ends a little beside the vertices.
  const line = [...stroke[0], ...stroke[stroke.length - 1]];
  const bow = stroke.reduce((most, point) => Math.max(most, distanceTo(line, point)), 0);
  const blocked = others.some((other) => distanceTo([...tail, ...head], other) * scale < NEAR_VERTEX);
  if (bow * scale < TREMOR || (bow < BOW * distance(tail, head) && !blocked)) return null;

  const first = stroke.findIndex((point) => distance(point, tail) * scale > NEAR_VERTEX);
  const last = stroke.findLastIndex((point) => distance(point, head) * scale > NEAR_VERTEX);
  if (first < 0 || last < first) return null;
  const way = steadied([tail, ...stroke.slice(first, last + 1), head], STEP / scale);
  const knots = fitKnots(way, TOLERANCE / scale, MOST_BENDS);
  return knots.length > 2 ? smoothThrough(knots.map((knot) => way[knot])) : null;
}
