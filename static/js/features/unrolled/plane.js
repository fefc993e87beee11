// Whether a drawing of a cut is plane. With the frame in place, it is when each face is a simple
// counterclockwise polygon.

/** @import { Point } from "../../lib/types.js" */

/** Positive if c is on the left of the way from a to b. @type {(a: Point, b: Point, c: Point) => number} */
export const turn = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

/** @param {Point[]} corners */
function isSimple(corners) {
  const sides = corners
    .map((from, i) => {
      const to = corners[(i + 1) % corners.length];
      return { from, to, left: Math.min(from[0], to[0]), right: Math.max(from[0], to[0]) };
    })
    .sort((a, b) => a.left - b.left);
  return sides.every(({ from: a, to: b, right }, i) => {
    for (let k = i + 1; k < sides.length && sides[k].left <= right; k++) {
      const { from: c, to: d } = sides[k];
      if (turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0) return false;
    }
    return true;
  });
}

/** @type {(faces: number[][], points: Point[]) => boolean} */
export function isPlane(faces, points) {
  return faces.every((face) => {
    const corners = face.map((node) => points[node]);
    const area = corners.reduce((sum, corner, i) => sum + turn(corners[0], corners.at(i - 1) ?? corner, corner), 0);
    return area > 0 && isSimple(corners);
  });
}
