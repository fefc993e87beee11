// Which marks a legend explains, and the sample that stands for each.
import { extentOf, formOf, shapesOfLabel } from "./label-shapes.js";
import { circle } from "./projection.js";
import { paintOf, path, strokesOf } from "./shapes.js";
import { signsAt } from "./signs.js";
import { styleOf } from "./styles.js";

/** @import { Mark } from "../lib/types.js" */
/** @import { Part, Shape } from "./shapes.js" */

export const SWATCH = { width: 28, height: 16, pen: 0.9, widestRing: 5, widestBand: 14, type: 11 };
const MOST_ENTRIES = 6;

/**
 * For each meaning, a mark in sight that has it. Of too many, those stay that this step brought in,
 * then labels, which nobody can guess, and then the newest. They keep the order of the marks.
 * @type {(marks: (Mark & {legend?: string, start?: number})[], isSeen: (mark: Mark) => boolean) => Map<string, Mark>}
 */
export function legendEntries(marks, isSeen) {
  /** @type {Map<string, Mark & {start?: number}>} */
  const seen = new Map();
  for (const mark of marks) {
    const known = mark.legend && seen.get(mark.legend);
    if (mark.legend && (!known || (mark.start ?? 0) > (known.start ?? 0)) && isSeen(mark)) seen.set(mark.legend, mark);
  }
  const now = marks.reduce((latest, { start = 0 }) => Math.max(latest, start), 0);
  // A position matters once there are labels that refer to it.
  const labelled = [...seen.values()].some(({ kind }) => kind === "arc_label" || kind === "face_label");
  /** @type {(mark: Mark & {start?: number}) => number} */
  const rank = ({ kind, start = 0 }) => (start === now ? now + 2 : labelled && kind.endsWith("label") ? now + 1 : start);
  const kept = [...seen.values()].reverse().sort((a, b) => rank(b) - rank(a)).slice(0, MOST_ENTRIES);
  return new Map([...seen].filter(([, mark]) => kept.includes(mark)));
}

/** A sample has a label's form, without the numbers of one case. @param {Pick<Mark, "kind" | "style" | "text">} mark */
function sampleLabel({ kind, style, text = "" }) {
  const general = text.includes("@") ? text.replace(/@\d+/, "@i").replace(/@\d+/, "@j") : text.replace(/.*\/.*/, "1/2").replace(/(?<=^|=)[\d∞][^/]*$/, "1");
  return { kind, style, text: general };
}

/** @param {Pick<Mark, "kind" | "style" | "text">} mark */
export function swatchWidth(mark) {
  return mark.kind.endsWith("label") ? Math.max(SWATCH.width, Math.ceil(extentOf(sampleLabel(mark), SWATCH.type)[0]) + 2) : SWATCH.width;
}

/** @type {(mark: Pick<Mark, "kind" | "style" | "text">) => Shape[]} */
export function swatchShapes({ kind, style, text = "" }) {
  /** @type {(part: Part, d: string) => Shape} */
  const sample = (part, d) => path(part, `${part} s-${style}`, d, paintOf(part, style, SWATCH.pen));
  const sign = signsAt(style, [[14, 8]], 7);
  if (kind === "line" || kind === "curve") return [...strokesOf(style).map((part) => sample(part, "M3 8H25")), ...sign];
  if (kind === "band" && styleOf(style).hatched) return [sample("band", "M3 4H25M8 4L4 12M13 4L9 12M18 4L14 12M23 4L19 12")];
  /** @type {(shape: Shape, most: number) => Shape} */
  const narrowed = (shape, most) => ({ ...shape, paint: { ...shape.paint, width: Math.min(most, shape.paint.width ?? 1) } });
  if (kind === "band") return [narrowed(sample("band", "M7 8H21"), SWATCH.widestBand), ...sign];
  if (kind === "badge" && sign.length) return sign;
  if (kind === "badge") return [narrowed(sample("badge", circle([14, 8], 5)), SWATCH.widestRing)];
  if (!kind.endsWith("label")) return [sample("region", "M2 1H26V15H2z")];
  const [label, middle] = [sampleLabel({ kind, style, text }), swatchWidth({ kind, style, text }) / 2];
  const shapes = shapesOfLabel(label, [middle, formOf(label) === "tag" ? 6.3 : 8], SWATCH.type, [middle, 2 * SWATCH.height]);
  return shapes.map((shape, i) => ({ ...shape, key: String(i) }));
}
