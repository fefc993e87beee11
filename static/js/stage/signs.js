// The ticks and crosses on a student's answers. They stand in squares, because a disc is a vertex.
import { along } from "./curves.js";
import { outline } from "./projection.js";
import { box, path } from "./shapes.js";
import { styleOf } from "./styles.js";

/** @import { Mark, Point } from "../lib/types.js" */
/** @import { Projection } from "./projection.js" */
/** @import { Shape } from "./shapes.js" */

/** The strokes of each sign, in a square from -1 to 1. */
const STROKES = {
  tick: [[-0.5, 0.05, -0.15, 0.42, 0.5, -0.4]],
  cross: [[-0.42, -0.42, 0.42, 0.42], [-0.42, 0.42, 0.42, -0.42]],
};
/** Short of the arrowhead. */
const ALONG_ARC = 0.36;

/** A style's sign at each of some points, if it has one. @type {(style: string, centres: Point[], half: number) => Shape[]} */
export function signsAt(style, centres, half) {
  const { sign, colour } = styleOf(style);
  if (!sign || !centres.length) return [];
  const strokes = centres.flatMap((centre) => STROKES[sign].map((stroke) => outline(stroke.map((it, i) => centre[i % 2] + it * half))));
  return [
    path(`sign-box ${style}`, `sign-box s-${style}`, centres.map((centre) => box(centre, 2 * half, 2 * half)).join(""), { fill: colour }),
    path(`sign ${style}`, `sign s-${style}`, strokes.join(""), { stroke: "surface", width: half / 4 }),
  ];
}

/** @type {(projection: Projection, marks: Mark[]) => Shape[]} */
export function signShapes(projection, marks) {
  const half = 0.6 * projection.type;
  /** @type {(mark: Mark, item: number) => Point} */
  const centreOf = ({ kind }, item) => {
    if (kind === "badge") {
      const [[x, y], away] = [projection.point(item), 0.7 * projection.radius(item) + half];
      return [x + away, y - away];
    }
    const { x, y } = along(projection.curve(item), ALONG_ARC);
    return [x, y];
  };
  const signed = marks.filter(({ kind, style }) => ["line", "band", "badge"].includes(kind) && styleOf(style).sign);
  return [...new Set(signed.map(({ style }) => style))].flatMap((style) => {
    const own = signed.filter((mark) => mark.style === style);
    return signsAt(style, own.flatMap((mark) => mark.items.map((item) => centreOf(mark, item))), half);
  });
}
