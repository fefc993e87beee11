// The little graphs that the glossary's pictures are drawn on.

/** @import { NamedFigure } from "../../stage/projection.js" */
/** @import { Curve, Point } from "../../lib/types.js" */

const UNIT = 100;
const PIECES = 20;

/**
 * A circular arc that turns left by so many degrees.
 * @type {(from: Point, to: Point, degrees: number) => Curve}
 */
function bow([x0, y0], [x1, y1], degrees) {
  if (!degrees) return [x0, y0, x1, y1];
  const half = (degrees * Math.PI) / 360;
  const [chord, heading] = [Math.hypot(x1 - x0, y1 - y0), Math.atan2(y1 - y0, x1 - x0)];
  return Array.from({ length: PIECES + 1 }, (_, i) => (half * i) / PIECES).flatMap((turn) => {
    const [far, angle] = [(chord * Math.sin(turn)) / Math.sin(half), heading - half + turn];
    return [x0 + far * Math.cos(angle), y0 + far * Math.sin(angle)];
  });
}

/**
 * @param {Record<string, Point>} places
 * @param {string} routes Such as "sab bt:-90": the number bends each arc of its route.
 * @returns {NamedFigure}
 */
function sketch(places, routes) {
  const names = Object.keys(places);
  /** @type {Point[]} */
  const positions = Object.values(places).map(([x, y]) => [x * UNIT, y * UNIT]);
  const arcs = routes.split(" ").flatMap((word) => {
    const [route, degrees = 0] = word.split(":");
    const stops = [...route].map((name) => names.indexOf(name));
    return stops.slice(1).map((head, i) => ({ tail: stops[i], head, degrees: Number(degrees) }));
  });
  return {
    names,
    positions,
    source: "s" in places ? names.indexOf("s") : null,
    sink: "t" in places ? names.indexOf("t") : null,
    room: positions.map(([x, y]) => Math.min(...positions.map(([u, v]) => Math.hypot(u - x, v - y) || Infinity))),
    ends: arcs.map(({ tail, head }) => [tail, head]),
    curves: arcs.map(({ tail, head, degrees }) => bow(positions[tail], positions[head], degrees)),
  };
}

/** @type {Record<string, Point>} */
const ROUND = { s: [-3, 0], a: [-1.45, 0], b: [0, -1.45], c: [1.45, 0], d: [0, 1.45], t: [3, 0] };
/** @type {Record<string, Point>} */
const STRIP = { a: [0, 0], b: [1.4, 0], c: [4, 0], d: [5.4, 0], p: [2.7, 2] };
/** @type {Record<string, Point>} */
const CROSS = { w: [-2.9, 1.6], x: [-2.9, -1.6], y: [2.9, -1.6], z: [2.9, 1.6] };
/** @type {Record<string, Point>} */
const OPENED = { ...CROSS, a: [-1, 0.9], b: [-1, -0.9], c: [1, -0.9], d: [1, 0.9] };
/** @type {Record<string, Point>} */
const SPIRAL = { s: [0, 0], a: [1.2, 0], b: [2.4, 0], c: [3.6, 0], d: [4.8, 0], t: [6, 0], p: [-1.2, 0] };

export const SKETCHES = {
  round: sketch(ROUND, "sa abcda:90 ct"),
  clockwise: sketch(ROUND, "sa adcba:-90 ct"),
  spurs: sketch({ s: [0, 0], a: [1.7, 0], b: [3.4, 0], t: [5.1, 0], x: [1.2, 1.5], y: [3.9, 1.5] }, "sabt xa by"),
  dual: sketch({ a: [0, -1.3], b: [0, 1.3], L: [-2.4, 0], R: [2.4, 0] }, "ab LR:-60 RL:-60"),
  k33: sketch({ a: [0, 2.4], b: [1.3, 2.4], c: [3.5, 2.4], x: [0.7, 0], y: [3.2, 0], z: [5.2, 0] }, "ax ay az bx by bz cx cy cz"),
  busy: sketch({ ...CROSS, v: [0, 0] }, "wvx yvz"),
  ring: sketch(OPENED, "wa bx yc dz abcda:90"),
  path: sketch(OPENED, "wa xb cy dz abcd:90"),
  fork: sketch({ a: [0, 0], b: [2, 0], l: [4, 1], r: [4, -1] }, "abl br"),
  strip: sketch(STRIP, "abcd apd:-73"),
  forward: sketch({ ...STRIP, x: [2.7, 0.95] }, "abcd apd:-73 bxc:-72"),
  backward: sketch({ ...STRIP, x: [2.7, 0.95] }, "abcd apd:-73 cxb:72"),
  upCross: sketch(STRIP, "abcd apd:-73 bp"),
  tree: sketch({ s: [-1.3, 0], x: [0, 0], a: [1.2, -1.2], b: [2.4, 0], c: [1.2, 1.2], d: [-2.4, 0], t: [3.8, 0] }, "sxa xc abc:55 cda:85 bt"),
  flipped: sketch({ ...SPIRAL, q: [1.2, 1.5] }, "sabcdt bq:60 dq:70 qp:80 pa:115 pc:150"),
  falling: sketch(SPIRAL, "sabcdt ca:140 dp:130 pb:140"),
  hump: sketch(
    { s: [0, 0], a: [1, 0], b: [2, 0], c: [3, 0], d: [4, 0], e: [5, 0], f: [6, 0], t: [6, -1.3], u: [3.5, 1], p: [-1, 0] },
    "sabcdeft bue:-67 dt:70 fp:115 pa:115 pc:150",
  ),
};
