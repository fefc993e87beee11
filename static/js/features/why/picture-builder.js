// Gathers the marks of one explanation, and makes a picture of them in which all else is dimmed.
import { lengthOf } from "../../stage/curves.js";
import { packedCurves, typicalLength, wholeBox } from "../../stage/packed-curves.js";
import { traceIndexOf, once } from "../../player/trace-index.js";

/** @import { Box, Mark } from "../../lib/types.js" */
/** @import { Digraph } from "./digraph.js" */
/** @import { Graphs, Side } from "./graphs.js" */

/** @typedef {Mark & {legend?: string}} LegendMark */
/** @typedef {{side: Side, marks: LegendMark[], box: Box, path: number[] | null}} Picture */

/** The camera shows this much more than the explanation, and the whole graph if that is nearly as large. */
const AROUND = 1.35;
const NEARLY_WHOLE = 0.7;
/** With so few arcs, the whole graph is legible, and the camera seldom needs to move. */
const SMALL_GRAPH = 60;

const measures = once((/** @type {Digraph} */ { figure }) => ({
  whole: wholeBox(figure),
  typical: typicalLength(figure),
}));

/** The trees' arcs, which a picture hides unless it is about them. @param {Digraph} graph */
export const treeArcs = ({ figure, size }) => Array.from({ length: figure.ends.length - size }, (_, i) => size + i);

export class PictureBuilder {
  /** @type {LegendMark[]} */
  #marks = [];
  /** By arc, 1 if it is not dimmed. */
  #lit;
  /** @type {number[]} */
  #framed = [];
  /** @type {Set<number>} */
  #named = new Set();
  #graphs;
  #side;
  #arc;
  /** Whether it takes arcs and vertices of the prepared network, and draws them on the graph as given. */
  translates = false;

  /**
   * @param {Graphs} graphs
   * @param {Side} side The graph to draw on.
   * @param {number} arc The arc to explain.
   */
  constructor(graphs, side, arc) {
    this.#graphs = graphs;
    this.#side = side;
    this.#arc = arc;
    this.#lit = new Uint8Array(graphs[side].figure.ends.length);
  }

  /** A vertex in words. The picture then shows its name too. @param {number} vertex */
  name = (vertex) => {
    this.#named.add(this.#vertex(vertex));
    return this.#graphs[this.#side].spoken(this.#vertex(vertex));
  };

  /** @type {(kind: "line" | "band", style: string, arcs: number[], legend?: string) => void} */
  stroke(kind, style, arcs, legend) {
    const items = this.#arcs(arcs);
    for (const arc of items) this.#lit[arc] = 1;
    if (items.length) this.#marks.push({ kind, style, items, legend });
  }

  /** Fills what lies on the left of one path and on the right of another. @type {(style: string, below: number[], above: number[], legend: string) => void} */
  fill(style, below, above, legend) {
    const items = [...this.#arcs(below).map((arc) => 2 * arc), ...this.#arcs(above).reverse().map((arc) => 2 * arc + 1)];
    if (items.length) this.#marks.push({ kind: "region", style, items, legend });
  }

  /** Rings a vertex, which also shows its name. @type {(style: string, vertex: number, text?: string, legend?: string) => void} */
  point(style, vertex, text, legend) {
    const items = [this.#vertex(vertex)];
    this.#marks.push({ kind: "badge", style, items, legend });
    if (text) this.#marks.push({ kind: "vertex_label", style, items, text, urgent: true });
  }

  /** Labels that are left out where there is no room. @type {(style: string, vertices: number[], text: string) => void} */
  note(style, vertices, text) {
    this.#marks.unshift({ kind: "vertex_label", style, items: [...new Set(vertices.map((it) => this.#vertex(it)))], text });
  }

  /** Writes a path's name on its longest arc. @type {(style: string, arcs: number[], text: string) => void} */
  title(style, arcs, text) {
    const { curves } = this.#graphs[this.#side].figure;
    /** @param {number} arc */
    const room = (arc) => (arc === this.#arc ? 0 : lengthOf(curves[arc]));
    const items = this.#arcs(arcs);
    if (!items.length) return;
    this.#marks.push({ kind: "arc_label", style, items: [items.reduce((a, b) => (room(b) > room(a) ? b : a))], text, urgent: true });
  }

  /** Keeps arcs in the camera's sight. @param {number[]} arcs */
  frame(arcs) {
    this.#framed = this.#framed.concat(this.#arcs(arcs));
  }

  /**
   * @param {string} title
   * @param {string} verdict
   * @param {number[] | null} path
   * @returns {Picture}
   */
  finish(title, verdict, path) {
    const [graph, arc, lit] = [this.#graphs[this.#side], this.#arc, this.#lit];
    lit[arc] = 1;
    this.translates = this.#side === "input";
    const branches = traceIndexOf(this.#graphs.data).components.flatMap((component) => component.tree?.arcs ?? []);
    const ports = branches.flatMap((it) => (it.port !== null && lit[this.#arcs([it.arc])[0]] ? it.port : []));
    const hidden = [...treeArcs(graph), ...this.#arcs(ports)].filter((it) => !lit[it]);
    const focus = [];
    for (let it = 0; it < lit.length; it++) if (lit[it]) focus.push(it);
    /** @type {LegendMark[]} */
    const marks = [
      { kind: "band", style: "asked", items: [arc], legend: `${title}: ${verdict}` },
      ...this.#marks,
      { kind: "line", style: `${verdict}-bold`, items: [arc] },
      { kind: "line", style: "hidden", items: hidden },
      { kind: "badge", style: "hidden", items: graph.figure.ends[arc] },
      { kind: "named", style: "plain", items: [...new Set([...graph.figure.ends[arc], ...this.#named])] },
      { kind: "focus", style: "", items: focus },
    ];
    return { side: this.#side, marks, box: this.#box(graph), path };
  }

  /** @type {(graph: Digraph) => Box} */
  #box(graph) {
    const { whole, typical } = measures(graph);
    const [left, bottom, right, top] = packedCurves(graph.figure).boxAround([this.#arc, ...this.#framed]);
    const extent = Math.max(right - left, top - bottom);
    // A few arcs around it say where it is, but a small ring must not shrink to a speck.
    const least = Math.min(4 * typical, 3 * extent);
    const [width, height] = [right - left, top - bottom].map((side) => Math.max(side * AROUND, least));
    const share = Math.max(width, height) / Math.max(whole[2] - whole[0], whole[3] - whole[1]);
    if (share > (graph.size > SMALL_GRAPH ? NEARLY_WHOLE : NEARLY_WHOLE / 2)) return whole;
    return [(left + right - width) / 2, (bottom + top - height) / 2, (left + right + width) / 2, (bottom + top + height) / 2];
  }

  /** @param {number[]} arcs */
  #arcs(arcs) {
    return this.translates ? arcs.map(this.#graphs.origin).filter((edge) => edge !== null) : [...arcs];
  }

  /** @param {number} vertex */
  #vertex(vertex) {
    return this.translates ? this.#graphs.home(vertex) : vertex;
  }
}
