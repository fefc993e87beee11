// A figure as one view sees it. Passes over all arcs allocate nothing for each, since there may be 100,000.
import { along, lengthOf } from "./curves.js";
import { packedCurves } from "./packed-curves.js";
import { PathWriter } from "./path-writer.js";
import { SIZES } from "./sizes.js";

/** @import { Curve, Figure, Point } from "../lib/types.js" */
/** @import { View } from "./view.js" */

/**
 * A figure with what its vertices are called.
 * @typedef {Figure & {names?: string[], source?: number | null, sink?: number | null}} NamedFigure
 */

/** Pixels beyond the screen's edge within which things are still drawn. */
const BLEED = 30;
/** On one arc, which can be far longer than the screen. */
const MOST_HATCHES = 300;

/** @type {(value: number, least: number, most: number) => number} */
export const clamp = (value, least, most) => Math.max(least, Math.min(most, value));

/** @param {number} value */
export const round = (value) => Math.round(value * 10) / 10;

/** @param {Curve} curve */
export function outline(curve) {
  let d = "";
  for (let i = 0; i < curve.length; i += 2) {
    d += `${i ? "L" : "M"}${round(curve[i])} ${round(curve[i + 1])}`;
  }
  return d;
}

/**
 * @param {Point} centre
 * @param {number} radius
 */
