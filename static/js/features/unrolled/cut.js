// Cuts an inside case along F*, which gives a plane graph in a frame:
//
//     ┌─ 0 ── 1 ── 2 ── 3 ── 4 ── 5 ─┐   the copy of F*, with what lands on its right
//     │        ↗       ↖             │
//     │       ╱   ╭────╮ ╲_________  │   the open strip
//     │      │    │    │           │ │
//     └─ 0 ── 1 ── 2 ── 3 ── 4 ── 5 ─┘   F*, with its humps
//
// Every arc off F* gets bends, so that the graph is simple and no arc lies along the frame.

/** @import { TraceIndex, ComponentTrace } from "../../player/trace-index.js" */
/** @import { Point } from "../../lib/types.js" */

/**
 * Position p is node p below and node `length + 1 + p` above. The other vertices follow, then the
 * bends, and the frame's corners, counterclockwise from the lower right.
 * @typedef {object} Cut
 * @property {number} length That of F*.
 * @property {number[]} vertices The prepared vertex behind each of the first nodes.
 * @property {number[]} arcs The prepared arc behind each chain: F*, its copy, then the others.
 * @property {number[][]} chains Each arc's nodes, from tail to head.
 * @property {number[][]} around Each node's neighbours, counterclockwise.
 * @property {number[][]} faces The nodes around each face within the frame, counterclockwise.
 */

const BENDS = 2;
/** A hump's ceiling needs bends to make an arch: this many, and more if it is wide. */
const BENDS_OF_ARCH = 5;

/** @type {(work: ComponentTrace, traceIndex: TraceIndex) => Cut} */
export function cutOpen(work, traceIndex) {
  const floor = work.floor?.arcs ?? [];
  const { length } = floor;
  const rotation = traceIndex.rotation(work);
  const onFloor = [traceIndex.ends(floor[0])[0], ...floor.map((arc) => traceIndex.ends(arc)[1])];
  const node = new Map(onFloor.map((vertex, position) => [vertex, position]));
  const vertices = [...onFloor, ...onFloor];
  for (const vertex of rotation.keys()) if (!node.has(vertex)) node.set(vertex, vertices.push(vertex) - 1);

  /** @type {(arc: number, vertex: number) => number} */
  const attach = (arc, vertex) => {
    const position = node.get(vertex) ?? 0;
    const turn = rotation.get(vertex) ?? [];
    const onRight = position < length && turn[(turn.indexOf(floor[position]) + 1) % turn.length] !== arc;
    return onRight ? length + 1 + position : position;
  };
  /** @type {Map<number, number>} */
  const bends = new Map();
  for (const { start, end, ceiling } of work.humps) {
    const each = Math.ceil((BENDS_OF_ARCH + end - start) / ceiling.length);
    for (const arc of ceiling) bends.set(arc, Math.max(BENDS, each));
  }

  /** @type {number[][]} */
  const around = vertices.map(() => []);
  const chains = [0, length + 1].flatMap((first) => floor.map((_, p) => [first + p, first + p + 1]));
  const arcs = [...floor, ...floor];
  /** @type {Map<number, number[]>} */
  const chainOf = new Map();
  const cut = new Set(floor);
  for (const arc of [...work.arcs, ...(work.tree?.arcs ?? []).map((it) => it.arc)]) {
    if (cut.has(arc)) continue;
    const [tail, head] = traceIndex.ends(arc).map((vertex) => attach(arc, vertex));
    const inner = Array.from({ length: bends.get(arc) ?? BENDS }, (_, i) => around.length + i);
    const chain = [tail, ...inner, head];
    inner.forEach((_, i) => around.push([chain[i], chain[i + 2]]));
    chainOf.set(arc, chain);
    chains.push(chain);
    arcs.push(arc);
  }
  vertices.forEach((vertex, here) => {
    for (const arc of rotation.get(vertex) ?? []) {
      const chain = chainOf.get(arc) ?? [];
      if (chain[0] === here) around[here].push(chain[1]);
      if (chain.at(-1) === here) around[here].push(chain[chain.length - 2]);
    }
  });

  const corner = around.push([], [], [], []) - 4;
  const below = [...onFloor.keys()];
  const above = below.map((position) => 2 * length + 1 - position);
  const frame = [...below, corner, corner + 1, ...above, corner + 2, corner + 3];
  frame.forEach((here, i) => (around[here] = [frame[(i + 1) % frame.length], ...around[here], frame.at(i - 1) ?? 0]));
  return { length, vertices, arcs, chains, around, faces: facesOf(around) };
}

/**
 * Puts a bend in the middle of each segment that is too long to follow a curve. Nothing moves.
 * @param {Cut} cut
 * @param {Point[]} points
 * @param {(from: number, to: number) => boolean} tooLong
 */
export function refine(cut, points, tooLong) {
  const { around, chains } = cut;
  for (const chain of chains) {
    for (let i = chain.length - 1; i > 0; i--) {
      const [from, to] = [chain[i - 1], chain[i]];
      if (!tooLong(from, to)) continue;
      const bend = around.push([from, to]) - 1;
      around[from][around[from].indexOf(to)] = around[to][around[to].indexOf(from)] = bend;
      points.push([(points[from][0] + points[to][0]) / 2, (points[from][1] + points[to][1]) / 2]);
      chain.splice(i, 0, bend);
    }
  }
  cut.faces = facesOf(around);
}

/** All faces but the outer one, which lies on the left of the way from node 1 to node 0. @param {number[][]} around */
function facesOf(around) {
  const walked = around.map((neighbours) => neighbours.map(() => false));
  /** @type {(node: number, slot: number) => number[]} */
  const walk = (node, slot) => {
    const face = [];
    while (!walked[node][slot]) {
      walked[node][slot] = true;
      face.push(node);
      const next = around[node][slot];
      slot = (around[next].indexOf(node) || around[next].length) - 1;
      node = next;
    }
    return face;
  };
  walk(1, around[1].indexOf(0));
  return around.flatMap((neighbours, node) => neighbours.map((_, slot) => walk(node, slot))).filter((it) => it.length);
}
