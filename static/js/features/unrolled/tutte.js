// Tutte's drawing of a cut in its frame. A hub props each face open, and every free node goes to a
// weighted mean of its neighbours. With any positive weights, that leaves no crossing in a convex
// region. A hump is convex. The open strip is so while the humps lie flat, and it stays plane as
// they begin to rise, so they rise as far as they can.
import { isPlane, turn } from "./plane.js";

/** @import { Point } from "../../lib/types.js" */
/** @import { Cut } from "./cut.js" */

/** @typedef {{frame: Map<number, Point>, arches: Map<number, Point>}} Goals */
/** @typedef {[x: number, y: number, lift: number]} Spot The humps at full height add `lift` to y. */

/** With even weights a nest shrinks exponentially, so they change until each node has enough room. */
const [NO_ROOM, ENOUGH_ROOM] = [1e-6, 3e-3];
/** A larger change of weight in one round overshoots. */
const STRIDE = 1.5;
/** Nodes, over all rounds. */
const BUDGET = 1e5;
const MOST_ROUNDS = 40;
const [LOWER, LOWEST] = [0.7, 1e-9];

/** @type {(cut: Cut, goals: Goals) => Point[]} */
export function tutte({ around, faces }, { frame, arches }) {
  /** @type {Map<number, Spot>} */
  const pins = new Map();
  for (const [node, [x, y]] of frame) pins.set(node, [x, y, 0]);
  for (const [node, [x, y]] of arches) pins.set(node, [x, 0, y]);
  const springs = around.map((neighbours) => new Map(neighbours.map((other) => [other, 1])));
  for (const face of faces) {
    // A stronger hub would swallow what reaches far into a large face.
    const weight = Math.min(0.5, 30 / face.length ** 2);
    const hub = springs.push(new Map(face.map((node) => [node, weight]))) - 1;
    for (const node of face) springs[node].set(hub, weight);
  }
  const spots = roomiest(springs, pins, faces);

  for (let share = 1; ; share *= LOWER) {
    /** @type {Point[]} */
    const points = around.map((_, node) => [spots[node][0], spots[node][1] + share * spots[node][2]]);
    if (share < LOWEST || isPlane(faces, points)) return points;
  }
}

/**
 * Spreading for too long cramps the drawing again, so the best round counts, and not the last.
 * @type {(springs: Map<number, number>[], pins: Map<number, Spot>, faces: number[][]) => Spot[]}
 */
function roomiest(springs, pins, faces) {
  let best = { spots: /** @type {Spot[]} */ ([]), least: 0 };
  for (let rounds = Math.min(MOST_ROUNDS, BUDGET / springs.length); ; rounds--) {
    const spots = balance(springs, pins);
    const room = roomOf(faces, spots);
    const least = room.reduce((it, own, node) => (pins.has(node) ? it : Math.min(it, own)), Infinity);
    if (!best.spots.length || least >= best.least) best = { spots, least };
    if (least > ENOUGH_ROOM || rounds < 1) return best.spots;
    spread(springs, room);
  }
}

/**
 * The leg of a half square as large as the mean triangle at each node, with the humps at full height.
 * @type {(faces: number[][], spots: Spot[]) => number[]}
 */
function roomOf(faces, spots) {
  /** @type {Point[]} */
  const points = spots.map(([x, y, lift]) => [x, y + lift]);
  const [areas, counts] = [spots.map(() => 0), spots.map(() => 0)];
  faces.forEach((face, index) => {
    const hub = spots.length - faces.length + index;
    face.forEach((node, i) => {
      const next = face[(i + 1) % face.length];
      const area = Math.abs(turn(points[hub], points[node], points[next]));
      for (const corner of [hub, node, next]) {
        areas[corner] += area;
        counts[corner]++;
      }
    });
  });
  return areas.map((area, node) => Math.max(NO_ROOM, Math.sqrt(area / counts[node])));
}

/**
 * Lets each node be pulled harder by its roomier neighbours, and less by the cramped ones.
 * @type {(springs: Map<number, number>[], room: number[]) => void}
 */
function spread(springs, room) {
  springs.forEach((own, node) => {
    for (const [other, weight] of own) own.set(other, weight * Math.max(1 / STRIDE, Math.min(STRIDE, room[other] / room[node])));
  });
}

/** @type {(sum: Spot, share: number, spot: Spot) => void} */
function add(sum, share, spot) {
  for (let axis = 0; axis < 3; axis++) sum[axis] += share * spot[axis];
}

/**
 * Gaussian elimination, fewest neighbours first. It never subtracts, so it loses no digits.
 * @type {(springs: Map<number, number>[], pins: Map<number, Spot>) => Spot[]}
 */
function balance(springs, pins) {
  // What is pinned pulls a node towards sum / weight.
  const rows = springs.map((own) => {
    const row = { free: new Map(own), sum: /** @type {Spot} */ ([0, 0, 0]), weight: 0, done: false };
    for (const [other, weight] of own) {
      const pin = pins.get(other);
      if (!pin) continue;
      row.free.delete(other);
      add(row.sum, weight, pin);
      row.weight += weight;
    }
    return row;
  });
  /** @type {number[]} */
  const order = [];
  let left = [...rows.keys()].filter((node) => !pins.has(node));
  for (let most = 2; left.length; most = Math.ceil(most * 1.2), left = left.filter((node) => !rows[node].done)) {
    for (const node of left) {
      const row = rows[node];
      if (row.free.size > most) continue;
      const [others, weights, held] = [[...row.free.keys()], [...row.free.values()], row.weight];
      for (const weight of weights) row.weight += weight;
      others.forEach((other, i) => {
        const into = rows[other];
        const share = (into.free.get(node) ?? 0) / row.weight;
        into.free.delete(node);
        add(into.sum, share, row.sum);
        into.weight += share * held;
        others.forEach((third, k) => k === i || into.free.set(third, (into.free.get(third) ?? 0) + share * weights[k]));
      });
      row.done = true;
      order.push(node);
    }
  }
  /** @type {Spot[]} */
  const spots = rows.map((_, node) => pins.get(node) ?? [0, 0, 0]);
  for (const node of order.reverse()) {
    const { free, sum, weight } = rows[node];
    for (const [other, pull] of free) add(sum, pull, spots[other]);
    add(spots[node], 1 / weight, sum);
  }
  return spots;
}
