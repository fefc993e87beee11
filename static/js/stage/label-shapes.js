// The forms of labels. Only a vertex is round: a position is a tag that points at its vertex, the
// labels `first` and `last` are a box of two cells, and any other label is a single box or bare text.
import { outline } from "./projection.js";
import { box, HALO, paintOf, path, text } from "./shapes.js";
import { SIZES } from "./sizes.js";
import { styleOf } from "./styles.js";

/** @import { Mark, Point } from "../lib/types.js" */
/** @import { Shape } from "./shapes.js" */

/** @typedef {Pick<Mark, "kind" | "style" | "side" | "text">} Label */

/** The length of a tag's pointer, in type sizes. */
export const POINTER = 0.36;

/** In type sizes. An estimate needs no layout, and is the same in every browser. @param {string} words */
export function widthOf(words) {
  let width = 0;
  for (const letter of words) width += letter < "←" && letter !== "@" ? SIZES.character : 1;
  return width;
}

/** @type {(label: Label) => "bare" | "tag" | "boxed"} */
export function formOf({ kind, style, side }) {
  if (kind === "face_label" || side !== undefined) return "bare";
  return styleOf(style).label === "tag" ? "tag" : "boxed";
}

/** A label's cells from left to right, with their widths in type sizes. @param {Label} label */
function cellsOf(label) {
  const { style, text: words = "" } = label;
  const { cells } = styleOf(style);
  const parts = words.split(" | ");
  if (parts.length === cells?.length) return parts.map((part, i) => ({ style: cells[i], words: part, width: widthOf(part) + 0.35 }));
  return [{ style, words, width: widthOf(words) + { bare: 0.1, tag: 0.2, boxed: 0.6 }[formOf(label)] }];
}

/** The width and height, in pixels. @type {(label: Label, size: number) => Point} */
export function extentOf(label, size) {
  const width = cellsOf(label).reduce((sum, cell) => sum + cell.width, 0);
  return [width * size, { bare: 0.9, tag: 1.15, boxed: 1.3 }[formOf(label)] * size];
}

/** A triangle on a box's rim that points at something. @type {(centre: Point, extent: Point, target: Point, length: number) => string} */
function pointer([x, y], [width, height], [u, v], length) {
  const [rimX, rimY] = [Math.max(x - width / 2, Math.min(x + width / 2, u)), Math.max(y - height / 2, Math.min(y + height / 2, v))];
  const scale = length / (Math.hypot(u - rimX, v - rimY) || 1);
  const [dx, dy] = [(u - rimX) * scale, (v - rimY) * scale];
  const [backX, backY] = [rimX - 0.4 * dx, rimY - 0.4 * dy];
  return `${outline([rimX + dx, rimY + dy, backX - 1.2 * dy, backY + 1.2 * dx, backX + 1.2 * dy, backY - 1.2 * dx])}z`;
}

/**
 * A label's shapes, from back to front, each with its classes for a key.
 * @type {(label: Label, centre: Point, size: number, target?: Point) => Shape[]}
 */
export function shapesOfLabel(label, centre, size, target) {
  const [form, extent, { colour, wash = "surface", label: look }] = [formOf(label), extentOf(label, size), styleOf(label.style)];
  let right = centre[0] - extent[0] / 2;
  return cellsOf(label).flatMap(({ style, words, width }) => {
    right += width * size;
    const middle = /** @type {Point} */ ([right - (width * size) / 2, centre[1]]);
    /** @type {(part: string) => [string, string]} */
    const named = (part) => [`${part} s-${style}`, `${part} s-${style}`];
    const paint = paintOf("label", style, 1);
    if (form === "bare") return [text(...named("label bare"), middle, size, words, look === "ink" ? paint : { ...paint, ...HALO })];
    const [rim, written] = [box(middle, width * size, extent[1]), text(...named("label"), middle, size, words, paint)];
    if (form === "boxed") return [path(...named("pill"), rim, paintOf("pill", style, 1)), written];
    const tip = target ? [path(...named("pointer"), pointer(middle, extent, target, POINTER * size), { fill: colour })] : [];
    return [...tip, path(...named("tag"), rim, { fill: wash }), written];
  });
}
