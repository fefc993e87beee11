// The little graphs of the glossary and the proofs, from a notation that is quick to write by hand.
import { short } from "../../stage/shapes.js";

/** @import { NamedFigure } from "../../stage/projection.js" */
/** @import { Curve, Point } from "../../lib/types.js" */

const UNIT = 100;
/** The straight pieces in a bow, and in a rounded corner. */
const [BOW_PIECES, CORNER_PIECES] = [20, 8];
/** A corner is rounded from at most this far away. */
const CORNER = 0.9 * UNIT;

/**
 * A circular arc that turns left by so many degrees.
 * @type {(from: Point, to: Point, degrees: number) => Curve}
 */
function bow([x0, y0], [x1, y1], degrees) {
  if (!degrees) return [x0, y0, x1, y1];
  const half = (degrees * Math.PI) / 360;
  const [chord, heading] = [Math.hypot(x1 - x0, y1 - y0), Math.atan2(y1 - y0, x1 - x0)];
  return Array.from({ length: BOW_PIECES + 1 }, (_, i) => (half * i) / BOW_PIECES).flatMap((turn) => {
    const [far, angle] = [(chord * Math.sin(turn)) / Math.sin(half), heading - half + turn];
    return [x0 + far * Math.cos(angle), y0 + far * Math.sin(angle)];
  });
}

/** A line with a quadratic Bézier curve in place of each corner. @type {(points: Point[]) => Curve} */
function rounded(points) {
  const corners = points.slice(1, -1).flatMap(([x, y], i) => {
    const [back, onward] = [points[i], points[i + 2]].map(([u, v]) => {
      const share = Math.min(CORNER / Math.hypot(u - x, v - y), 0.48);
      return [(u - x) * share, (v - y) * share];
    });
    const shares = Array.from({ length: CORNER_PIECES + 1 }, (_, piece) => piece / CORNER_PIECES);
    return shares.flatMap((share) => [x, y].map((value, axis) => value + back[axis] * (1 - share) ** 2 + onward[axis] * share ** 2));
  });
  return [...points[0], ...corners, ...points[points.length - 1]];
}

/** @type {(coordinates: (string | number)[]) => Point} */
const scaled = ([x, y]) => [Math.round(Number(x) * UNIT), Math.round(Number(y) * UNIT)];

/** The points of a text such as "2,2;1,2". @param {string} text */
export const pointsOf = (text) => text.split(";").map((point) => scaled(point.split(",")));

/**
 * Each vertex has one letter, s and t are the terminals, and y points up.
 * @param {string} places Such as "sabt 0 0, x 1.5 1". Several letters stand in a row, one unit apart.
 * @param {string} routes Such as "sabt axb:-60 ba@2,2;1,2". After ":" come the degrees by which each arc
 *   of the route turns left, and after "@" the corners of a single arc.
 * @returns {NamedFigure}
 */
export function sketch(places, routes) {
  const rows = places.split(", ").map((place) => place.split(" "));
  const names = rows.flatMap(([letters]) => [...letters]);
  const positions = rows.flatMap(([letters, x, y]) => [...letters].map((_, i) => scaled([Number(x) + i, y])));
  const arcs = routes.split(" ").flatMap((word) => {
    const [course, corners] = word.split("@");
    const [route, degrees = 0] = course.split(":");
    const via = corners && pointsOf(corners);
    const stops = [...route].map((name) => names.indexOf(name));
    return stops.slice(1).map((head, i) => {
      const [from, to] = [positions[stops[i]], positions[head]];
      return { tail: stops[i], head, curve: via ? rounded([from, ...via, to]) : bow(from, to, Number(degrees)) };
    });
  });
  return {
    names,
    positions,
    source: names.includes("s") ? names.indexOf("s") : null,
    sink: names.includes("t") ? names.indexOf("t") : null,
    room: positions.map(([x, y]) => Math.min(...positions.map(([u, v]) => Math.hypot(u - x, v - y) || Infinity))),
    ends: arcs.map(({ tail, head }) => [tail, head]),
    curves: arcs.map(({ curve }) => curve.map(short)),
  };
}

const ROUND = "s -3 0, a -1.45 0, b 0 -1.45, c 1.45 0, d 0 1.45, t 3 0";
const STRIP = "a 0 0, b 1.4 0, c 4 0, d 5.4 0, p 2.7 2";
const CROSS = "w -2.9 1.6, x -2.9 -1.6, y 2.9 -1.6, z 2.9 1.6";
const OPENED = `${CROSS}, a -1 0.9, b -1 -0.9, c 1 -0.9, d 1 0.9`;
const SPIRAL = "s 0 0, a 1.2 0, b 2.4 0, c 3.6 0, d 4.8 0, t 6 0, p -1.2 0";

/** The glossary's graphs. Those of a proof are written in its template. */
export const SKETCHES = {
  round: sketch(ROUND, "sa abcda:90 ct"),
  clockwise: sketch(ROUND, "sa adcba:-90 ct"),
  spurs: sketch("s 0 0, a 1.7 0, b 3.4 0, t 5.1 0, x 1.2 1.5, y 3.9 1.5", "sabt xa by"),
  dual: sketch("a 0 -1.3, b 0 1.3, L -2.4 0, R 2.4 0", "ab LR:-60 RL:-60"),
  k33: sketch("a 0 2.4, b 1.3 2.4, c 3.5 2.4, x 0.7 0, y 3.2 0, z 5.2 0", "ax ay az bx by bz cx cy cz"),
  busy: sketch(`${CROSS}, v 0 0`, "wvx yvz"),
  ring: sketch(OPENED, "wa bx yc dz abcda:90"),
  path: sketch(OPENED, "wa xb cy dz abcd:90"),
  fork: sketch("a 0 0, b 2 0, l 4 1, r 4 -1", "abl br"),
  strip: sketch(STRIP, "abcd apd:-73"),
  forward: sketch(`${STRIP}, x 2.7 0.95`, "abcd apd:-73 bxc:-72"),
  backward: sketch(`${STRIP}, x 2.7 0.95`, "abcd apd:-73 cxb:72"),
  upCross: sketch(STRIP, "abcd apd:-73 bp"),
  tree: sketch("s -1.3 0, x 0 0, a 1.2 -1.2, b 2.4 0, c 1.2 1.2, d -2.4 0, t 3.8 0", "sxa xc abc:55 cda:85 bt"),
  flipped: sketch(`${SPIRAL}, q 1.2 1.5`, "sabcdt bq:60 dq:70 qp:80 pa:115 pc:150"),
  falling: sketch(SPIRAL, "sabcdt ca:140 dp:130 pb:140"),
  hump: sketch("sabcdef 0 0, t 6 -1.3, u 3.5 1, p -1 0", "sabcdeft bue:-67 dt:70 fp:115 pa:115 pc:150"),
};
