// Plane geometry on curves, which are flat lists of coordinates.

/** @import { Box, Curve, Point } from "../lib/types.js" */

/** @param {Curve} curve */
export function lengthOf(curve) {
  let length = 0;
  for (let i = 2; i < curve.length; i += 2) {
    length += Math.sqrt((curve[i] - curve[i - 2]) ** 2 + (curve[i + 1] - curve[i - 1]) ** 2);
  }
  return length;
}

/**
 * The point at a share of a curve's length, the unit direction there, and the index of the next bend.
 * @param {Curve} curve
 * @param {number} share
 */
export function along(curve, share) {
  let left = share * lengthOf(curve);
  for (let i = 2; ; i += 2) {
    const dx = curve[i] - curve[i - 2];
    const dy = curve[i + 1] - curve[i - 1];
    const length = Math.sqrt(dx * dx + dy * dy);
    if (left <= length || i + 2 >= curve.length) {
      const ux = length ? dx / length : 1;
      const uy = length ? dy / length : 0;
      return { x: curve[i - 2] + ux * left, y: curve[i - 1] + uy * left, ux, uy, next: i };
    }
    left -= length;
  }
}

/**
 * @param {Curve} curve
 * @param {number} share
 */
export function beginning(curve, share) {
  const { x, y, next } = along(curve, share);
  return [...curve.slice(0, next), x, y];
}

/** @param {Curve} curve */
export function backwards(curve) {
  const reverse = [];
  for (let i = curve.length - 2; i >= 0; i -= 2) reverse.push(curve[i], curve[i + 1]);
  return reverse;
}

/**
 * @param {Curve} curve
 * @param {Point} point
 */
export function distanceTo(curve, [x, y]) {
  let least = Infinity;
  for (let i = 2; i < curve.length; i += 2) {
    const dx = curve[i] - curve[i - 2];
    const dy = curve[i + 1] - curve[i - 1];
    const px = x - curve[i - 2];
    const py = y - curve[i - 1];
    const share = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy || 1)));
    least = Math.min(least, (px - share * dx) ** 2 + (py - share * dy) ** 2);
  }
  return Math.sqrt(least);
}

/**
 * The box around some curves. A point is a curve too.
 * @param {ArrayLike<number>[]} curves
 * @returns {Box}
 */
export function boxOf(curves) {
  if (!curves.length) return [0, 0, 1000, 1000];
  let left = Infinity;
  let bottom = Infinity;
  let right = -Infinity;
  let top = -Infinity;
  for (const curve of curves) {
    for (let i = 0; i < curve.length; i += 2) {
      left = Math.min(left, curve[i]);
      right = Math.max(right, curve[i]);
      bottom = Math.min(bottom, curve[i + 1]);
      top = Math.max(top, curve[i + 1]);
    }
  }
  return [left, bottom, right, top];
}
