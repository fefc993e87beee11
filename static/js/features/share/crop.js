// Cuts the empty margins off a panel.
import { mapInSlices } from "../../lib/slices.js";
import { boxOf } from "../../stage/curves.js";
import { piecesOf, walkPath } from "./path-data.js";
import { textWidth } from "./text-layout.js";

/** @import { Box } from "../../lib/types.js" */
/** @import { Shape } from "../../stage/shapes.js" */
/** @import { Panel } from "./picture.js" */

/** In pixels, around all that is drawn. */
const MARGIN = 10;
/** The share of a text that lies left of its anchor. */
const BEFORE_ANCHOR = { start: 0, middle: 0.5, end: 1 };

/** The box around all that a shape paints, if anything. @type {(shape: Shape, panel: Panel) => Box[]} */
function reachOf(shape, { width, height }) {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  /** @type {(x: number, y: number, across: number, down: number) => void} */
  const include = (x, y, across, down) => {
    [left, right] = [Math.min(left, x - across), Math.max(right, x + across)];
    [top, bottom] = [Math.min(top, y - down), Math.max(bottom, y + down)];
  };
  const { stroke, width: pen = 1, anchor = "middle", weight } = shape.paint;
  const rim = stroke ? pen / 2 : 0;
  if ("d" in shape) {
    // The outer face is painted up to the stage's own frame, which is no part of the drawing.
    walkPath(shape.d.replaceAll(`M0 0V${height}H${width}V0z`, ""), (kind, from, to, [xRadius, yRadius]) => {
      if (kind === "arc") include((from[0] + to[0]) / 2, (from[1] + to[1]) / 2, xRadius + rim, yRadius + rim);
      else include(...to, rim, rim);
    });
  } else {
    const length = textWidth(shape.text, shape.size, weight);
    include(shape.at[0] + (0.5 - BEFORE_ANCHOR[anchor]) * length, shape.at[1] - 0.35 * shape.size, length / 2, 0.6 * shape.size);
  }
  return left <= right ? [[left, top, right, bottom]] : [];
}

/** A panel that knows its `reach`, found without freezing the page. @type {(panel: Panel) => Promise<Panel>} */
export async function measured(panel) {
  /** @type {(shape: Shape) => Shape[]} */
  const inPieces = (shape) => ("d" in shape ? piecesOf(shape.d).map((d) => ({ ...shape, d })) : [shape]);
  return { ...panel, reach: (await mapInSlices(panel.shapes.flatMap(inPieces), (shape) => reachOf(shape, panel))).flat() };
}

/** @type {(panel: Panel) => Panel} */
export function cropped(panel) {
  const { width, height, shapes, reach = shapes.flatMap((shape) => reachOf(shape, panel)) } = panel;
  if (!reach.length) return panel;
  const box = boxOf(reach);
  const [left, top] = [box[0], box[1]].map((it) => Math.max(0, Math.floor(it - MARGIN)));
  const [right, bottom] = [Math.min(width, Math.ceil(box[2] + MARGIN)), Math.min(height, Math.ceil(box[3] + MARGIN))];
  return left < right && top < bottom ? { shapes, origin: [left, top], width: right - left, height: bottom - top } : panel;
}
