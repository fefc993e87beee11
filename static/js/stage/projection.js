// A figure as one view sees it. Outlines are cached, so a step that keeps the view only regroups them.
import { along, backwards, boxOf, lengthOf } from "./curves.js";
import { SIZES } from "./sizes.js";

/** @import { Box, Curve, Figure, Point } from "../lib/types.js" */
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

/**
 * @param {Curve} curve
 * @param {number} [from] 2 continues a path that has reached the curve's first point.
 */
export function outline(curve, from = 0) {
  let d = "";
  for (let i = from; i < curve.length; i += 2) {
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

/** @type {WeakMap<Curve[], Box[]>} */
const knownBoxes = new WeakMap();

/** @param {Curve[]} curves */
export function boxesOf(curves) {
  const boxes = knownBoxes.get(curves) ?? curves.map((curve) => boxOf([curve]));
  knownBoxes.set(curves, boxes);
  return boxes;
}

export class Projection {
  /** @type {Curve[]} */
  #curves;
  #boxes;
  /** For each arc, a bit for each side of the screen that it lies wholly beyond. */
  #beyond;
  /** @type {string[]} */
  #lines;
  /** @type {string[]} */
  #heads;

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
    this.points = figure.positions.map((position) => view.toScreen(position));
    const [left, top] = view.toWorld([-BLEED, -BLEED]);
    const [right, bottom] = view.toWorld([view.width + BLEED, view.height + BLEED]);
    const boxes = (this.#boxes = boxesOf(figure.curves));
    this.#beyond = new Uint8Array(boxes.length);
    boxes.forEach((box, arc) => {
      const across = +(box[2] < left) | (+(box[0] > right) << 1);
      this.#beyond[arc] = across | (+(box[3] < bottom) << 2) | (+(box[1] > top) << 3);
    });
    this.#curves = new Array(boxes.length);
    this.#lines = new Array(boxes.length);
    this.#heads = new Array(boxes.length);
  }

  /** @param {number} vertex */
  seesVertex(vertex) {
    const x = this.points[vertex][0];
    const y = this.points[vertex][1];
    return x > -BLEED && y > -BLEED && x < this.view.width + BLEED && y < this.view.height + BLEED;
  }

  /** @param {number} arc */
  seesArc(arc) {
    return this.#beyond[arc] === 0;
  }

  /** An arc's curve on the screen, without the bends that are too close to tell apart. @param {number} arc */
  curve(arc) {
    if (this.#curves[arc]) return this.#curves[arc];
    const [world, { x, y, scale, width, height }] = [this.figure.curves[arc], this.view];
    /** @type {Curve} */
    const curve = [];
    for (let i = 0; i < world.length; i += 2) {
      const left = width / 2 + (world[i] - x) * scale;
      const top = height / 2 - (world[i + 1] - y) * scale;
      const gap = Math.abs(left - curve[curve.length - 2]) + Math.abs(top - curve[curve.length - 1]);
      if (i === 0 || i === world.length - 2 || gap > SIZES.leastBend) curve.push(left, top);
    }
    return (this.#curves[arc] = curve);
  }

  /** @param {number} arc */
  line(arc) {
    return this.#beyond[arc] ? "" : (this.#lines[arc] ??= outline(this.curve(arc)));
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

  /** @param {number} arc */
  head(arc) {
    return this.#beyond[arc] ? "" : (this.#heads[arc] ??= this.#arrowhead(arc));
  }

  /**
   * An arrowhead's middle, direction and length; null on an arc too short to bear one.
   * @param {number} arc
   */
  headPlace(arc) {
    const box = this.#boxes[arc];
    if ((box[2] - box[0] + box[3] - box[1]) * this.view.scale < 2 * SIZES.smallestHead) return null;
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
    const length = this.figure.names?.[vertex]?.length;
    if (!length || length > 3) return 0;
    const radius = this.#widestRadius(vertex);
    // Only small type fills its disc to the rim, and one large letter is still clear with less around it.
    const tightest = length === 1 && this.weight > 1 ? 1.65 : 1.3;
    const size = Math.min(this.type, length < 3 ? clamp(this.smallestType, radius * 1.15, radius * tightest) : radius * 0.95);
    return size >= (this.weight > 1 ? this.smallestType : SIZES.smallestName) ? Math.floor(size) : 0;
  }

  /** @param {number} vertex */
  radius(vertex) {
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
    const { ends } = this.figure;
    let d = "";
    for (let i = 0; i < darts.length; ) {
      const first = ends[darts[i] >> 1][darts[i] & 1];
      let [walk, at, skipped] = ["", first, 0];
      do {
        const dart = darts[i++];
        const beyond = this.#beyond[dart >> 1];
        if (skipped && !(skipped & beyond)) walk += `L${this.points[at].map(round).join(" ")}`;
        skipped = skipped & beyond || beyond;
        if (!beyond) walk += outline(dart & 1 ? backwards(this.curve(dart >> 1)) : this.curve(dart >> 1), 2);
        at = ends[dart >> 1][1 - (dart & 1)];
      } while (at !== first && i < darts.length);
      if (walk) d += outline(this.points[first]) + walk;
    }
    return d;
  }
}
