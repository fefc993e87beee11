// SVG path data as a TikZ path, in the same coordinates.
import { short } from "../../stage/shapes.js";

/** @import { Point } from "../../lib/types.js" */

/** TeX has no length above 16,384 pt, and a close-up's arcs may end much further out than that. */
const FAR = 8000;
/** How many numbers each command takes. */
const ARITY = { m: 2, l: 2, h: 1, v: 1, a: 7, z: 0 };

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
  /** @type {Point[]} */
  let [at, start] = [[0, 0], [0, 0]];
  for (const [, letter, rest] of d.matchAll(/([a-z])([^a-z]*)/gi)) {
    const command = /** @type {keyof typeof ARITY} */ (letter.toLowerCase());
    if (!(command in ARITY)) throw new Error(`The TikZ export does not know the path command ${letter}.`);
    const values = (rest.match(/-?(\d*\.)?\d+/g) ?? []).map(Number);
    if (command === "z") {
      paths.at(-1)?.push(Math.max(...[...at, ...start].map(Math.abs)) > FAR ? `${line(at, start)}--cycle` : "--cycle");
      at = start;
    }
    for (let i = 0; i < values.length; i += ARITY[command]) {
      const own = values.slice(i, i + ARITY[command]);
      const [x, y] = letter === command ? at : [0, 0];
      const last = own[own.length - 1];
      /** @type {Point} */
      const to = command === "h" ? [x + last, at[1]] : [command === "v" ? at[0] : x + own[own.length - 2], y + last];
      if (command === "m" && !i) paths.push([place((start = to))]);
      else paths.at(-1)?.push(command === "a" ? arc(at, to, own) : line(at, to));
      at = to;
    }
  }
  // TeX reads lines of a limited length.
  return paths.map((parts) => parts.map((part, i) => (i % 8 === 7 ? `\n    ${part}` : part)).join(""));
}
