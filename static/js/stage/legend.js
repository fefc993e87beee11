// Which marks a legend explains, and the sample that stands for each.
import { isBare, pill } from "./labels.js";
import { circle } from "./projection.js";
import { paintOf, path, strokesOf } from "./shapes.js";
import { signsAt } from "./signs.js";

/** @import { Mark } from "../lib/types.js" */
/** @import { Part, Shape } from "./shapes.js" */

export const SWATCH = { width: 28, height: 16, pen: 0.9, widestRing: 5 };

/**
 * For each meaning, the first mark in sight that has it.
 * @type {(marks: (Mark & {legend?: string})[], isSeen: (mark: Mark) => boolean) => Map<string, Mark>}
 */
export function legendEntries(marks, isSeen) {
  const entries = new Map();
  for (const mark of marks) if (mark.legend && !entries.has(mark.legend) && isSeen(mark)) entries.set(mark.legend, mark);
  return entries;
}

/** @type {(mark: Pick<Mark, "kind" | "style" | "text">) => Shape[]} */
export function swatchShapes({ kind, style, text = "" }) {
  /** @type {(part: Part, d: string) => Shape} */
  const sample = (part, d) => path(part, `${part} s-${style}`, d, paintOf(part, style, SWATCH.pen));
  const sign = signsAt(style, [[14, 8]], 7);
  if (kind === "line") return [...strokesOf(style).map((part) => sample(part, "M3 8H25")), ...sign];
  if (kind === "band") return [sample("band", "M7 8H21"), ...sign];
  if (kind === "badge" && sign.length) return sign;
  if (kind === "badge") {
    const ring = sample("badge", circle([14, 8], 5));
    return [{ ...ring, paint: { ...ring.paint, width: Math.min(SWATCH.widestRing, ring.paint.width ?? 1) } }];
  }
  if (!kind.endsWith("label")) return [sample("region", "M2 1H26V15H2z")];
  // The sample has a label's form, without the numbers of one case.
  const form = text.includes("|") ? "i | j" : text.startsWith("@") ? "@1" : text.replace(/^[\d∞].*/, "1");
  const bare = isBare({ kind, style });
  /** @type {Shape} */
  const label = { key: "label", classes: `label s-${style}`, paint: paintOf("label", style, 1), text: form, at: [14, 12], size: bare ? 13 : 11 };
  return bare ? [label] : [sample("pill", pill([14, 8], 26, 14)), label];
}
