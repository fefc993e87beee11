// Curves and areas that follow no arc, such as a link of the dual or one side of a cut.
import { circle, outline } from "./projection.js";
import { paintOf, path } from "./shapes.js";

/** @import { Curve, Mark } from "../lib/types.js" */
/** @import { Progress } from "./appearance.js" */
/** @import { Projection } from "./projection.js" */
/** @import { Shape } from "./shapes.js" */

const DOT_RADIUS = 4.5;

/** @type {(projection: Projection, marks: Mark[], progress: Progress) => Shape[]} */
export function outlineShapes({ view, pen }, marks, progress) {
  /** @type {Map<string, Shape & {d: string}>} */
  const merged = new Map();
  for (const mark of marks) {
    for (const world of mark.outlines ?? []) {
      /** @type {Curve} */
      const curve = [];
      for (let i = 0; i < world.length; i += 2) curve.push(...view.toScreen([world[i], world[i + 1]]));
      const part = mark.kind === "area" ? "region" : curve.length > 2 ? "line" : "head";
      const [classes, paint] = [`${mark.kind} ${part}-outline s-${mark.style}`, paintOf(part, mark.style, pen)];
      if (paint.fillOpacity) paint.fillOpacity *= progress(mark);
      const shape = merged.get(classes) ?? path(classes, classes, "", paint);
      shape.d += part === "head" ? circle([curve[0], curve[1]], DOT_RADIUS * Math.min(1, pen)) : outline(curve) + (part === "region" ? "z" : "");
      merged.set(classes, shape);
    }
  }
  return [...merged.values()];
}
