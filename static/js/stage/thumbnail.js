// What app/gallery/thumbnails.py calls, in a JavaScript engine with no browser around it.
import { frameShapes } from "./draw.js";
import { wholeBox } from "./packed-curves.js";
import { attributesOf } from "./shapes.js";
import { View } from "./view.js";

/** @import { Figure, InputGraph, Mark } from "../lib/types.js" */

/** The viewBox in templates/lessons/parts.html. */
const [WIDTH, HEIGHT] = [320, 180];

/** Only the terminals are named, and the colours follow the page's theme. @param {string} json */
export function thumbnail(json) {
  const [{ graph, nodes, edges }, figure] = /** @type {[InputGraph, Figure]} */ (JSON.parse(json));
  const [source, sink] = [graph.source, graph.sink].map((id) => nodes.findIndex((node) => node.id === id));
  const names = nodes.map((_, vertex) => ({ [source]: "s", [sink]: "t" })[vertex] ?? "");
  /** @type {Mark[]} */
  const marks = edges.map(({ verdict }, arc) => ({ kind: "line", style: verdict, items: [arc] }));
  const view = View.fitting(wholeBox(figure), WIDTH, HEIGHT);
  return frameShapes({ ...figure, names, source, sink }, marks, view).map((shape) => ({
    ...attributesOf(shape, (colour) => `var(--${colour})`),
    class: shape.classes,
    text: "text" in shape ? shape.text : undefined,
  }));
}
