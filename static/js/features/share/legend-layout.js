// Lays a picture's legend out in centred rows.
import { SWATCH, swatchShapes, swatchWidth } from "../../stage/legend.js";
import { short, text } from "../../stage/shapes.js";
import { scaledPath } from "./path-data.js";
import { textWidth } from "./text-layout.js";

/** @import { Mark, Point } from "../../lib/types.js" */
/** @import { Shape } from "../../stage/shapes.js" */

/** @typedef {{caption: string, entries: Map<string, Mark>}} Legend */
/** @typedef {{size: number, swatch: number}} LegendType The size of its words, and how much its samples are enlarged. */

/** In pixels. */
const [GAP, MARGIN, LEADING] = [12, 12, 6];

/** @type {(shape: Shape, factor: number) => Shape} */
function enlarged(shape, factor) {
  const { width, dashes } = shape.paint;
  const paint = { ...shape.paint, width: width && width * factor, dashes: dashes?.map((it) => it * factor) };
  if ("d" in shape) return { ...shape, paint, d: scaledPath(shape.d, factor) };
  return { ...shape, paint, size: short(shape.size * factor), at: [short(shape.at[0] * factor), short(shape.at[1] * factor)] };
}

/** Without a mark, it is the caption. @type {(type: LegendType, meaning: string, mark?: Mark) => {shapes: Shape[], width: number}} */
function entryOf({ size, swatch }, meaning, mark) {
  const [indent, weight] = mark ? [swatchWidth(mark) * swatch + 5, 400] : [0, 700];
  const words = text("", "", [indent, (SWATCH.height * swatch) / 2], size, meaning, { fill: "muted", weight, anchor: "start" });
  const sample = mark ? swatchShapes(mark).map((shape) => enlarged(shape, swatch)) : [];
  return { shapes: [...sample, words], width: indent + textWidth(meaning, size, weight) + GAP };
}

/**
 * The caption and the entries, from `top` down.
 * @type {(legend: Legend, width: number, top: number, type: LegendType) => {entries: {at: Point, shapes: Shape[]}[], height: number}}
 */
export function layOutLegend({ caption, entries }, width, top, type) {
  /** @type {{entries: ReturnType<typeof entryOf>[], width: number}[]} */
  const rows = [];
  for (const next of [entryOf(type, caption), ...[...entries].map((entry) => entryOf(type, ...entry))]) {
    let row = rows.at(-1);
    if (!row || row.width + next.width > width - 2 * MARGIN) rows.push((row = { entries: [], width: 0 }));
    row.entries.push(next);
    row.width += next.width;
  }
  const rowHeight = Math.round(Math.max(type.size + LEADING + 3, SWATCH.height * type.swatch + 2));
  const placed = rows.flatMap((row, i) => {
    let right = Math.max(0, (width - row.width + GAP) / 2);
    return row.entries.map(({ shapes, width }) => {
      right += width;
      return { shapes, at: /** @type {Point} */ ([Math.round(right - width), top + MARGIN / 2 + i * rowHeight]) };
    });
  });
  return { entries: placed, height: rows.length * rowHeight + MARGIN };
}
