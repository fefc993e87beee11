// A shape is a path or a text with its paint. The page and every export write the same shapes.
import { round } from "./projection.js";
import { styleOf } from "./styles.js";

/** @import { Box, Point } from "../lib/types.js" */
/** @import { Colour } from "./styles.js" */

/**
 * Lengths are in pixels. Every stroke has round ends and corners, and a text's stroke is a halo behind it.
 * @typedef {{fill?: Colour, fillOpacity?: number, stroke?: Colour, strokeOpacity?: number, width?: number,
 *   dashes?: number[], weight?: number, anchor?: "start" | "middle" | "end"}} Paint
 */
/**
 * The key follows a shape from one picture to the next. The classes say what it is, and have no effect on its look.
 * @typedef {{key: string, classes: string, paint: Paint, d: string}} Path
 * @typedef {{key: string, classes: string, paint: Paint, text: string, at: Point, size: number, labelOf?: {arc: number, box: Box}}} Text
 *   The text of an arc's label knows that arc, and the box in which a pointer means it.
 * @typedef {Path | Text} Shape
 */

/** @type {(key: string, classes: string, d: string, paint: Paint) => Path} */
export const path = (key, classes, d, paint) => ({ key, classes, paint, d });

/** @type {(key: string, classes: string, middle: Point, size: number, text: string, paint: Paint) => Text} */
export function text(key, classes, [x, y], size, text, paint) {
  return { key, classes, paint, text, size, at: [round(x), round(y + size * 0.35)] };
}

/** A label's box has corners, so that it is never taken for a vertex. @type {(centre: Point, width: number, height: number) => string} */
export function box([x, y], width, height) {
  const [across, down, turn] = [round(width - 6), round(height - 6), "a3 3 0 0 1"];
  const start = `M${round(x - across / 2)} ${round(y - height / 2)}`;
  return `${start}h${across}${turn} 3 3v${down}${turn} -3 3h${-across}${turn} -3 -3v${-down}${turn} 3 -3z`;
}

/** @type {Paint} */
export const HALO = { stroke: "surface", width: 4 };

/** @typedef {"line" | "core" | "head" | "band" | "badge" | "region" | "pill" | "label"} Part */

/**
 * How a part of a mark is painted. A core is the gap in a double line, and a pill is the box of a label.
 * @type {(part: Part, style: string, pen: number) => Paint}
 */
export function paintOf(part, name, pen) {
  const style = styleOf(name);
  const { colour, width = 2 } = style;
  const unit = Math.max(pen, style.leastPen ?? (part === "badge" ? 0.9 : 0));
  switch (part) {
    case "line":
      return { stroke: colour, width: width * unit, dashes: style.dashes?.map((length) => length * unit) };
    case "core":
      return { stroke: "surface", width: 0.3 * width * unit };
    case "head":
      return width > 1.2 ? { fill: colour, stroke: colour, width: (width - 1.2) * pen * 0.8 } : { fill: colour };
    case "band":
      return { stroke: colour, width: (style.bandWidth ?? 12) * unit, strokeOpacity: style.bandOpacity ?? 0.25 };
    case "badge":
      return style.glow ? { stroke: colour, width: 12, strokeOpacity: 0.35 } : { stroke: colour, width: 2.4 * unit };
    case "region":
      return { fill: colour, fillOpacity: style.regionOpacity ?? 0.16 };
    case "pill":
      return { fill: "surface", stroke: colour, width: 1.2 };
    case "label":
      return style.label === "ink" ? { fill: "ink", weight: 600 } : { fill: colour, weight: 700 };
  }
}

/** @type {(style: string) => Part[]} */
export const strokesOf = (style) => (styleOf(style).double ? ["line", "core"] : ["line"]);

/** @param {number} value */
export const short = (value) => Math.round(value * 100) / 100;

/**
 * A shape's SVG attributes. Those that are undefined are left out.
 * @type {(shape: Shape, colourOf: (name: Colour) => string) => Record<string, string | number | undefined>}
 */
export function attributesOf(shape, colourOf) {
  const { fill, fillOpacity, stroke, strokeOpacity, width = 1, dashes, weight, anchor = "middle" } = shape.paint;
  const painted = {
    fill: fill ? colourOf(fill) : "none",
    "fill-opacity": fill && fillOpacity && short(fillOpacity),
    stroke: stroke && colourOf(stroke),
    "stroke-opacity": stroke && strokeOpacity && short(strokeOpacity),
    "stroke-width": stroke && short(width),
    "stroke-dasharray": dashes?.map(short).join(" "),
    "stroke-linecap": stroke && "round",
    "stroke-linejoin": stroke && "round",
  };
  if ("d" in shape) return Object.assign(painted, { d: shape.d });
  const [x, y] = shape.at;
  return Object.assign(painted, { x, y, "font-size": shape.size, "font-weight": weight, "text-anchor": anchor });
}
