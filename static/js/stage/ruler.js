// Draws a "ruler" mark: two rulers that number the vertices along the bottom and the top of a figure.
import { widthOf } from "./label-shapes.js";
import { outline, round } from "./projection.js";
import { box, path, text } from "./shapes.js";
import { SIZES } from "./sizes.js";
import { styleOf } from "./styles.js";

/** @import { Ruler } from "../lib/types.js" */
/** @import { Projection } from "./projection.js" */
/** @import { Paint, Shape } from "./shapes.js" */

/** Where not every position has room for its number, every 2nd, 5th, 10th, 20th... is numbered. */
const STRIDES = [1, 2, 5];

/**
 * In pixels. Each pair is for below and above. `margins` is all the room that the rulers take.
 * @param {number} height The screen's.
 * @param {number} weight
 * @param {boolean} arched Whether arches stand between the figure and the upper ruler.
 */
export function rulerSizes(height, weight, arched) {
  const roomy = height > 300;
  const font = Math.max(weight > 1 ? SIZES.smallestPresented : 0, Math.round((height > 620 ? 14 : roomy ? 12 : 11) * weight));
  const [offset, thickness] = [(roomy ? 1.8 : 1) * font, 1.75 * font];
  const offsets = [offset, arched ? 1.65 * offset : offset];
  return { font, offsets, thickness, margins: offsets.map((it) => it + thickness + 1.5 * font) };
}

