// Paints the editor's graph on a stage, with its verdicts, crossings and selection.
import { find, svg } from "../lib/dom.js";
import { Emitter } from "../lib/emitter.js";
import { along, boxOf } from "../stage/curves.js";
import { circle, outline } from "../stage/projection.js";
import { Stage } from "../stage/stage.js";
import { crossingsOf } from "./crossings.js";
import { figureOf } from "./figure.js";
import { capacityText, nameOf, ROLES } from "./graph.js";

/** @import { Hit } from "../stage/stage.js" */
/** @import { Box, Mark, Point } from "../lib/types.js" */
/** @import { Analysis } from "./analysis.js" */
/** @import { Editor } from "./editor.js" */
/** @import { Graph } from "./graph.js" */

export const VERDICTS = ["useful", "useless", "undecided"];
const FLAG_RADIUS = 9;
/** More labels of the default capacity would bury the drawing. */
const MOST_ONES = 20;
/** In pixels. What is revealed stays this far from the stage's edge. */
const MARGIN = 16;

/** @type {(hit: Hit | null, style: string) => Mark[]} */
const highlight = (hit, style) => (hit ? [{ kind: hit.kind === "arc" ? "band" : "badge", style, items: [hit.index] }] : []);

/** @type {(graph: Graph) => Mark[]} */
export function labelsOf({ vertices, arcs, ...graph }) {
  /** @type {Map<string, Mark>} */
  const labels = new Map();
  const ones = arcs.filter(({ capacity }) => capacity === 1).length;
  arcs.forEach(({ capacity }, arc) => {
    if (capacity === 1 && (ones === arcs.length || ones > MOST_ONES)) return;
    const text = capacityText(capacity);
    if (!labels.get(text)?.items.push(arc)) labels.set(text, { kind: "arc_label", style: "capacity", items: [arc], text });
  });
  for (const role of ROLES) {
    const vertex = graph[role];
    const plain = vertex === null || [role, role === "source" ? "s" : "t"].includes(vertices[vertex].label);
    if (!plain) labels.set(role, { kind: "vertex_label", style: "terminal", items: [vertex], text: role, urgent: true });
  }
  return [...labels.values()];
}

/** @type {(analysis: Analysis) => Mark[]} */
function marksOf(analysis) {
  const { obstruction, verdicts } = analysis;
  /** @type {Mark[]} */
  const marks = VERDICTS.map((style) => ({ kind: "line", style, items: analysis.arcsWith(style) }));
  if (!obstruction) return marks;
  // A band leaves the verdicts to be seen.
  marks.push({ kind: verdicts ? "band" : "line", style: "obstruction", items: obstruction.edges });
  return [...marks, { kind: "badge", style: "obstruction", items: obstruction.vertices }];
}

/** @typedef {{paint: null}} Events */

/** @extends {Emitter<Events>} */
export class Canvas extends Emitter {
  stage = new Stage(find("#stage", SVGSVGElement));
  /** @type {Point[]} */
  crossings = [];

  #editor;
  #analysis;
  /** @type {Graph | null} */
  #drawn = null;
  /** @type {Graph | null} */
  #preview = null;
  /** @type {[Point, Point] | null} */
  #thread = null;
  #due = false;
  #flags = svg("path", { class: "crossings" });
  #line = svg("path", { class: "thread" });
  #readout = find("#readout", HTMLElement);

  /**
   * @param {Editor} editor
   * @param {Analysis} analysis
   */
  constructor(editor, analysis) {
    super();
    this.#editor = editor;
    this.#analysis = analysis;
    this.stage.svg.append(svg("g", { "aria-hidden": true }, this.#line, this.#flags));
    this.stage.on("draw", () => this.#decorate());
    this.stage.on("steer", () => this.#decorate());
    editor.on("change", () => (this.#preview = null));
    editor.on("focus", () => this.#paint());
    analysis.on("change", () => this.#paintSoon());
    this.#paint();
  }

  /** Shows a graph that is not yet the editor's, as in a drag. @param {Graph | null} graph */
  preview(graph) {
    this.#preview = graph;
    this.#paintSoon();
  }

  /** A line from a vertex to the pointer. @type {(tail: number | null, spot: Point) => void} */
  thread(tail, spot) {
    this.#thread = tail === null ? null : [this.stage.figure.positions[tail], spot];
    this.#decorate();
  }

  /** @param {Hit | null} hit */
  hover(hit) {
    this.stage.overlay("hover", highlight(hit, "hovered"));
    this.stage.svg.classList.toggle("pointing", hit !== null);
    this.#readout.textContent = hit && nameOf(this.#editor.graph, hit);
  }

  /** Pans to the selection, if it is out of sight. */
  reveal() {
    const { selection } = this.#editor;
    const { figure, view } = this.stage;
    if (!selection) return;
    const middle = selection.kind === "arc" && along(figure.curves[selection.index], 0.5);
    const [x, y] = view.toScreen(middle ? [middle.x, middle.y] : figure.positions[selection.index]);
    if (!this.#within([x, y])) this.stage.steer(view.panned(view.width / 2 - x, view.height / 2 - y));
  }

  /** Zooms out, if some of the vertices from this one on are out of sight. @param {number} first */
  revealFrom(first) {
    const { figure, view } = this.stage;
    if (figure.positions.slice(first).some((spot) => !this.#within(view.toScreen(spot)))) this.stage.fit();
  }

  /** Zooms in on some arcs. @param {number[]} arcs */
  zoomTo(arcs) {
    this.stage.fit(boxOf(arcs.map((arc) => this.stage.figure.curves[arc])));
  }

  /** @param {Point} point */
  #within([x, y]) {
    const { width, height } = this.stage.view;
    return Math.min(x, y, width - x, height - y) >= MARGIN;
  }

  #paintSoon() {
    if (!this.#due) queueMicrotask(() => this.#due && this.#paint());
    this.#due = true;
  }

  #paint() {
    const [editor, stage] = [this.#editor, this.stage];
    const graph = this.#preview ?? editor.graph;
    let { figure } = stage;
    /** @type {Box | null} */
    let box = null;
    if (graph !== this.#drawn) {
      const fresh = (figure = figureOf(graph));
      this.crossings = crossingsOf(fresh);
      if (graph.frame !== this.#drawn?.frame) {
        const [x, y] = figure.positions[0] ?? [500, 500];
        box = figure.positions.length > 1 ? boxOf([...figure.curves, ...figure.positions]) : [x - 500, y - 350, x + 500, y + 350];
      }
      this.hover(null);
    }
    if (editor.tail === null) this.#thread = null;
    [this.#drawn, this.#due] = [graph, false];
    stage.svg.dataset.mode = editor.mode;
    stage.show(figure, [...marksOf(this.#analysis), ...labelsOf(graph), ...highlight(editor.selection, "selected")], { box });
    this.emit("paint", null);
  }

  #decorate() {
    const { view } = this.stage;
    // Where crossings cannot be helped, their flags would only hide the obstruction.
    const flagged = this.#analysis.obstruction ? [] : this.crossings;
    this.#flags.setAttribute("d", flagged.map((spot) => circle(view.toScreen(spot), FLAG_RADIUS)).join(""));
    this.#line.setAttribute("d", outline(this.#thread?.flatMap((spot) => view.toScreen(spot)) ?? []));
  }
}
