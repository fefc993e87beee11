// What the marks do to each arc and vertex: which style it has, and whether it is seen.
import { boxOf } from "./curves.js";
import { dartsOf } from "./darts.js";
import { packedCurves } from "./packed-curves.js";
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

/** @type {(array: Uint8Array, items: number[], value: number) => void} */
function assign(array, items, value) {
  for (let i = 0; i < items.length; i++) array[items[i]] = value;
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
  const hidden = new Uint8Array(styles.length).fill(+Boolean(STYLES[unmarked].hidden));
  for (const mark of marks) {
    if (mark.kind === "focus") assign(arcs, mark.items, LIT);
    if (mark.kind !== "line") continue;
    const items = reached(mark, progress(mark));
    for (let i = 0; i < items.length; i++) styles[items[i]] = mark.style;
    assign(hidden, items, +Boolean(STYLES[mark.style]?.hidden));
  }
  const { ends, isolated } = dartsOf(figure);
  const vertices = new Uint8Array(figure.positions.length);
  assign(vertices, isolated, focused ? DIMMED : LIT);
  for (let arc = 0; arc < arcs.length; arc++) {
    if (hidden[arc]) arcs[arc] = ABSENT;
    vertices[ends[2 * arc]] = Math.max(vertices[ends[2 * arc]], arcs[arc]);
    vertices[ends[2 * arc + 1]] = Math.max(vertices[ends[2 * arc + 1]], arcs[arc]);
  }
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
  /** @type {Box} */
  const screen = [left, bottom, right, top];
  const curves = packedCurves(figure);
  if (kind === "outside" || kind === "curve" || kind === "area") return true;
  if (spots) return spots.some(([x, y]) => within([x, y, x, y]));
  if (kind === "region") {
    if (items.some((dart) => curves.meets(dart >> 1, screen))) return true;
    return items.length > 0 && within(curves.boxAround(items.map((dart) => dart >> 1)));
  }
  if (kind === "badge" || kind === "vertex_label") {
    return items.some((vertex) => appearance.vertices[vertex] && within(boxOf([figure.positions[vertex]])));
  }
  if (style === PLAIN) return appearance.styles.some((own, arc) => own === style && curves.meets(arc, screen));
  return items.some((arc) => (kind === "line" ? appearance.styles[arc] === style : appearance.arcs[arc]) && curves.meets(arc, screen));
}
