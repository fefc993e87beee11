// Turns a figure and its marks into shapes. Nothing here needs a browser.
import { ABSENT, appearanceOf, DIMMED, LIT, reached } from "./appearance.js";
import { arcBatches, batches } from "./batches.js";
import { backwards, beginning } from "./curves.js";
import { labelShapes } from "./labels.js";
import { outlineShapes } from "./outlines.js";
import { typicalLength } from "./packed-curves.js";
import { circle, outline, Projection } from "./projection.js";
import { rulerShapes } from "./ruler.js";
import { paintOf, path, strokesOf } from "./shapes.js";
import { signShapes } from "./signs.js";
import { SIZES } from "./sizes.js";
import { PLAIN, styleOf } from "./styles.js";

/** @import { Mark } from "../lib/types.js" */
/** @import { Appearance, Progress } from "./appearance.js" */
/** @import { Batch } from "./batches.js" */
/** @import { NamedFigure } from "./projection.js" */
/** @import { Paint, Part, Path, Shape } from "./shapes.js" */
/** @import { View } from "./view.js" */

/** The depths of a picture, from back to front. */
export const DEPTHS = /** @type {const} */ (["under", "arcs", "vertices", "over"]);

const DIMMED_OPACITY = 0.22;

/**
 * A picture at rest, as shapes from back to front.
 * @type {(figure: NamedFigure, marks: Mark[], view: View, weight?: number) => Shape[]}
 */
export function frameShapes(figure, marks, view, weight = 1) {
  const projection = new Projection(figure, view, typicalLength(figure), weight);
  const shapes = layerShapes(projection, marks, appearanceOf(figure, marks));
  return DEPTHS.flatMap((depth) => shapes[depth]);
}

/**
 * The shapes of the main picture, or of an overlay, which draws only what it marks.
 * @param {Projection} projection
 * @param {Mark[]} marks
 * @param {Appearance} atRest The main picture's, once all its marks have entered.
 * @param {{overlay?: boolean, entering?: Progress}} [options]
 * @returns {Record<typeof DEPTHS[number], Shape[]>}
 */
export function layerShapes(projection, marks, atRest, { overlay = false, entering } = {}) {
  const progress = entering ?? (() => 1);
  const hasArcs = !overlay || marks.some((mark) => mark.kind === "line");
  const now = hasArcs && (overlay || entering) ? appearanceOf(projection.figure, marks, progress, overlay ? "hidden" : PLAIN) : atRest;
  return {
    under: underShapes(projection, marks, progress),
    arcs: hasArcs ? arcShapes(projection, marks, progress, now) : [],
    vertices: overlay ? [] : vertexShapes(projection, now),
    over: [
      ...badgeShapes(projection, marks, progress),
      ...labelShapes(projection, marks, progress, atRest, !overlay),
      ...signShapes(projection, marks),
    ],
  };
}

/**
 * The part of the arc on which a growing mark's tip is.
 * @type {(projection: Projection, mark: Mark, share: number) => string}
 */
function tip(projection, mark, share) {
  const far = share * mark.items.length;
  if (!far || share === 1 || mark.enter === "fade") return "";
  const curve = projection.curve(mark.items[Math.floor(far)]);
  return outline(beginning(mark.enter === "grow_back" ? backwards(curve) : curve, far % 1));
}

/**
 * Rulers, regions and bands, which lie beneath the arcs.
 * @type {(projection: Projection, marks: Mark[], progress: Progress) => Shape[]}
 */
function underShapes(projection, marks, progress) {
  /** @type {Map<string, Path>} */
  const merged = new Map();
  /** @type {(part: Part, style: string, d: string, share?: number, thickness?: number) => void} */
  const add = (part, style, d, share = 1, thickness = 1) => {
    if (!d || !share) return;
    const [classes, paint] = [`${part} s-${style}`, paintOf(part, style, projection.pen)];
    if (paint.fillOpacity) paint.fillOpacity *= share;
    if (paint.width) paint.width *= thickness;
    const key = `${classes}${share < 1 ? " entering" : ""}${thickness < 1 ? ` ${thickness}` : ""}`;
    const shape = merged.get(key) ?? path(key, classes, "", paint);
    shape.d += d;
    merged.set(key, shape);
  };
  const { width, height } = projection.view;
  for (const mark of marks) {
    if (mark.kind !== "region" && mark.kind !== "outside") continue;
    // The outer face's walk is clockwise, so within a counterclockwise frame it cuts a hole.
    const frame = mark.kind === "outside" ? `M0 0V${height}H${width}V0z` : "";
    const [d, share, { partsFrom }] = [frame + projection.region(mark.items), progress(mark), styleOf(mark.style)];
    if (mark.enter === "part" && partsFrom) add("region", partsFrom, d, 1 - share);
    add("region", mark.style, d, share);
  }
  for (const mark of marks) {
    if (mark.kind !== "band") continue;
    const { hatched } = styleOf(mark.style);
    const arcs = reached(mark, progress(mark));
    const whole = hatched ? arcs.map((arc) => projection.hatching(arc)).join("") : projection.lines(arcs);
    add("band", mark.style, whole + tip(projection, mark, progress(mark)), 1, mark.thickness);
  }
  const rulers = marks.flatMap(({ style, ruler }) => (ruler ? rulerShapes(projection, style, ruler) : []));
  return [...rulers, ...outlineShapes(projection, marks, progress), ...merged.values()];
}

