// An arc's bends: the few points by which its curve is edited. All points here are on the stage's plane.
// An arc's `points` alone say where it runs, for the editor and the server alike. Its `bends` only pick some of them.
import { along, distanceTo } from "../stage/curves.js";
import { placedByHand } from "./edits.js";
import { fromStage, toStage } from "./graph.js";
import { between, distance, fitKnots, joined, lengthsAlong, PIECES, smoothThrough, spansOf, spansThrough, subdivided, worstFit } from "./spline.js";

/** @import { Point } from "../lib/types.js" */
/** @import { EditedFigure } from "./figure.js" */
/** @import { Graph } from "./graph.js" */
/** @import { Shape } from "./spline.js" */

/** An arc that came without bends of its own gets no more than these. */
export const MOST_FITTED = 6;
/** As shares of an arc's length: how closely fitted bends follow it, and how little it may stray and still count as smooth. */
const FITTED = 0.02;
const SMOOTH = 0.002;

/** @param {Shape} shape */
const lengthOf = ({ way }) => lengthsAlong(way)[way.length - 1];

/** @param {Shape} shape */
const knotPoints = ({ way, knots }) => knots.map((knot) => way[knot]);

/** @param {Shape} shape */
export const bendPoints = (shape) => knotPoints(shape).slice(1, -1);

/**
 * An arc as it is drawn, with its bends. Looking at it changes nothing.
 * @type {(graph: Graph, figure: EditedFigure, arc: number) => Shape}
 */
export function shapeOf(graph, figure, arc) {
  const { tail, head, points = [], bends } = graph.arcs[arc];
  const own = [figure.positions[tail], ...points.map((point) => toStage(graph, point)), figure.positions[head]];
  // The figure gives a small loop, and arcs that would lie on each other, a course of its own making.
  const moved = tail === head ? points.length < 2 : figure.bundles.some(({ arcs }) => arcs.length > 1 && arcs.includes(arc));
  if (!moved && bends) return { way: own, knots: [0, ...bends.map((bend) => bend + 1), own.length - 1] };
  if (!moved && points.length <= 3) return { way: own, knots: [...own.keys()] };
  const curve = figure.curves[arc];
  /** @type {Point[]} */
  const drawn = Array.from({ length: curve.length / 2 }, (_, i) => [curve[2 * i], curve[2 * i + 1]]);
  if (tail !== head && !points.length) return { way: drawn, knots: [0, drawn.length - 1] };
  const way = subdivided(drawn, 1 / 40);
  const knots = fitKnots(way, FITTED * lengthOf({ way, knots: [] }), MOST_FITTED);
  return { way, knots: knots.length > 2 ? knots : [0, way.length >> 1, way.length - 1] };
}

/** @type {(graph: Graph, arc: number, shape: Shape | null) => Graph} Null, or a shape with no bend, is straight. */
export function withShape(graph, arc, shape) {
  const changed = { ...graph.arcs[arc] };
  delete changed.points;
  delete changed.bends;
  if (shape && shape.knots.length > 2) {
    changed.points = shape.way.slice(1, -1).map((point) => fromStage(graph, point));
    changed.bends = shape.knots.slice(1, -1).map((knot) => knot - 1);
  }
  return placedByHand(graph, { arcs: graph.arcs.with(arc, changed) });
}

/**
 * A curve with more detail than its bends hold, such as a road, keeps that detail: each of its points moves as the smooth curve does.
 * @type {(shape: Shape, bend: number, spot: Point) => Shape}
 */
export function moveBend(shape, bend, spot) {
  const before = knotPoints(shape);
  const after = before.with(bend + 1, spot);
  if (worstFit(shape).error <= SMOOTH * lengthOf(shape)) return smoothThrough(after);
  const [from, to] = [before, after].map((points) => spansThrough(points, 4 * PIECES).map((span) => span.flat()));
  const spans = spansOf(shape).map((span, i) => {
    const lengths = lengthsAlong(span);
    return span.map(([x, y], at) => {
      const share = lengths[at] / lengths[span.length - 1] || 0;
      const [was, is] = [along(from[i], share), along(to[i], share)];
      return /** @type {Point} */ ([x + is.x - was.x, y + is.y - was.y]);
    });
  });
  return joined(spans);
}

/**
 * A new bend at the point of the curve that is nearest to a spot. The curve stays as it is.
 * @type {(shape: Shape, spot: Point) => {shape: Shape, bend: number}}
 */
export function addBend(shape, spot) {
  const spans = spansOf(shape);
  /** @param {number[]} values */
  const least = (values) => values.indexOf(values.reduce((a, b) => Math.min(a, b)));
  const bend = least(spans.map((span) => distanceTo(span.flat(), spot)));
  const span = spans[bend];
  const piece = least(span.slice(1).map((point, i) => distanceTo([...span[i], ...point], spot)));
  const [from, to] = [span[piece], span[piece + 1]];
  const share = ((spot[0] - from[0]) * (to[0] - from[0]) + (spot[1] - from[1]) * (to[1] - from[1])) / distance(from, to) ** 2;
  // Two points in one place would give the curve no direction there.
  const cut = between(from, to, Math.max(0.05, Math.min(0.95, share || 0)));
  const halves = [[...span.slice(0, piece + 1), cut], [cut, ...span.slice(piece + 1)]];
  // Each half needs enough points to curve with. A polyline of bends alone gets them when it is made smooth.
  const fine = shape.way.length > shape.knots.length ? halves.map((half) => subdivided(half, 1 / 8)) : halves;
  return { shape: joined(spans.toSpliced(bend, 1, ...fine)), bend };
}

/** Where a bend goes that is added without a pointer: halfway to the next one, or along the longest span. @type {(shape: Shape, after: number | null) => Point} */
export function spotForBend(shape, after) {
  const spans = spansOf(shape);
  const lengths = spans.map((span) => lengthsAlong(span)[span.length - 1]);
  const { x, y } = along(spans[after === null ? lengths.indexOf(Math.max(...lengths)) : after + 1].flat(), 0.5);
  return [x, y];
}

/** A curve with much more detail than its bends hold is made anew only between the neighbours of this bend. @type {(shape: Shape, bend: number) => Shape} */
export function removeBend(shape, bend) {
  const smooth = smoothThrough(knotPoints(shape).toSpliced(bend + 1, 1));
  if (smooth.knots.length === 2 || worstFit(shape).error <= FITTED * lengthOf(shape)) return smooth;
  return joined(spansOf(shape).toSpliced(bend, 2, spansOf(smooth)[bend]));
}
