// A band as a figure for a stage of some size, and the drawing's marks carried over to it.
import { boxOf, distanceTo, lengthOf } from "../../stage/curves.js";
import { View } from "../../stage/view.js";

/** @import { NamedFigure } from "../../stage/projection.js" */
/** @import { Box, Mark, Point } from "../../lib/types.js" */
/** @import { Band } from "./band.js" */
/** @import { Journey } from "./journey.js" */

/** Positions that would be fewer pixels apart make a long band, which the camera moves along. */
const LEAST_SPACING = 11;
const [LEAST_STRETCH, MOST_STRETCH] = [0.35, 1.35];
/** With more arcs, a vertex's room is judged by its own arcs alone. */
const MOST_MEASURED = 500;

/** @type {(indices: number[]) => Map<number, number[]>} */
function inverse(indices) {
  /** @type {Map<number, number[]>} */
  const places = new Map();
  indices.forEach((index, place) => places.set(index, [...(places.get(index) ?? []), place]));
  return places;
}

export class Flat {
  #arcs;
  #vertices;
  /** @type {Box} */
  #box;
  #span;

  /**
   * @param {Band} band
   * @param {string[]} names Those of the prepared vertices.
   * @param {{width: number, height: number, rims: number[]}} screen In pixels, with what the rulers
   *   need below and above.
   */
  constructor(band, names, { width, height, rims }) {
    const { cut } = band;
    this.band = band;
    this.#arcs = inverse(cut.arcs);
    this.#vertices = inverse(cut.vertices);

    const [left, , right] = boxOf(band.curves);
    const free = Math.max(height - rims[0] - rims[1], 40);
    // What the stage leaves around a box.
    const margin = width - View.fitting([0, 0, 1, 0], width, height).scale;
    const readable = Math.min((LEAST_SPACING * cut.length) / (right - left), free / band.height / LEAST_STRETCH);
    const whole = (width - margin) / (right - left);
    const scale = Math.min(whole * 1.2 < readable ? 2 * readable : whole, free / band.height / LEAST_STRETCH);
    const stretch = Math.min(MOST_STRETCH, free / band.height / scale);
    this.height = band.height * stretch;
    this.#span = (width - margin) / scale;
    const [below, above] = rims.map((rim) => (rim - margin / 2) / scale);
    this.#box = [left, -below, right, this.height + above];

    /** @type {Point[]} */
    const positions = band.positions.map(([x, y]) => [x, y * stretch]);
    const curves = band.curves.map((curve) => curve.map((value, i) => (i % 2 ? value * stretch : value)));
    /** @type {[number, number][]} */
    const ends = cut.chains.map((chain) => [chain[0], chain[chain.length - 1]]);
    const room = positions.map(() => Infinity);
    curves.forEach((curve, arc) => {
      const [tail, head] = ends[arc];
      const apart = Math.min(lengthOf(curve), lengthOf([...positions[tail], ...positions[head]]));
      for (const vertex of curves.length > MOST_MEASURED ? ends[arc] : positions.keys()) {
        const distance = vertex === tail || vertex === head ? apart : distanceTo(curve, positions[vertex]);
        room[vertex] = Math.min(room[vertex], distance);
      }
    });
    /** @type {NamedFigure} */
    this.figure = { positions, room, ends, curves, names: cut.vertices.map((vertex) => names[vertex] ?? "") };
  }

  /**
   * Marks on the prepared network, as marks on this figure. What is on F* shows on its copy too.
   * @template {Mark} M
   * @param {M[]} marks
   * @returns {M[]}
   */
  carry(marks) {
    return marks.flatMap((mark) => {
      if (mark.kind === "face_label" || mark.kind === "outside") return [];
      const places = mark.kind === "badge" || mark.kind === "vertex_label" ? this.#vertices : this.#arcs;
      const items = [];
      for (const item of mark.items) {
        // Every region lies on the left of F*, and so on the lower of the two.
        const found = places.get(mark.kind === "region" ? item >> 1 : item);
        if (found && mark.kind === "region") items.push(2 * found[0] + (item & 1));
        else if (found) items.push(...(mark.text ? found.slice(0, 1) : found));
      }
      return items.length ? [{ ...mark, items }] : [];
    });
  }

  /**
   * A journey starts on the lower floor, and ends on the upper one.
   * @param {Journey} journey
   * @returns {Mark[]}
   */
  trace({ arcs, landing, stop, escapes }) {
    const above = Array.from({ length: stop - landing }, (_, i) => this.band.cut.length + landing + i);
    const items = [...arcs.flatMap((arc) => this.#arcs.get(arc)?.[0] ?? []), ...above];
    return [
      { kind: "band", style: "journey", items, enter: "grow" },
      { kind: "badge", style: escapes ? "useful" : "clash", items: [this.band.cut.length + 1 + stop] },
    ];
  }

  /**
   * The whole band or, of a long one, a stretch that has an x well within it.
   * @param {number} x
   * @returns {Box}
   */
  boxAround(x) {
    const [left, bottom, right, top] = this.#box;
    if (this.#span >= right - left) return this.#box;
    const stride = this.#span / 3;
    const from = Math.max(left, Math.min(right - this.#span, Math.round(x / stride) * stride - this.#span / 2));
    return [from, bottom, from + this.#span, top];
  }
}
