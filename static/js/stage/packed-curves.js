// A figure's curves in typed arrays, with their boxes. Passes over all arcs of a large figure read these.
import { boxOf } from "./curves.js";

/** @import { Box, Curve, Figure } from "../lib/types.js" */

export class PackedCurves {
  /** @param {Curve[]} curves */
  constructor(curves) {
    /** Where each curve begins among the coordinates, and where the last one ends. */
    const starts = (this.starts = new Int32Array(curves.length + 1));
    for (let arc = 0; arc < curves.length; arc++) starts[arc + 1] = starts[arc] + curves[arc].length;
    const coordinates = (this.coordinates = new Float64Array(starts[curves.length]));
    for (let arc = 0; arc < curves.length; arc++) {
      const curve = curves[arc];
      for (let i = 0; i < curve.length; i++) coordinates[starts[arc] + i] = curve[i];
    }
    /** Four numbers for each curve, as in a Box. */
    this.boxes = new Float64Array(4 * curves.length);
    this.lengths = new Float64Array(curves.length);
    for (let arc = 0; arc < curves.length; arc++) this.#measure(arc);
  }

  /** @param {number} arc */
  #measure(arc) {
    const { coordinates, starts, boxes } = this;
    const start = starts[arc];
    let left = coordinates[start];
    let bottom = coordinates[start + 1];
    let right = left;
    let top = bottom;
    let length = 0;
    for (let i = start + 2; i < starts[arc + 1]; i += 2) {
      const x = coordinates[i];
      const y = coordinates[i + 1];
      left = Math.min(left, x);
      right = Math.max(right, x);
      bottom = Math.min(bottom, y);
      top = Math.max(top, y);
      length += Math.sqrt((x - coordinates[i - 2]) ** 2 + (y - coordinates[i - 1]) ** 2);
    }
    boxes[4 * arc] = left;
    boxes[4 * arc + 1] = bottom;
    boxes[4 * arc + 2] = right;
    boxes[4 * arc + 3] = top;
    this.lengths[arc] = length;
  }

  /** Whether an arc's box meets another box. @type {(arc: number, box: Box) => boolean} */
  meets(arc, box) {
    const { boxes } = this;
    return boxes[4 * arc + 2] >= box[0] && boxes[4 * arc] <= box[2] && boxes[4 * arc + 3] >= box[1] && boxes[4 * arc + 1] <= box[3];
  }

  /** The box around some arcs. @type {(arcs: number[]) => Box} */
  boxAround(arcs) {
    const corners = new Float64Array(4 * arcs.length);
    for (let i = 0; i < corners.length; i++) corners[i] = this.boxes[4 * arcs[i >> 2] + (i & 3)];
    return boxOf([corners]);
  }
}

/** @type {WeakMap<Curve[], PackedCurves>} */
const known = new WeakMap();

/** @param {Pick<Figure, "curves">} figure */
export function packedCurves({ curves }) {
  const packed = known.get(curves) ?? new PackedCurves(curves);
  known.set(curves, packed);
  return packed;
}

/** The box around all of a figure. @param {Figure} figure */
export function wholeBox(figure) {
  return boxOf(figure.curves.length ? [packedCurves(figure).boxes, boxOf(figure.positions)] : figure.positions);
}

/** @type {WeakMap<Curve[], number>} */
const knownLengths = new WeakMap();
/** Of more arcs, an even sample is sorted. */
const MOST_SORTED = 10_000;

/**
 * The median length of a figure's arcs, but for those that lie folded in a vertex.
 * @param {Figure} figure
 */
export function typicalLength(figure) {
  const knownLength = knownLengths.get(figure.curves);
  if (knownLength) return knownLength;
  const all = packedCurves(figure).lengths;
  // The golden ratio keeps the sample from falling in step with a pattern in the arcs.
  const sample = all.length <= MOST_SORTED ? all : new Float64Array(MOST_SORTED).map((_, i) => all[Math.floor(((i * 0.6180339887) % 1) * all.length)]);
  const lengths = sample.filter(Boolean).sort();
  // Above the middle, since up to half the arcs of a prepared network are those of small rings.
  const typical = lengths[Math.floor(lengths.length * 0.7)] ?? 200;
  knownLengths.set(figure.curves, typical);
  return typical;
}
