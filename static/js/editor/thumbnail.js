// A small picture of a graph, which is stored with its name so that the list need not load every graph.
import { svg } from "../lib/dom.js";
import { wholeBox } from "../stage/packed-curves.js";
import { figureOf } from "./figure.js";

/** @import { Graph } from "./graph.js" */

/** @typedef {{arcs: string, vertices: string, terminals: string}} Thumbnail Three SVG paths. */

const [WIDTH, HEIGHT, MARGIN] = [160, 120, 10];
const MOST_DOTS = 80;
/** More would only cover one another, so a sample is drawn. */
const MOST_LINES = 8000;

/** @type {(graph: Graph) => Thumbnail} */
export function thumbnailOf(graph) {
  if (!graph.vertices.length) return { arcs: "", vertices: "", terminals: "" };
  const figure = figureOf(graph);
  const { positions, curves } = figure;
  const [left, bottom, right, top] = wholeBox(figure);
  const scale = 1 / (Math.max((right - left) / (WIDTH - 2 * MARGIN), (top - bottom) / (HEIGHT - 2 * MARGIN)) || 1);
  /** @type {(x: number, y: number) => string} */
  const spot = (x, y) => `${Math.round(WIDTH / 2 + (x - (left + right) / 2) * scale)} ${Math.round(HEIGHT / 2 - (y - (bottom + top) / 2) * scale)}`;
  // The golden ratio keeps the sample from falling in step with a pattern in the arcs.
  const drawn = curves.filter((_, arc) => (arc * 0.6180339887) % 1 < MOST_LINES / curves.length);
  const lines = drawn.map((curve) => `M${Array.from({ length: curve.length / 2 }, (_, i) => spot(curve[2 * i], curve[2 * i + 1])).join(" ")}`);
  const dots = (/** @type {number[][]} */ points) => points.map(([x, y]) => `M${spot(x, y)}h0`).join("");
  return {
    // In a large graph, many arcs round to the same line.
    arcs: [...new Set(lines)].join(""),
    vertices: positions.length > MOST_DOTS ? "" : dots(positions),
    terminals: dots([graph.source, graph.sink].flatMap((vertex) => (vertex === null ? [] : [positions[vertex]]))),
  };
}

/** @param {Thumbnail} thumbnail */
export function drawThumbnail(thumbnail) {
  const paths = Object.entries(thumbnail).map(([part, d]) => svg("path", { class: `of-${part}`, d }));
  return svg("svg", { class: "thumbnail", viewBox: `0 0 ${WIDTH} ${HEIGHT}`, "aria-hidden": true }, paths);
}
