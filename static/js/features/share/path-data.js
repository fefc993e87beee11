// Reads the SVG path data of shapes.
import { short } from "../../stage/shapes.js";

/** @import { Point } from "../../lib/types.js" */

/** How many numbers each command takes. */
const ARITY = { m: 2, l: 2, h: 1, v: 1, a: 7, z: 0 };
const PIECE_LENGTH = 20_000;
const [COMMAND, NUMBER] = [/([a-z])([^a-z]*)/gi, /-?(\d*\.)?\d+/g];

/**
 * Tells of each piece of a path, with its ends in absolute coordinates and the numbers of its command.
 * @type {(d: string, visit: (kind: "move" | "line" | "arc" | "close", from: Point, to: Point, numbers: number[]) => void) => void}
 */
export function walkPath(d, visit) {
  /** @type {Point[]} */
  let [at, start] = [[0, 0], [0, 0]];
  for (const [, letter, rest] of d.matchAll(COMMAND)) {
    const command = /** @type {keyof typeof ARITY} */ (letter.toLowerCase());
    if (!(command in ARITY)) throw new Error(`The exports do not know the path command ${letter}.`);
    const values = (rest.match(NUMBER) ?? []).map(Number);
    if (command === "z") {
      visit("close", at, start, []);
      at = start;
    }
    for (let i = 0; i < values.length; i += ARITY[command]) {
      const own = values.slice(i, i + ARITY[command]);
      const [x, y] = letter === command ? at : [0, 0];
      const last = own[own.length - 1];
      /** @type {Point} */
      const to = command === "h" ? [x + last, at[1]] : [command === "v" ? at[0] : x + own[own.length - 2], y + last];
      const moves = command === "m" && !i;
      visit(moves ? "move" : command === "a" ? "arc" : "line", at, to, own);
      if (moves) start = to;
      at = to;
    }
  }
}

/** A long path in pieces that are quick to read. Each is a path of its own. @param {string} d */
export function piecesOf(d) {
  const pieces = [];
  for (let start = 0, end; start < d.length; start = end) {
    end = d.indexOf("M", start + PIECE_LENGTH);
    if (end < 0) end = d.length;
    pieces.push(d.slice(start, end));
  }
  return pieces;
}

/** A path enlarged about the origin. An arc's angle and flags are not lengths. @type {(d: string, factor: number) => string} */
export function scaledPath(d, factor) {
  return d.replace(COMMAND, (_, /** @type {string} */ letter, /** @type {string} */ rest) => {
    const kept = letter.toLowerCase() === "a" ? [2, 3, 4] : [];
    return letter + (rest.match(NUMBER) ?? []).map((value, i) => (kept.includes(i % ARITY.a) ? value : short(+value * factor))).join(" ");
  });
}
