// Finds a spot for a vertex that is made without a pointer: roomy, near its neighbours, and crossing little.
import { distanceTo } from "../stage/curves.js";
import { typicalLength } from "../stage/packed-curves.js";
import { meeting, segment, segmentsOf } from "./crossings.js";
import { figureOf } from "./figure.js";

/** @import { Point } from "../lib/types.js" */
/** @import { Graph } from "./graph.js" */

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
/** Candidates times segments, over all the vertices of one call. A long pasted list gets less care. */
const EFFORT = 1.5e6;
const MOST_CANDIDATES = 90;

/**
 * @param {Graph} graph
 * @param {number[][]} newcomers For each new vertex its neighbours. New ones are numbered after the graph's.
 * @param {Point} fallback Where to look when no neighbour is placed yet.
 * @returns {Point[]} On the stage's plane.
 */
export function place(graph, newcomers, fallback) {
  const figure = figureOf(graph);
  const [spots, segments, step] = [[...figure.positions], segmentsOf(figure), typicalLength(figure) || 200];
  const size = segments.length + newcomers.flat().length + newcomers.length;
  const candidates = Math.min(MOST_CANDIDATES, Math.floor(EFFORT / size / newcomers.length));

  /** @type {(centre: Point, i: number, spacing: number) => Point} The seeds of a sunflower, from the left. */
  const seed = ([x, y], i, spacing) => {
    const [far, angle] = [spacing * step * Math.sqrt(i), (i - 9) * GOLDEN_ANGLE];
    return [x + far * Math.cos(angle), y + far * Math.sin(angle)];
  };
  newcomers.forEach((neighbours, count) => {
    const vertex = spots.length;
    const placed = [...new Set(neighbours)].filter((other) => other < vertex);
    /** @param {number} axis */
    const mean = (axis) => placed.reduce((sum, other) => sum + spots[other][axis], 0) / placed.length;
    /** @param {Point} spot */
    const arcsTo = (spot) => placed.map((other) => segment(spot, spots[other], -1 - vertex, other));
    /** @param {Point} spot */
    const cost = (spot) => {
      const arcs = arcsTo(spot);
      let [gap, crossings] = [0.8 * step, 0];
      for (const other of segments) {
        gap = Math.min(gap, distanceTo([other.a[0], other.a[1], other.b[0], other.b[1]], spot));
        for (const arc of arcs) {
          if (meeting(arc, other)) crossings++;
          if (other.a === other.b && other.from !== arc.to) gap = Math.min(gap, distanceTo([...arc.a, ...arc.b], other.a));
        }
      }
      return crossings + (0.3 * step) / (gap + 1e-6);
    };

    let [best, least] = [seed(fallback, count, 0.5), Infinity];
    for (let i = 0; i < (candidates < 12 ? 0 : candidates); i++) {
      const spot = seed(placed.length ? [mean(0), mean(1)] : fallback, i, 0.3);
      const total = cost(spot) + i / 200;
      if (total < least) [best, least] = [spot, total];
    }
    for (const arc of arcsTo(best)) segments.push({ ...arc, from: vertex });
    segments.push(segment(best, best, vertex, vertex));
    spots.push(best);
  });
  return spots.slice(graph.vertices.length);
}