/** @type {(projection: Projection, style: string, ruler: Ruler) => Shape[]} */
export function rulerShapes({ view, weight, xs: allXs, ys }, style, { length, below, above, arrows, arches, link }) {
  const { font, offsets, thickness } = rulerSizes(view.height, weight, arches.length > 0);
  const { colour } = styleOf(style);
  const [bottom, top] = [ys[0], ys[length + 1]];
  const [under, over] = [bottom + offsets[0], top - offsets[1]];
  const xs = [...allXs.subarray(0, length + 1)];
  const spacing = Math.min(...xs.slice(1, 60).map((x, position) => x - xs[position]));
  // Where there is no room for an @ at every number, the first has it, like the unit of an axis.
  const roomy = spacing >= (widthOf(`@${length}`) + 0.5) * font;
  /** @param {number} position */
  const written = (position) => (roomy || !position ? `@${position}` : String(position));
  const widest = (widthOf(written(length)) + 0.5) * font;
  let stride = 1;
  for (let i = 1; stride * spacing < widest && stride < length; i++) stride = STRIDES[i % 3] * 10 ** Math.floor(i / 3);
  /** @param {number} position */
  const seen = (position) => xs[position] > -widest && xs[position] < view.width + widest;
  const ticked = [...xs.keys()].filter((position) => seen(position) && (spacing > 6 || position % stride === 0));

  /** @type {Shape[]} */
  const shapes = [];
  /** @type {(classes: string, d: string, paint: Paint) => unknown} */
  const draw = (classes, d, paint) => d && shapes.push(path(`ruler path ${shapes.length}`, classes, d, paint));
  /** @type {(classes: string, x: number, y: number, words: string, paint: Paint) => unknown} */
  const write = (classes, x, y, words, paint) =>
    shapes.push(text(`ruler text ${shapes.length}`, classes, [x, y], font, words, { weight: 600, ...paint }));

  draw("grid", ticked.map((position) => outline([xs[position], under, xs[position], over])).join(""), { stroke: "edge", strokeOpacity: 0.15 });
  const arcs = arches
    .filter(({ start, end, shown }) => shown && xs[end] > 0 && xs[start] < view.width)
    .map(({ start, end }) => `M${round(xs[start])} ${round(top)}A${round((xs[end] - xs[start]) / 2)} ${round(0.85 * offsets[1])} 0 0 1 ${round(xs[end])} ${round(top)}`);
  draw("arch", arcs.join(""), { fill: "hump", fillOpacity: 0.16, stroke: "ceiling", strokeOpacity: 0.6, width: 1.2, dashes: [2, 4] });

  for (const { title, tokens: all, crossedOut = [], near, away } of [{ ...below, near: under, away: 1 }, { ...above, near: over, away: -1 }]) {
    const far = near + away * thickness;
    const [middle, outside] = [near + away * thickness * 0.55, far + away * 0.7 * font];
    const [left, right] = [Math.max(xs[0] - 1.1 * font, -font), Math.min(xs[length] + 1.1 * font, view.width + font)];
    /** @type {(from: number, to: number) => string} */
    const bar = (from, to) => `${outline([from, near, to, near, to, far, from, far])}z`;
    /** @type {(position: number, other: number) => number} */
    const halfway = (position, other) => (other < 0 ? left : other > length ? right : (xs[position] + xs[other]) / 2);
    const greyed = [...xs.keys()].filter((it) => seen(it) && crossedOut[it]);
    draw("ruler", bar(left, right), { fill: colour, fillOpacity: 0.09 });
    draw("greyed", greyed.map((it) => bar(halfway(it, it - 1), halfway(it, it + 1))).join(""), { fill: "rule" });
    draw("tick", ticked.map((position) => `M${round(xs[position])} ${round(near)}v${away * 3}`).join(""), { stroke: colour });

    // A later token replaces an earlier one at its position, is drawn over its neighbours, and is named first.
    const tokens = all.filter(({ position }) => seen(position)).filter((it, i, some) => !some.slice(i + 1).some(({ position }) => position === it.position));
    const radius = Math.max(0.78 * font, widest / 2);
    for (const position of ticked) {
      const [x, number] = [xs[position], written(position)];
      const half = (widthOf(number) * font) / 2;
      if (position % stride || tokens.some((it) => Math.abs(xs[it.position] - x) < radius + half)) continue;
      if (!crossedOut[position]) write("number", x, middle, number, { fill: colour });
      else {
        write("number used", x, middle, number, { fill: "muted", weight: 400 });
        draw("strike", outline([x - half, middle, x + half, middle]), { stroke: "muted" });
      }
    }
    for (const { position, style } of tokens) {
      const x = xs[position];
      const pointer = `${outline([x - 0.3 * font, middle - away * 0.65 * font, x + 0.3 * font, middle - away * 0.65 * font, x, near - away * 2])}z`;
      for (const d of [pointer, box([x, middle], 2 * radius, 1.4 * font)]) draw(`token s-${style}`, d, { fill: styleOf(style).colour });
      write("number on-token", x, middle, written(position), { fill: "surface" });
    }
    /** @type {number[]} */
    const named = [];
    for (const { position, style, name } of tokens.toReversed()) {
      // A name moves aside for its neighbour, unless an arrow tells the same.
      const shifts = arrows.includes(position) && named.length ? [0] : [0, -1, 1];
      const x = shifts.map((it) => xs[position] + it * 0.9 * font).find((x) => named.every((it) => Math.abs(it - x) > 2.4 * font));
      if (x === undefined) continue;
      write(`token-name s-${style}`, x, outside, name, { fill: styleOf(style).colour });
      named.push(x);
    }
    const titleFits = named.every((x) => x > left + (0.6 * title.length + 1.4) * font);
    if (titleFits) write("ruler-name", Math.max(left, 4), outside, title, { fill: colour, anchor: "start" });
  }
  const down = arrows.filter(seen).map((position) => `M${round(xs[position])} ${round(bottom)}V${round(under - 1)}m-3.5 -5l3.5 5l3.5 -5`);
  draw("arrow", down.join(""), { stroke: "ink", width: 1.8 });
  if (link) {
    const [from, to] = link.map((position) => xs[position]);
    draw("link-wedge", `${outline([from, bottom, to, top, from, top])}z`, { fill: "ink", fillOpacity: 0.05 });
    draw("link", outline([from, under, from, bottom, to, top, to, over]), { stroke: "ink", strokeOpacity: 0.55, width: 1.5, dashes: [2, 4] });
  }
  return shapes;
}
