// Cuts the empty margins off a panel.
import { walkPath } from "./path-data.js";
import { textWidth } from "./text-layout.js";

/** @import { Panel } from "./picture.js" */

/** In pixels, around all that is drawn. */
const MARGIN = 10;
/** The share of a text that lies left of its anchor. */
const BEFORE_ANCHOR = { start: 0, middle: 0.5, end: 1 };

/** @type {(panel: Panel) => Panel} */
export function cropped(panel) {
  const { width, height, shapes } = panel;
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  /** @type {(x: number, y: number, across: number, down: number) => void} */
  const include = (x, y, across, down) => {
    [left, right] = [Math.min(left, x - across), Math.max(right, x + across)];
    [top, bottom] = [Math.min(top, y - down), Math.max(bottom, y + down)];
  };
  for (const shape of shapes) {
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
  }
  [left, top] = [left, top].map((it) => Math.max(0, Math.floor(it - MARGIN)));
  [right, bottom] = [Math.min(width, Math.ceil(right + MARGIN)), Math.min(height, Math.ceil(bottom + MARGIN))];
  return left < right && top < bottom ? { shapes, origin: [left, top], width: right - left, height: bottom - top } : panel;
}
