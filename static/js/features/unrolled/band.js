// Lays an inside case flat, without crossings. F* runs along y = 0, and its copy along y = height.
import { lengthOf } from "../../stage/curves.js";
import { once } from "../../player/trace-index.js";
import { cutOpen, refine } from "./cut.js";
import { isPlane } from "./plane.js";
import { relax } from "./relax.js";
import { tutte } from "./tutte.js";

/** @import { TraceIndex, ComponentTrace } from "../../player/trace-index.js" */
/** @import { Curve, Point } from "../../lib/types.js" */
/** @import { Cut } from "./cut.js" */

/**
 * @typedef {object} Band
 * @property {Cut} cut
 * @property {number[]} ruler The x of each position.
 * @property {number[]} exits Their positions.
 * @property {number} height
 * @property {Point[]} positions Of `cut.vertices`.
 * @property {Curve[]} curves Of `cut.arcs`.
 * @property {boolean} plane False if a deep nest has shrunk beyond what floating point can tell apart.
 */

/** Lengths are in units of a short arc. A band is this much wider than high, unless it is long. */
const ASPECT = 1.3;
const TALLEST_UNFORCED = 26;
const AREA_PER_ARC = 1.3;
const LONGEST_SEGMENT = 0.65;
const REFINEMENTS = 2;

export const bandOf = once(layOut);

/** @type {(work: ComponentTrace, traceIndex: TraceIndex) => Band} */
function layOut(work, traceIndex) {
  const cut = cutOpen(work, traceIndex);
  const { length, chains, around } = cut;
  const chainOf = new Map(cut.arcs.map((arc, i) => [arc, chains[i]]));
  const loads = loadsOf(work);

  // The ruler is even, but for a hump that holds too much for its stretch of it.
  const steps = new Array(length).fill(1);
  work.humps.forEach(({ start, end, ceiling }, i) => {
    const width = Math.max(0.6 * ceiling.length, 1.3 * Math.sqrt(loads[i]));
    steps.fill(Math.max(1, width / (end - start)), start, end);
  });
  const area = AREA_PER_ARC * (chains.length - 2 * length);
  const natural = steps.reduce((sum, step) => sum + step);
  const width = Math.max(natural, Math.sqrt(area * ASPECT));
  const height = Math.max(area / width, Math.min(width / ASPECT, TALLEST_UNFORCED));
  const ruler = [0];
  for (const step of steps) ruler.push(ruler[ruler.length - 1] + (step * width) / natural);
  const roomy = Math.min(height / 5, Math.sqrt((width * height) / area));
  // With too wide a gap, a path of many arcs would buckle.
  let gap = Math.min(roomy, (0.55 * height) / depthOf(cut));

  /** @type {Map<number, Point>} */
  const frame = new Map();
  ruler.forEach((x, position) => frame.set(position, [x, 0]).set(length + 1 + position, [x, height]));
  /** @type {Point[]} */
  const corners = [[width + roomy, 0], [width + roomy, height], [-roomy, height], [-roomy, 0]];
  corners.forEach((corner, i) => frame.set(around.length - 4 + i, corner));

  /** @type {Map<number, Point>} */
  const arches = new Map();
  work.humps.forEach(({ start, end, ceiling }, i) => {
    const radius = (ruler[end] - ruler[start]) / 2;
    const needed = Math.max(0.95 * roomy, (0.55 * loads[i] * roomy ** 2) / radius);
    const rise = Math.min(0.42 * height, 1.5 * radius, Math.max(needed, Math.min(0.8 * radius, (loads[i] ? 0.32 : 0.2) * height)));
    if (loads[i]) gap = Math.min(gap, 1.4 * Math.sqrt((radius * rise) / loads[i]), (2.5 * (radius + rise)) / ceiling.length);
    const nodes = ceiling.flatMap((arc) => chainOf.get(arc)?.slice(1) ?? []);
    nodes.slice(0, -1).forEach((node, k) => {
      const [across, up] = onArch((k + 1) / nodes.length, rise / radius);
      arches.set(node, [ruler[start] + radius * (1 + across), rise * up]);
    });
  });
  const points = tutte(cut, { frame, arches });
  /** @type {(from: number, to: number) => boolean} */
  const tooLong = (from, to) =>
    ![from, to].every((node) => frame.has(node) || arches.has(node)) &&
    lengthOf([...points[from], ...points[to]]) > LONGEST_SEGMENT * gap;
  let clearance = relax(cut, points, { frame, arches }, gap);
  for (let pass = 0; pass < REFINEMENTS; pass++) {
    refine(cut, points, tooLong);
    clearance = relax(cut, points, { frame, arches }, gap);
  }
  const curves = chains.map((chain) => rounded(chain, points, clearance));
  const leaving = new Set(work.boundary?.exits.map((arc) => traceIndex.ends(arc)[0]));
  const exits = [...ruler.keys()].filter((position) => leaving.has(cut.vertices[position]));
  return { cut, ruler, exits, height, positions: points.slice(0, cut.vertices.length), curves, plane: isPlane(cut.faces, points) };
}

