// What the marks do to each arc and vertex: which style it has, and whether it is seen.
import { boxOf } from "./curves.js";
import { boxesOf } from "./projection.js";
import { PLAIN, STYLES } from "./styles.js";

/** @import { Box, Figure, Mark } from "../lib/types.js" */
/** @import { NamedFigure } from "./projection.js" */
/** @import { View } from "./view.js" */

/** @typedef {(mark: Mark) => number} Progress How far a mark has entered, from 0 to 1. */

export const [ABSENT, DIMMED, LIT] = [0, 1, 2];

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
 * Each arc's style, which its last line mark sets, how visible each arc and vertex is, and which vertices the words name.
 * @param {NamedFigure} figure
 * @param {Mark[]} marks
 * @param {Progress} [progress]
 * @param {string} [unmarked] The style of an arc without a line mark.
 */
export function appearanceOf(figure, marks, progress = () => 1, unmarked = PLAIN) {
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
    if (STYLES[styles[arc]]?.hidden) arcs[arc] = ABSENT;
    vertices[ends[0]] = Math.max(vertices[ends[0]], arcs[arc]);
    vertices[ends[1]] = Math.max(vertices[ends[1]], arcs[arc]);
  });
  for (const terminal of [figure.source, figure.sink]) {
    if (typeof terminal === "number" && !focused) vertices[terminal] ||= DIMMED;
  }
  const named = new Set(marks.flatMap((mark) => (mark.kind === "named" ? mark.items : [])));
  for (const vertex of named) vertices[vertex] = LIT;
  return { styles, arcs, vertices, named };
}

/** @typedef {ReturnType<typeof appearanceOf>} Appearance */

/**
 * Whether some of a mark is in the picture, so that a legend lists no more than what one sees.
 * @type {(figure: Figure, view: View, mark: Mark, appearance: Appearance) => boolean}
 */
export function isSeen(figure, view, { kind, style, items, spots }, appearance) {
  const [left, top] = view.toWorld([0, 0]);
  const [right, bottom] = view.toWorld([view.width, view.height]);
  /** @param {Box} box */
  const within = (box) => box[2] >= left && box[0] <= right && box[3] >= bottom && box[1] <= top;
  const boxes = boxesOf(figure.curves);
  if (kind === "outside" || kind === "curve" || kind === "area") return true;
  if (spots) return spots.some(([x, y]) => within([x, y, x, y]));
  if (kind === "region") {
    if (items.some((dart) => within(boxes[dart >> 1]))) return true;
    return items.length > 0 && within(boxOf(items.map((dart) => boxes[dart >> 1])));
  }
  if (kind === "badge" || kind === "vertex_label") {
    return items.some((vertex) => appearance.vertices[vertex] && within(boxOf([figure.positions[vertex]])));
  }
  if (style === PLAIN) return appearance.styles.some((own, arc) => own === style && within(boxes[arc]));
  return items.some((arc) => (kind === "line" ? appearance.styles[arc] === style : appearance.arcs[arc]) && within(boxes[arc]));
}
