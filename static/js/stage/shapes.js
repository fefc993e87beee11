// Turns marks into shapes: a pure function of the marks, the projection and an animation's progress.
import { backwards, beginning } from "./curves.js";
import { circle, outline } from "./projection.js";
import { SIZES } from "./sizes.js";

/** @import { Mark } from "../lib/types.js" */
/** @import { NamedFigure, Projection } from "./projection.js" */
/** @import { Shape } from "./sheet.js" */

/** @typedef {(mark: Mark) => number} Progress How far a mark has entered, from 0 to 1. */

export const [ABSENT, DIMMED, LIT] = [0, 1, 2];

/** Alike arcs merge into paths of up to 2^8, so that a step rewrites only a few of them. */
const BATCH_BITS = 8;

/**
 * @param {string} key
 * @param {string} classes
 * @param {string} d
 * @param {Shape["attributes"]} [more]
 * @returns {Shape}
 */
export function path(key, classes, d, more) {
  return { key, tag: "path", attributes: { class: classes, d, ...more } };
}

/** A ceiling is a double line, so that colour is not all that tells it from a floor. @param {string} style */
export const strokesOf = (style) => (style === "ceiling" ? ["line", "core"] : ["line"]);

/**
 * One path for each batch of some arcs or vertices.
 * @param {string} classes
 * @param {number[]} items In increasing order.
 * @param {(item: number) => string} draw
 */
function batches(classes, items, draw) {
  /** @type {Shape[]} */
  const shapes = [];
  for (let i = 0; i < items.length; ) {
    const batch = items[i] >> BATCH_BITS;
    let d = "";
    for (; i < items.length && items[i] >> BATCH_BITS === batch; i++) d += draw(items[i]);
    if (d) shapes.push(path(`${classes} ${batch}`, classes, d));
  }
  return shapes;
}

/**
 * The items that a mark has wholly reached so far.
 * @param {Mark} mark
 * @param {number} share
 */
export function reached(mark, share) {
  const growing = share < 1 && mark.enter !== "fade";
  return growing ? mark.items.slice(0, Math.floor(share * mark.items.length)) : mark.items;
}

/**
 * The part of the arc on which a growing mark's tip is.
 * @param {Projection} projection
 * @param {Mark} mark
 * @param {number} share
 */
function tip(projection, mark, share) {
  const far = share * mark.items.length;
  if (!far || share === 1 || mark.enter === "fade") return "";
  const curve = projection.curve(mark.items[Math.floor(far)]);
  return outline(beginning(mark.enter === "grow_back" ? backwards(curve) : curve, far % 1));
}

/**
 * Each arc's style, which its last line mark sets, and how visible each arc and vertex is.
 * @param {NamedFigure} figure
 * @param {Mark[]} marks
 * @param {Progress} progress
 * @param {string} unmarked The style of an arc without a line mark.
 */
export function resolve(figure, marks, progress, unmarked) {
  /** @type {string[]} */
  const styles = new Array(figure.ends.length).fill(unmarked);
  const focused = marks.some((mark) => mark.kind === "focus");
  const arcs = new Uint8Array(styles.length).fill(focused ? DIMMED : LIT);
  for (const mark of marks) {
    if (mark.kind === "focus") for (const arc of mark.items) arcs[arc] = LIT;
    if (mark.kind === "line") for (const arc of reached(mark, progress(mark))) styles[arc] = mark.style;
  }
  const vertices = new Uint8Array(figure.positions.length).fill(focused ? DIMMED : LIT);
  figure.ends.forEach((ends) => (vertices[ends[0]] = vertices[ends[1]] = ABSENT));
  figure.ends.forEach((ends, arc) => {
    if (styles[arc] === "hidden") arcs[arc] = ABSENT;
    vertices[ends[0]] = Math.max(vertices[ends[0]], arcs[arc]);
    vertices[ends[1]] = Math.max(vertices[ends[1]], arcs[arc]);
  });
  for (const terminal of [figure.source, figure.sink]) {
    if (typeof terminal === "number" && !focused) vertices[terminal] ||= DIMMED;
  }
  return { styles, arcs, vertices };
}

/** @typedef {ReturnType<typeof resolve>} Looks */

/**
 * Regions and bands, which lie beneath the arcs.
 * @param {Projection} projection
 * @param {Mark[]} marks
 * @param {Progress} progress
 */