/** @type {(paint: Paint) => Paint} An arrowhead loses its outline, which would show through its fill. */
const dimmed = (paint) => (paint.fill ? { fill: paint.fill, fillOpacity: DIMMED_OPACITY } : { ...paint, strokeOpacity: DIMMED_OPACITY });

/** @type {(projection: Projection, marks: Mark[], progress: Progress, appearance: Appearance) => Shape[]} */
function arcShapes(projection, marks, progress, appearance) {
  const lineMarks = marks.filter((mark) => mark.kind === "line" && !styleOf(mark.style).hidden);
  const [groups, order] = [arcBatches(projection, appearance), new Set([PLAIN, ...lineMarks.map((mark) => mark.style)])];
  /** @type {(part: Part, style: string, level: number, members: Batch[]) => Shape[]} */
  const draw = (part, style, level, members) => {
    const [paint, dim] = [paintOf(part, style, projection.pen), level === DIMMED];
    const classes = `${part} s-${style}${dim ? " dim" : ""}`;
    const own = dim ? dimmed(paint) : paint;
    return members.flatMap(({ number, lines, heads }) => {
      const d = part === "head" ? heads : lines;
      return d ? path(`${classes} ${number}`, classes, d, own) : [];
    });
  };
  const shapes = [DIMMED, LIT].flatMap((level) =>
    [...order].flatMap((style) => strokesOf(style).concat("head").flatMap((part) => draw(part, style, level, groups.get(style)?.[level] ?? []))),
  );
  lineMarks.forEach((mark, i) => {
    const [d, { style }] = [tip(projection, mark, progress(mark)), mark];
    if (d) shapes.push(...strokesOf(style).map((part) => path(`${part} ${i}`, `${part} s-${style}`, d, paintOf(part, style, projection.pen))));
  });
  return shapes;
}

/** @type {(projection: Projection, appearance: Appearance) => Shape[]} A disc holds a name, and a dot does not. */
function vertexShapes(projection, { vertices, named }) {
  /** @type {Paint} */
  const disc = { fill: "surface", stroke: "ink", width: 1.3 * projection.pen };
  /** @type {Record<string, Paint>} */
  const paints = {
    "dot dim": { fill: "dim-ink" }, "disc dim": { ...disc, strokeOpacity: DIMMED_OPACITY }, "terminal dim": { fill: "dim-ink" },
    dot: { fill: "ink" }, disc, terminal: { fill: "ink" },
  };
  /** @type {Record<string, number[]>} */
  const groups = {};
  const far = projection.pen < SIZES.dottedPen * projection.weight;
  const kept = new Uint8Array(vertices.length).fill(+(vertices.length <= SIZES.fewVertices));
  for (const vertex of named) kept[vertex] = 1;
  /** @param {number} vertex */
  const radius = (vertex) => Math.max(projection.radius(vertex), kept[vertex] ? SIZES.keptDot : 0);
  // With less room, a vertex would be left out below as well. This is quicker to tell.
  const leastRoom = (far ? SIZES.smallestName : 2 * SIZES.smallestDot) / projection.view.scale;
  for (let vertex = 0; vertex < vertices.length; vertex++) {
    if (projection.figure.room[vertex] < leastRoom && !kept[vertex] && !projection.isTerminal(vertex)) continue;
    if (vertices[vertex] === ABSENT || !projection.seesVertex(vertex) || radius(vertex) < SIZES.smallestDot) continue;
    const plain = projection.nameSize(vertex) ? "disc" : "dot";
    const kind = projection.isTerminal(vertex) ? "terminal" : plain;
    if (kind === "dot" && far && !kept[vertex] && projection.figure.room[vertex] * projection.view.scale < SIZES.typicalArc / 2) continue;
    (groups[vertices[vertex] === DIMMED ? `${kind} dim` : kind] ??= []).push(vertex);
  }
  return Object.entries(paints).flatMap(([classes, paint]) =>
    batches(groups[classes] ?? []).map(({ number, items }) =>
      path(`${classes} ${number}`, classes, items.map((vertex) => circle(projection.point(vertex), radius(vertex))).join(""), paint),
    ),
  );
}

/** @type {(projection: Projection, marks: Mark[], progress: Progress) => Shape[]} */
function badgeShapes(projection, marks, progress) {
  const gap = SIZES.badgeGap * projection.pen;
  return marks
    .filter((mark) => mark.kind === "badge" && !styleOf(mark.style).hidden)
    .flatMap((mark, i) => {
      const seen = reached(mark, progress(mark)).filter((vertex) => projection.seesVertex(vertex));
      const d = seen.map((vertex) => circle(projection.point(vertex), projection.radius(vertex) + gap)).join("");
      return d ? path(`badge ${i}`, `badge s-${mark.style}`, d, paintOf("badge", mark.style, projection.pen)) : [];
    });
}
