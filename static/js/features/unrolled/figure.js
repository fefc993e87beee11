// Fits an unrolled figure to a screen, and moves marks from the prepared network onto it.
import { once } from "../../player/trace-index.js";
import { boxOf } from "../../stage/curves.js";
import { rulerSizes } from "../../stage/ruler.js";
import { View } from "../../stage/view.js";

/** @import { NamedFigure } from "../../stage/projection.js" */
/** @import { Box, Mark, Unrolled } from "../../lib/types.js" */

/** @typedef {{width: number, height: number, weight: number}} Screen In pixels. Above 1, `weight` makes lines and text larger. */

/** If positions would be fewer pixels apart, only a part of the figure is shown, and the camera moves along it. */
const LEAST_SPACING = 11;
/** How far the figure's height may be changed to fill the screen. */
const [LEAST_STRETCH, MOST_STRETCH] = [0.35, 1.35];

/** Where each item first stands in a list, or -1. @param {number[]} items */
function placesOf(items) {
  const places = new Int32Array(items.reduce((most, item) => Math.max(most, item), 0) + 1).fill(-1);
  for (let place = items.length - 1; place >= 0; place--) places[items[place]] = place;
  return (/** @type {number} */ item) => places[item] ?? -1;
}

/** @type {<C extends number[]>(curve: C, stretch: number) => C} */
function stretched(curve, stretch) {
  const copy = /** @type {typeof curve} */ (curve.slice());
  for (let i = 1; i < copy.length; i += 2) copy[i] *= stretch;
  return copy;
}

/** What is the same on every screen. */
const measuresOf = once((/** @type {Unrolled} */ { arcs, vertices, figure }) => ({
  places: { arcs: placesOf(arcs), vertices: placesOf(vertices) },
  box: boxOf(figure.curves),
}));

/**
 * Marks on the prepared network, as marks on an unrolled figure. What is on F* shows on its copy too.
 * @template {Mark} M
 * @param {Unrolled} unrolled
 * @param {M[]} marks
 * @returns {M[]}
 */
export function convertMarks(unrolled, marks) {
  const [{ length }, { arcs, vertices }] = [unrolled, measuresOf(unrolled).places];
  return marks.flatMap((mark) => {
    if (mark.kind === "face_label" || mark.kind === "outside") return [];
    const onVertices = ["badge", "vertex_label", "named"].includes(mark.kind);
    const [places, onFloor] = onVertices ? [vertices, length + 1] : [arcs, length];
    const items = [];
    for (const item of mark.items) {
      const place = places(mark.kind === "region" ? item >> 1 : item);
      if (place < 0) continue;
      // Every region lies on the left of F*, and so on the lower of the two.
      items.push(mark.kind === "region" ? 2 * place + (item & 1) : place);
      if (place < onFloor && mark.kind !== "region" && !mark.text) items.push(onFloor + place);
    }
    return items.length ? [Object.assign({}, mark, { items })] : [];
  });
}

export class FittedFigure {
  /** @type {Box} */
  #box;
  #visibleWidth;

  /**
   * @param {Unrolled} unrolled
   * @param {string[]} names Those of the prepared vertices.
   * @param {Screen} screen
   * @param {boolean} humped Whether the upper ruler leaves room for the outlines of humps.
   */
  constructor(unrolled, names, { width, height, weight }, humped) {
    const { figure, length } = (this.unrolled = unrolled);
    /** The figure's arc or vertex for each prepared one. It is -1 if there is none. On F*, it is the lower of the two. */
    this.places = measuresOf(unrolled).places;

    const [left, , right, top] = measuresOf(unrolled).box;
    const { margins } = rulerSizes(height, weight, humped);
    const fillsHeight = Math.max(height - margins[0] - margins[1], 40) / top;
    const usableWidth = View.fitting([0, 0, 1, 0], width, height).scale;
    const fillsWidth = usableWidth / (right - left);
    const largest = fillsHeight / LEAST_STRETCH;
    const readable = Math.min((LEAST_SPACING * length) / (right - left), largest);
    const scale = Math.min(fillsWidth * 1.2 < readable ? 2 * readable : fillsWidth, largest);
    const stretch = Math.min(MOST_STRETCH, fillsHeight / scale);
    const [below, above] = margins.map((margin) => (margin - (width - usableWidth) / 2) / scale);
    this.#visibleWidth = usableWidth / scale;
    this.#box = [left, -below, right, top * stretch + above];

    /** @type {NamedFigure} */
    this.figure = {
      ends: figure.ends,
      positions: figure.positions.map((position) => stretched(position, stretch)),
      curves: figure.curves.map((curve) => stretched(curve, stretch)),
      // Only the height changes, so the room changes by less than the stretch.
      room: figure.room.map((room) => room * Math.sqrt(Math.min(1, stretch))),
      names: unrolled.vertices.map((vertex) => names[vertex] ?? ""),
    };
  }

  /**
   * The whole figure or, of a long one, a part that has a vertex well within it.
   * @param {number} vertex
   * @returns {Box}
   */
  boxAround(vertex) {
    const [[left, bottom, right, top], width] = [this.#box, this.#visibleWidth];
    if (width >= right - left) return this.#box;
    const middle = Math.round(this.figure.positions[vertex][0] / (width / 3)) * (width / 3);
    const from = Math.max(left, Math.min(right - width, middle - width / 2));
    return [from, bottom, from + width, top];
  }
}