export function fills(projection, marks, progress) {
  /** @type {Map<string, Shape>} */
  const merged = new Map();
  /** @type {(classes: string, d: string, opacity?: number) => void} */
  const add = (classes, d, opacity = 1) => {
    if (!d) return;
    const key = opacity < 1 ? `${classes} entering` : classes;
    const shape = merged.get(key) ?? path(key, classes, "", opacity < 1 ? { opacity } : {});
    shape.attributes.d += d;
    merged.set(key, shape);
  };
  const { width, height } = projection.view;
  for (const mark of marks) {
    if (mark.kind !== "region" && mark.kind !== "outside") continue;
    // The outer face's walk is clockwise, so within a counterclockwise frame it cuts a hole.
    const frame = mark.kind === "outside" ? `M0 0V${height}H${width}V0z` : "";
    const [d, share] = [frame + projection.region(mark.items), progress(mark)];
    if (mark.enter === "part" && share < 1) add("region s-strip", d, 1 - share);
    add(`region s-${mark.style}`, d, share);
  }
  for (const mark of marks) {
    if (mark.kind !== "band") continue;
    const share = progress(mark);
    const whole = reached(mark, share).map((arc) => projection.line(arc));
    add(`band s-${mark.style}`, whole.join("") + tip(projection, mark, share));
  }
  return [...merged.values()];
}

/**
 * @param {Projection} projection
 * @param {Mark[]} marks
 * @param {Progress} progress
 * @param {Looks} looks
 */
export function lines(projection, marks, progress, { styles, arcs }) {
  const lineMarks = marks.filter((mark) => mark.kind === "line");
  /** @type {Map<string, number[][]>} For each style, its arcs by visibility. */
  const groups = new Map([["plain", [[], [], []]]]);
  for (const { style } of lineMarks) if (!groups.has(style)) groups.set(style, [[], [], []]);
  for (let arc = 0; arc < styles.length; arc++) {
    if (arcs[arc] && projection.seesArc(arc)) groups.get(styles[arc])?.[arcs[arc]].push(arc);
  }
  const shapes = [DIMMED, LIT].flatMap((level) =>
    [...groups].flatMap(([style, members]) => {
      const classes = `s-${style}${level === DIMMED ? " dim" : ""}`;
      return [
        ...strokesOf(style).flatMap((stroke) =>
          batches(`${stroke} ${classes}`, members[level], (arc) => projection.line(arc)),
        ),
        ...batches(`head ${classes}`, members[level], (arc) => projection.head(arc)),
      ];
    }),
  );
  lineMarks.forEach((mark, i) => {
    const d = mark.style !== "hidden" && tip(projection, mark, progress(mark));
    if (d) shapes.push(...strokesOf(mark.style).map((stroke) => path(`${stroke} ${i}`, `${stroke} s-${mark.style}`, d)));
  });
  return shapes;
}

/**
 * @param {Projection} projection
 * @param {Looks} looks
 */
export function discs(projection, { vertices }) {
  /** @type {Record<string, number[]>} */
  const groups = { "dot dim": [], "disc dim": [], "terminal dim": [], dot: [], disc: [], terminal: [] };
  const far = projection.pen < SIZES.dottedPen * projection.weight;
  vertices.forEach((level, vertex) => {
    if (level === ABSENT || !projection.seesVertex(vertex)) return;
    if (projection.radius(vertex) < SIZES.smallestDot) return;
    const plain = projection.nameSize(vertex) ? "disc" : "dot";
    const kind = projection.isTerminal(vertex) ? "terminal" : plain;
    if (kind === "dot" && far && projection.figure.room[vertex] * projection.view.scale < SIZES.typicalArc / 2) return;
    groups[level === DIMMED ? `${kind} dim` : kind].push(vertex);
  });
  return Object.entries(groups).flatMap(([classes, members]) =>
    batches(classes, members, (v) => circle(projection.points[v], projection.radius(v))),
  );
}

/**
 * @param {Projection} projection
 * @param {Mark[]} marks
 * @param {Progress} progress
 */
export function badges(projection, marks, progress) {
  const gap = SIZES.badgeGap * projection.pen;
  return marks
    .filter((mark) => mark.kind === "badge")
    .map((mark, i) => {
      const seen = reached(mark, progress(mark)).filter((vertex) => projection.seesVertex(vertex));
      const rings = seen.map((vertex) =>
        circle(projection.points[vertex], projection.radius(vertex) + gap),
      );
      return path(`badge ${i}`, `badge s-${mark.style}`, rings.join(""));
    });
}