/** About how many arcs the farthest node is from F* and its copy. @param {Cut} cut */
function depthOf({ around, length }) {
  const hops = new Map(Array.from({ length: 2 * length + 2 }, (_, node) => [node, 0]));
  let most = 0;
  for (const [node, far] of hops) {
    most = far;
    for (const other of around[node]) if (!hops.has(other)) hops.set(other, far + 1);
  }
  return most / 3;
}

/** How many arcs lie within each hump. Slicing finishes the humps' strips in order. @param {ComponentTrace} work */
function loadsOf({ humps, slicing, floor }) {
  const loads = humps.map(({ ceiling }) => -ceiling.length);
  const firstArcs = new Map(humps.map(({ start }, i) => [floor?.arcs[start], i]));
  let [hump, waiting] = [0, 0];
  for (const event of slicing) {
    if (event.type === "slice") waiting += event.path.length;
    if (event.type !== "finish" || !event.ceiling.length) continue;
    hump = event.floor.reduce((found, arc) => firstArcs.get(arc) ?? found, hump);
    loads[hump] += waiting + event.inner.length;
    waiting = 0;
  }
  return loads.map((load) => Math.max(0, load));
}

/**
 * A point on the upper half of the unit circle, such that even shares are about evenly spaced once
 * it is flattened.
 * @type {(share: number, flatness: number) => Point}
 */
function onArch(share, flatness) {
  const even = Math.min(1, flatness) ** 0.8;
  const angle = even * Math.PI * share + (1 - even) * Math.acos(1 - 2 * share);
  return [-Math.cos(angle), Math.sin(angle)];
}

const SAMPLES = [0, 0.25, 0.5, 0.75, 1];

/**
 * A chain with its bends rounded, each as far as its clearance allows.
 * @type {(chain: number[], points: Point[], clearance: Float64Array) => Curve}
 */
function rounded(chain, points, clearance) {
  return chain.flatMap((node, i) => {
    const [x, y] = points[node];
    if (i === 0 || i === chain.length - 1) return [x, y];
    const room = Math.min(clearance[chain[i - 1]], clearance[node], clearance[chain[i + 1]]);
    if (!room) return [x, y];
    const [[ax, ay], [bx, by]] = [chain[i - 1], chain[i + 1]].map((it) => [points[it][0] - x, points[it][1] - y]);
    const [a, b] = [Math.hypot(ax, ay), Math.hypot(bx, by)];
    const sine = ax * bx + ay * by > 0 ? 1 : Math.abs(ax * by - ay * bx) / (a * b);
    // A parabola with legs this long strays a quarter of the room from the corner's two sides.
    const [p, q] = [a, b].map((side) => Math.min(0.49, room / sine / side));
    return SAMPLES.flatMap((t) => {
      const [u, v] = [p * (1 - t) ** 2, q * t ** 2];
      return [x + u * ax + v * bx, y + u * ay + v * by];
    });
  });
}
