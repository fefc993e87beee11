// SVG path data as a TikZ path, in the same coordinates.
import { short } from "../../stage/shapes.js";
import { walkPath } from "./path-data.js";

/** @import { Point } from "../../lib/types.js" */

/** TeX has no length above 16,384 pt, and a close-up's arcs may end much further out than that. */
const FAR = 8000;

/** @param {Point} point */
const place = (point) => `(${point.map((it) => short(Math.max(-FAR, Math.min(FAR, it)))).join(",")})`;

/** A line that bends only where it leaves the square that TeX can hold. @type {(from: Point, to: Point) => string} */
function line(from, to) {
  const shares = [0, 1].flatMap((axis) => [-FAR, FAR].map((edge) => (edge - from[axis]) / (to[axis] - from[axis])));
  const stops = [...shares.filter((share) => share > 0 && share < 1).sort((a, b) => a - b), 1];
  return stops.map((share) => `--${place([from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share])}`).join("");
}

/** Part of an upright ellipse. @type {(from: Point, to: Point, parameters: number[]) => string} */
function arc(from, to, [radius, yRadius, , large, sweep]) {
  // The angles are those of the circle that the ellipse can be stretched into.
  const [dx, dy] = [to[0] - from[0], ((to[1] - from[1]) * radius) / yRadius];
  const half = Math.hypot(dx, dy) / 2;
  if (!half || !radius) return line(from, to);
  const small = Math.asin(Math.min(1, half / radius));
  const turn = (sweep ? 1 : -1) * (large ? Math.PI - small : small);
  const middle = Math.atan2(dy, dx) - (Math.sign(turn) * Math.PI) / 2;
  const [start, end] = [middle - turn, middle + turn].map((angle) => short((angle * 180) / Math.PI));
  const across = Math.max(radius, half);
  return `arc(${start}:${end}:${short(across)}${yRadius === radius ? "" : ` and ${short((across * yRadius) / radius)}`})`;
}

/**
 * @param {string} d
 * @returns {string[]} The subpaths.
 */
export function subpaths(d) {
  /** @type {string[][]} */
  const paths = [];
  walkPath(d, (kind, from, to, numbers) => {
    if (kind === "move") paths.push([place(to)]);
    else if (kind === "close") paths.at(-1)?.push(Math.max(...[...from, ...to].map(Math.abs)) > FAR ? `${line(from, to)}--cycle` : "--cycle");
    else paths.at(-1)?.push(kind === "arc" ? arc(from, to, numbers) : line(from, to));
  });
  // TeX reads lines of a limited length.
  return paths.map((parts) => parts.map((part, i) => (i % 8 === 7 ? `\n    ${part}` : part)).join(""));
}
