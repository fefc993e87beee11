// Whether a mark is in the picture, so that a legend lists no more than what one sees.
import { boxOf } from "./curves.js";
import { boxesOf } from "./projection.js";

/** @import { Box, Figure, Mark } from "../lib/types.js" */
/** @import { Looks } from "./shapes.js" */
/** @import { View } from "./view.js" */

/** @type {(figure: Figure, view: View, mark: Mark, looks: Looks) => boolean} */
export function isSeen(figure, view, { kind, style, items, spots }, looks) {
  const [left, top] = view.toWorld([0, 0]);
  const [right, bottom] = view.toWorld([view.width, view.height]);
  /** @param {Box} box */
  const within = (box) => box[2] >= left && box[0] <= right && box[3] >= bottom && box[1] <= top;
  const boxes = boxesOf(figure.curves);
  if (kind === "outside") return true;
  if (spots) return spots.some(([x, y]) => within([x, y, x, y]));
  if (kind === "region") {
    if (items.some((dart) => within(boxes[dart >> 1]))) return true;
    return items.length > 0 && within(boxOf(items.map((dart) => boxes[dart >> 1])));
  }
  if (kind === "badge" || kind === "vertex_label") {
    return items.some((vertex) => looks.vertices[vertex] && within(boxOf([figure.positions[vertex]])));
  }
  if (style === "plain") return looks.styles.some((own, arc) => own === style && within(boxes[arc]));
  return items.some((arc) => (kind === "line" ? looks.styles[arc] === style : looks.arcs[arc]) && within(boxes[arc]));
}