export function circle([x, y], radius) {
  const r = round(radius);
  return `M${round(x - r)} ${round(y)}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
}

export class Projection {
  /** The coordinates of the arc that `project` was last called for. */
  projected = new Float64Array(64);
  #packed;
  /** For each arc, a bit for each side of the screen that it lies wholly beyond. */
  #beyond;
  /** @type {Map<number, Curve>} */
  #curves = new Map();
  /** @type {Map<number, string>} */
  #heads = new Map();
  /** By vertex. They are found when they are first needed, and are negative until then. */
  #radii;

  /**
   * @param {NamedFigure} figure
   * @param {View} view
   * @param {number} typical The length of a typical arc, in the figure's units.
   * @param {number} weight Above 1 for the back row of a hall.
   */
  constructor(figure, view, typical, weight) {
    this.figure = figure;
    this.view = view;
    this.weight = weight;
    const pen = Math.sqrt((typical * view.scale) / SIZES.typicalArc);
    const side = Math.min(view.width, view.height);
    const thickest = SIZES.thickestPen * clamp(side / SIZES.ordinarySide, 1, 1.25);
    this.pen = Math.round(20 * clamp(pen, SIZES.thinnestPen, thickest) * weight) / 20;
    // Large type suits only a drawing with room for it.
    const largest = clamp((typical * view.scale) / 5, SIZES.crowdedType, SIZES.largestType);
    this.smallestType = weight > 1 ? SIZES.smallestPresented : SIZES.smallestType;
    this.type = Math.max(this.smallestType, Math.round(clamp(side * SIZES.typePerSide, SIZES.smallestType, largest) * weight ** 0.75));
    const { positions } = figure;
    const xs = (this.xs = new Float64Array(positions.length));
    const ys = (this.ys = new Float64Array(positions.length));
    for (let vertex = 0; vertex < positions.length; vertex++) {
      xs[vertex] = view.width / 2 + (positions[vertex][0] - view.x) * view.scale;
      ys[vertex] = view.height / 2 - (positions[vertex][1] - view.y) * view.scale;
    }
    this.#radii = new Float64Array(positions.length).fill(-1);
    const [left, top] = view.toWorld([-BLEED, -BLEED]);
    const [right, bottom] = view.toWorld([view.width + BLEED, view.height + BLEED]);
    const { boxes } = (this.#packed = packedCurves(figure));
    const beyond = (this.#beyond = new Uint8Array(figure.curves.length));
    for (let arc = 0; arc < beyond.length; arc++) {
      const across = +(boxes[4 * arc + 2] < left) | (+(boxes[4 * arc] > right) << 1);
      beyond[arc] = across | (+(boxes[4 * arc + 3] < bottom) << 2) | (+(boxes[4 * arc + 1] > top) << 3);
    }
  }

  /** @type {(vertex: number) => Point} */
  point(vertex) {
    return [this.xs[vertex], this.ys[vertex]];
  }

  /** @param {number} vertex */
  seesVertex(vertex) {
    const x = this.xs[vertex];
    const y = this.ys[vertex];
    return x > -BLEED && y > -BLEED && x < this.view.width + BLEED && y < this.view.height + BLEED;
  }

  /** @param {number} arc */
  seesArc(arc) {
    return this.#beyond[arc] === 0;
  }

  /**
   * Puts an arc's curve on the screen into `projected`, without the bends that are too close to tell apart.
   * @param {number} arc
   * @returns {number} How many coordinates it has.
   */
  project(arc) {
    const { coordinates, starts } = this.#packed;
    const { x, y, scale, width, height } = this.view;
    const last = starts[arc + 1] - 2;
    if (this.projected.length < last + 2 - starts[arc]) this.projected = new Float64Array(2 * (last - starts[arc]));
    const curve = this.projected;
    let count = 0;
    for (let i = starts[arc]; i <= last; i += 2) {
      const left = width / 2 + (coordinates[i] - x) * scale;
      const top = height / 2 - (coordinates[i + 1] - y) * scale;
      if (count && i < last && Math.abs(left - curve[count - 2]) + Math.abs(top - curve[count - 1]) <= SIZES.leastBend) continue;
      curve[count++] = left;
      curve[count++] = top;
    }
    return count;
  }

  /** An arc's curve on the screen, to keep. @param {number} arc */
  curve(arc) {
    let curve = this.#curves.get(arc);
    if (!curve) {
      const count = this.project(arc);
      curve = [];
      for (let i = 0; i < count; i++) curve.push(this.projected[i]);
      this.#curves.set(arc, curve);
    }
    return curve;
  }

  /** In pixels. `curve` may be shorter, since it leaves bends out. @param {number} arc */
  longestLength(arc) {
    return this.#packed.lengths[arc] * this.view.scale;
  }

  /** The path data of those arcs that are in sight. @param {Iterable<number>} arcs */
  lines(arcs) {
    const writer = new PathWriter();
    for (const arc of arcs) {
      if (this.#beyond[arc]) continue;
      const count = this.project(arc);
      const curve = this.projected;
      writer.moveTo(curve[0], curve[1]);
      for (let i = 2; i < count; i += 2) writer.lineTo(curve[i], curve[i + 1]);
    }
    return writer.toString();
  }

  /** Short strokes on the right of an arc, as seen along it. @param {number} arc */
  hatching(arc) {
    if (this.#beyond[arc]) return "";
    const [curve, reach] = [this.curve(arc), SIZES.hatchLength * Math.max(this.pen, 0.6)];
    const count = Math.min(MOST_HATCHES, Math.round(lengthOf(curve) / SIZES.hatchGap));
    return Array.from({ length: count }, (_, i) => {
      const { x, y, ux, uy } = along(curve, (i + 0.5) / count);
      return outline([x, y, x - reach * (uy + 0.5 * ux), y + reach * (ux - 0.5 * uy)]);
    }).join("");
  }

  /** The path data of the arrowheads of those arcs that are in sight. @param {Iterable<number>} arcs */
  heads(arcs) {
    let d = "";
    for (const arc of arcs) {
      if (this.#beyond[arc] || this.#isTooShortForHead(arc)) continue;
      const head = this.#heads.get(arc) ?? this.#arrowhead(arc);
      this.#heads.set(arc, head);
      d += head;
    }
    return d;
  }

  /** A quick test, which most arcs of a crowded picture fail. @param {number} arc */
  #isTooShortForHead(arc) {
    const { boxes, lengths } = this.#packed;
    const extent = boxes[4 * arc + 2] - boxes[4 * arc] + boxes[4 * arc + 3] - boxes[4 * arc + 1];
    return Math.min(0.5 * extent, 0.4 * lengths[arc]) * this.view.scale < SIZES.smallestHead || SIZES.headLength * this.pen < SIZES.smallestHead;
  }

  /**
   * An arrowhead's middle, direction and length; null on an arc too short to bear one.
   * @param {number} arc
   */
  headPlace(arc) {
    if (this.#isTooShortForHead(arc)) return null;
    const curve = this.curve(arc);
    const whole = lengthOf(curve);
    if (whole * 0.4 < SIZES.smallestHead) return null;
    const [tail, head] = this.figure.ends[arc];
    const from = this.radius(tail);
    const free = whole - from - this.radius(head);
    const length = Math.min(SIZES.headLength * this.pen, free * 0.6);
    if (length < SIZES.smallestHead) return null;
    let place = along(curve, (from + free * SIZES.headAt) / whole);
    // An arc that leaves the picture bears its head on the part that is left.
    for (let far = 0.4 * free; !this.#holds(place, length) && far > 3 * length; far *= 0.6) {
      const others = [from + far, from + free - far].map((it) => along(curve, it / whole));
      place = others.find((it) => this.#holds(it, length)) ?? place;
    }
    return { x: place.x, y: place.y, ux: place.ux, uy: place.uy, length };
  }

  /** @type {(point: {x: number, y: number}, margin: number) => boolean} */
  #holds({ x, y }, margin) {
    return x > margin && y > margin && x < this.view.width - margin && y < this.view.height - margin;
  }

  /** @param {number} arc */
  #arrowhead(arc) {
    const place = this.headPlace(arc);
    if (!place) return "";
    const { x, y, ux, uy, length } = place;
    const [ax, ay] = [(ux * length) / 2, (uy * length) / 2];
    const wide = SIZES.headWidth / SIZES.headLength;
    const tip = [x + ax, y + ay];
    const left = [x - ax - ay * wide, y - ay + ax * wide];
    const notch = [x - ax * 0.55, y - ay * 0.55];
    const right = [x - ax + ay * wide, y - ay - ax * wide];
    return `${outline(tip.concat(left, notch, right))}z`;
  }

  /** @param {number} vertex */
  isTerminal(vertex) {
    return vertex === this.figure.source || vertex === this.figure.sink;
  }

  /** @param {number} vertex */
  #widestRadius(vertex) {
    const room = this.figure.room[vertex] * this.view.scale;
    const share = this.weight > 1 ? SIZES.crampedPerRoomPresented : SIZES.crampedPerRoom;
    const cramped = Math.min(room * share, SIZES.crampedRadius * this.weight);
    const least = this.isTerminal(vertex) ? Math.max(cramped, SIZES.smallestTerminal) : cramped;
    return clamp(room * SIZES.radiusPerRoom, least, this.type * SIZES.radiusPerType);
  }

  /**
   * The type size at which a vertex's name fits in its disc, or 0.
   * @param {number} vertex
   */
  nameSize(vertex) {
    const radius = this.#widestRadius(vertex);
    const length = radius < SIZES.smallestName / 2 ? 0 : this.figure.names?.[vertex]?.length;
    if (!length || length > 3) return 0;
    // Only small type fills its disc to the rim, and one large letter is still clear with less around it.
    const tightest = length === 1 && this.weight > 1 ? 1.65 : 1.3;
    const size = Math.min(this.type, length < 3 ? clamp(this.smallestType, radius * 1.15, radius * tightest) : radius * 0.95);
    return size >= (this.weight > 1 ? this.smallestType : SIZES.smallestName) ? Math.floor(size) : 0;
  }

  /** @param {number} vertex */
  radius(vertex) {
    if (this.#radii[vertex] < 0) this.#radii[vertex] = this.#findRadius(vertex);
    return this.#radii[vertex];
  }

  /** @param {number} vertex */
  #findRadius(vertex) {
    const widest = this.#widestRadius(vertex);
    if (this.nameSize(vertex)) return widest;
    if (this.isTerminal(vertex)) return Math.min(widest, SIZES.smallestTerminal * Math.max(1, this.pen));
    return Math.min(widest, SIZES.dot * this.pen);
  }

  /**
   * The closed walks that some darts make. A stretch that stays beyond one side of the screen
   * becomes a straight line there, which fills the same pixels.
   * @param {number[]} darts
   */
  region(darts) {
    const { xs, ys, figure: { ends } } = this;
    const writer = new PathWriter();
    for (let i = 0; i < darts.length; ) {
      const first = ends[darts[i] >> 1][darts[i] & 1];
      const before = writer.length;
      writer.moveTo(xs[first], ys[first]);
      const begun = writer.length;
      let at = first;
      let skipped = 0;
      do {
        const dart = darts[i++];
        const beyond = this.#beyond[dart >> 1];
        if (skipped && !(skipped & beyond)) writer.lineTo(xs[at], ys[at]);
        skipped = skipped & beyond || beyond;
        const count = beyond ? 0 : this.project(dart >> 1);
        for (let k = 2; k < count; k += 2) {
          const next = dart & 1 ? count - 2 - k : k;
          writer.lineTo(this.projected[next], this.projected[next + 1]);
        }
        at = ends[dart >> 1][1 - (dart & 1)];
      } while (at !== first && i < darts.length);
      if (writer.length === begun) writer.length = before;
    }
    return writer.toString();
  }
}
