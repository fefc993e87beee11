// What only looks like touching: an arc that runs through a vertex's disc, and discs that overlap.
// Discs have their size in pixels, so the answer depends on the zoom.
import { distanceTo } from "../stage/curves.js";
import { packedCurves, typicalLength } from "../stage/packed-curves.js";
import { Projection } from "../stage/projection.js";
import { SIZES } from "../stage/sizes.js";
import { distance } from "./spline.js";

/** @import { Box, Point } from "../lib/types.js" */
/** @import { NamedFigure } from "../stage/projection.js" */
/** @import { View } from "../stage/view.js" */

/** @typedef {{vertex: number, at: Point, radius: number}} Touch The radius is the disc's, in pixels. */

/** In pixels. A narrower gap is filled by the widths of the lines. */
const LEAST_GAP = 2;

/**
 * The vertices that something else touches. In a large graph vertices are specks, and only true crossings count.
 * @type {(figure: NamedFigure, view: View) => Touch[]}
 */
export function touchesOf(figure, view) {
  const { positions, curves, ends } = figure;
  if (positions.length > SIZES.fewVertices || !view.width) return [];
  const projection = new Projection(figure, view, typicalLength(figure), 1);
  const discs = positions.map((at, vertex) => ({ vertex, at, radius: Math.max(projection.radius(vertex), SIZES.keptDot) }));
  const packed = packedCurves(figure);
  /** @type {Touch[]} */
  const touches = [];
  for (const disc of discs) {
    const { vertex, at } = disc;
    const reach = (disc.radius + LEAST_GAP) / view.scale;
    /** @param {Touch} other */
    const overlaps = (other) => other !== disc && distance(at, other.at) < reach + other.radius / view.scale;
    /** @type {Box} */
    const near = [at[0] - reach, at[1] - reach, at[0] + reach, at[1] + reach];
    /** @type {(curve: number[], arc: number) => boolean} */
    const passes = (curve, arc) => packed.meets(arc, near) && !ends[arc].includes(vertex) && distanceTo(curve, at) < reach;
    // Two discs that overlap are one fault.
    if (!touches.some(overlaps) && (discs.some(overlaps) || curves.some(passes))) touches.push(disc);
  }
  return touches;
}
