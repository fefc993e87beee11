// Makes a crossing-free drawing of a cut handsome. Arcs pull taut and resist bending, and the sides
// of a face push each other away. Nothing moves by half the gap before it, so nothing comes to cross.

/** @import { Point } from "../../lib/types.js" */
/** @import { Cut } from "./cut.js" */
/** @import { Goals } from "./tutte.js" */

const MOST_ROUNDS = 150;
/** Pairs of a node and a segment, over all rounds. A huge band stays as Tutte drew it. */
const BUDGET = 4e6;
const [TENSION, STIFFNESS, PUSH, MOMENTUM] = [0.05, 0.09, 0.03, 0.85];
/** Nodes that are fewer segments apart along their face need less of a gap. */
const NEAR = 3.5;
const SAFE = 0.45;
/** Within this share of the gap, an arch gives way to what it presses on. */
const CRUSHED = 0.12;
/** Rounding could close a gap much smaller than this. */
const LEAST_CLEARANCE = 1e-9;

/**
 * Moves the points, and returns how far each is from what it must not touch: 0 where that is unknown.
 * @param {Cut} cut
 * @param {Point[]} points
 * @param {Goals} goals
 * @param {number} gap How far apart arcs like to be.
 */
export function relax({ around, faces }, points, { frame, arches }, gap) {
  const size = points.length;
  const [x, y] = [0, 1].map((axis) => Float64Array.from(points, (point) => point[axis]));
  const [fx, fy, vx, vy, pressure, clearance] = Array.from({ length: 6 }, () => new Float64Array(size));
  const rounds = Math.min(MOST_ROUNDS, Math.floor(BUDGET / faces.reduce((sum, it) => sum + it.length ** 2, 0)));

  /** @type {(node: number, dx: number, dy: number, share: number) => void} */
  const urge = (node, dx, dy, share) => {
    fx[node] += share * dx;
    fy[node] += share * dy;
  };
  /** @param {number[]} face */
  const push = (face) => {
    const count = face.length;
    for (let i = 0; i < count; i++) {
      const a = face[i];
      const b = face[(i + 1) % count];
      const ex = x[b] - x[a];
      const ey = y[b] - y[a];
      const inverse = 1 / (ex * ex + ey * ey);
      let least = gap;
      for (let k = 2; k < count; k++) {
        const node = face[i + k < count ? i + k : i + k - count];
        const t = Math.max(0, Math.min(1, ((x[node] - x[a]) * ex + (y[node] - y[a]) * ey) * inverse));
        const dx = x[node] - x[a] - t * ex;
        const dy = y[node] - y[a] - t * ey;
        if (dx * dx + dy * dy >= gap * gap) continue;
        const distance = Math.sqrt(dx * dx + dy * dy);
        least = Math.min(least, distance);
        clearance[node] = Math.min(clearance[node], distance);
        const wanted = gap * Math.min(1, Math.min(k - 1, count - k) / NEAR);
        if (distance >= wanted) continue;
        const force = PUSH * (wanted / distance - 1) * Math.sqrt(gap / distance);
        pressure[node] += force;
        pressure[a] += force * (1 - t);
        pressure[b] += force * t;
        urge(node, dx, dy, force);
        urge(a, dx, dy, -force * (1 - t));
        urge(b, dx, dy, -force * t);
      }
      clearance[a] = Math.min(clearance[a], least);
      clearance[b] = Math.min(clearance[b], least);
    }
  };
  /** @type {(neighbours: number[], node: number) => void} */
  const pull = (neighbours, node) => {
    let [dx, dy] = [0, 0];
    for (const other of neighbours) {
      const ex = x[other] - x[node];
      const ey = y[other] - y[node];
      // A long arc pulls hardly more than a short one, or it would drag its ends together.
      urge(node, ex, ey, TENSION / Math.sqrt(Math.sqrt(0.1 + (4 * (ex * ex + ey * ey)) / (gap * gap))));
      dx += ex;
      dy += ey;
    }
    if (neighbours.length > 2 || frame.has(node)) return;
    urge(node, dx, dy, STIFFNESS);
    for (const other of neighbours) urge(other, dx, dy, -STIFFNESS / 2);
  };

  for (let round = 1; round <= rounds; round++) {
    for (const sums of [fx, fy, pressure]) sums.fill(0);
    clearance.fill(gap);
    faces.forEach(push);
    if (round === rounds || clearance.some((room) => room < LEAST_CLEARANCE)) break;
    around.forEach(pull);
    // A node that is pressed from all sides is heavy, or it would rattle and never get out.
    for (let node = 0; node < size; node++) {
      vx[node] += fx[node] / (1 + 3 * pressure[node]);
      vy[node] += fy[node] / (1 + 3 * pressure[node]);
    }
    // The arches rise in step, or they would get in their own way.
    const ahead = Math.max(0, 1 - (2 * round) / rounds);
    for (const [node, goal] of arches) {
      const dx = goal[0] + ahead * (points[node][0] - goal[0]) - x[node];
      const dy = goal[1] + ahead * (points[node][1] - goal[1]) - y[node];
      const yielding = Math.max(0, 1 - clearance[node] / (CRUSHED * gap));
      const share = (1 - yielding) * Math.min(1, clearance[node] / Math.hypot(dx, dy));
      [vx[node], vy[node]] = [yielding * vx[node] + share * dx, yielding * vy[node] + share * dy];
    }
    for (const node of frame.keys()) vx[node] = vy[node] = 0;
    const daring = SAFE * Math.min(1, (4 * (rounds - round)) / rounds);
    for (let node = 0; node < size; node++) {
      const share = Math.min(1, (daring * clearance[node]) / Math.sqrt(vx[node] ** 2 + vy[node] ** 2));
      x[node] += share * vx[node];
      y[node] += share * vy[node];
      vx[node] *= share * MOMENTUM;
      vy[node] *= share * MOMENTUM;
    }
  }
  points.forEach((_, node) => (points[node] = [x[node], y[node]]));
  return clearance;
}
