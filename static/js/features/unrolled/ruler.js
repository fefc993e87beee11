// The rulers along F* and its copy, the exits, and the line that shows how a flipped path leans.
import { circle, outline, round } from "../../stage/projection.js";
import { path, text as textShape } from "../../stage/shapes.js";

/** @import { Shape } from "../../stage/shapes.js" */
/** @import { View } from "../../stage/view.js" */
/** @import { Flat } from "./flat.js" */
/** @import { Lean } from "./lean.js" */

const STRIDES = [1, 2, 5];

/**
 * The sizes around a band, in pixels. Each pair is for below and above, where the humps' outlines stand.
 * @param {number} height
 * @param {number} weight
 * @param {boolean} humped
 */
export function measures(height, weight, humped) {
  const roomy = height > 300;
  const type = Math.round((height > 620 ? 14 : roomy ? 12 : 11) * weight);
  const [offset, thickness] = [(roomy ? 1.8 : 1) * type, 1.75 * type];
  const offsets = [offset, humped ? 1.65 * offset : offset];
  return { type, offsets, thickness, rims: offsets.map((it) => it + thickness + 1.5 * type) };
}

/** @type {(x: number, y: number, halfWidth: number, radius: number) => string} */
function pill(x, y, halfWidth, radius) {
  const [straight, r] = [round(2 * (halfWidth - radius)), round(radius)];
  return `M${round(x - straight / 2)} ${round(y - r)}h${straight}a${r} ${r} 0 0 1 0 ${2 * r}h${-straight}a${r} ${r} 0 0 1 0 ${-2 * r}z`;
}

/**
 * The positions that stand out on one ruler. A later one replaces an earlier one.
 * @type {(exits: number[], lean: Lean, label: "first" | "last") => Map<number, {style: string, name: string}>}
 */
function tokensOf(exits, lean, label) {
  const tokens = new Map(exits.map((position) => [position, { style: "port", name: "exit" }]));
  const [chosen, { journey }] = [lean[label], lean];
  if (chosen !== undefined) tokens.set(chosen, { style: label, name: label });
  if (journey && label === "last") {
    tokens.set(journey.stop, journey.escapes ? { style: "useful", name: "exit" } : { style: "clash", name: "used" });
  }
  return tokens;
}

/**
 * @param {Flat} flat
 * @param {View} view
 * @param {ReturnType<typeof measures>} sizes
 * @param {{numbered: boolean, humps: {start: number, end: number}[], lean: Lean}} state
 */
export function rulers({ band: { ruler, exits }, height }, view, { type, offsets, thickness }, { numbered, humps, lean }) {
  const [bottom, top] = [0, height].map((y) => view.toScreen([0, y])[1]);
  const [under, over] = [bottom + offsets[0], top - offsets[1]];
  const xs = ruler.map((x) => view.toScreen([x, 0])[0]);
  const end = xs.length - 1;
  const spacing = Math.min(...xs.slice(1, 60).map((x, position) => x - xs[position]));
  const widest = (0.6 * String(end).length + 0.5) * type;
  let stride = 1;
  for (let i = 1; stride * spacing < widest && stride < end; i++) stride = STRIDES[i % 3] * 10 ** Math.floor(i / 3);
  /** @param {number} position */
  const seen = (position) => xs[position] > -widest && xs[position] < view.width + widest;
  const ticked = [...xs.keys()].filter((position) => seen(position) && (spacing > 6 || position % stride === 0));

  /** @type {Shape[]} */
  const shapes = [];
  /** @type {(classes: string, d: string) => void} */
  const draw = (classes, d) => void shapes.push(path(`path ${shapes.length}`, classes, d, {}));
  /** @type {(classes: string, x: number, y: number, text: string) => void} */
  const write = (classes, x, y, text) => {
    shapes.push(textShape(`text ${shapes.length}`, classes, [x, y], type, text, {}));
  };

  draw("plumb", ticked.map((position) => outline([xs[position], under, xs[position], over])).join(""));
  const arches = humps
    .filter((hump) => xs[hump.end] > 0 && xs[hump.start] < view.width)
    .map(({ start, end }) => `M${round(xs[start])} ${round(top)}A${round((xs[end] - xs[start]) / 2)} ${round(0.85 * offsets[1])} 0 0 1 ${round(xs[end])} ${round(top)}`);
  draw("hump-above", arches.join(""));

  for (const { label, near, away } of /** @type {const} */ ([
    { label: "first", near: under, away: 1 },
    { label: "last", near: over, away: -1 },
  ])) {
    const far = near + away * thickness;
    const [middle, outside] = [near + away * thickness * 0.55, far + away * 0.7 * type];
    const [left, right] = [Math.max(xs[0] - type, -type), Math.min(xs[end] + type, view.width + type)];
    /** @type {(from: number, to: number) => string} */
    const stretch = (from, to) => `${outline([from, near, to, near, to, far, from, far])}z`;
    /** @param {number} position */
    const used = (position) => label === "last" && lean.journey?.used[position];
    /** @type {(position: number, other: number) => number} */
    const halfway = (position, other) => (other < 0 ? left : other > end ? right : (xs[position] + xs[other]) / 2);
    draw("rule", stretch(left, right));
    draw("spent", [...xs.keys()].filter((it) => seen(it) && used(it)).map((it) => stretch(halfway(it, it - 1), halfway(it, it + 1))).join(""));
    draw("tick", ticked.map((position) => `M${round(xs[position])} ${round(near)}v${away * 3}`).join(""));

    const tokens = [...tokensOf(exits, lean, label)].filter(([position]) => seen(position));
    // What the moment is about is drawn last, and is named first.
    tokens.sort(([, a], [, b]) => Number(a.style !== "port") - Number(b.style !== "port"));
    const radius = Math.max(0.78 * type, widest / 2);
    for (const position of numbered ? ticked : []) {
      const crowded = tokens.some(([it]) => Math.abs(xs[it] - xs[position]) < radius + 0.3 * String(position).length * type);
      if (position % stride === 0 && !crowded) write(used(position) ? "number used" : "number", xs[position], middle, String(position));
    }
    for (const [position, { style }] of tokens) {
      draw(`token s-${style}`, numbered ? pill(xs[position], middle, radius, 0.78 * type) : circle([xs[position], middle], 0.25 * type));
      if (numbered) write("number on-token", xs[position], middle, String(position));
    }
    /** @type {number[]} */
    const named = [];
    for (const [position, { style, name }] of tokens.toReversed()) {
      // Two neighbours make room for each other.
      const x = [0, -1, 1].map((it) => xs[position] + it * 0.9 * type).find((x) => named.every((it) => Math.abs(it - x) > 2.4 * type));
      if (x === undefined || (x !== xs[position] && style === "port")) continue;
      write(`token-name s-${style}`, x, outside, name);
      named.push(x);
    }
    const title = label === "first" ? "F*" : "F* again";
    if (named.every((x) => x > left + (0.6 * title.length + 1.4) * type)) write("ruler-name", Math.max(left, 4), outside, title);
  }
  draw("exit", exits.filter(seen).map((position) => `M${round(xs[position])} ${round(bottom)}V${round(under - 1)}m-3.5 -5l3.5 5l3.5 -5`).join(""));
  if (lean.first !== undefined && lean.last !== undefined) {
    const [from, to] = [xs[lean.first], xs[lean.last]];
    draw("lean-wedge", `${outline([from, bottom, to, top, from, top])}z`);
    draw("lean", outline([from, under, from, bottom, to, top, to, over]));
  }
  return shapes;
}
