// Paints the editor's graph on a stage, with its verdicts, crossings, selection and bends.
import { find, svg } from "../lib/dom.js";
import { Emitter } from "../lib/emitter.js";
import { along, boxOf } from "../stage/curves.js";
import { wholeBox } from "../stage/packed-curves.js";
import { circle, outline } from "../stage/projection.js";
import { Stage } from "../stage/stage.js";
import { bendPoints, shapeOf } from "./bends.js";
import { crossingsOf } from "./crossings.js";
import { figureOf } from "./figure.js";
import { capacityText, nameOf, ROLES } from "./graph.js";
import { distance } from "./spline.js";
import { touchesOf } from "./touches.js";

/** @import { Hit } from "../stage/stage.js" */
/** @import { Box, Mark, Point } from "../lib/types.js" */
/** @import { Analysis } from "./analysis.js" */
/** @import { Editor } from "./editor.js" */
/** @import { EditedFigure } from "./figure.js" */
/** @import { Graph } from "./graph.js" */
/** @import { Touch } from "./touches.js" */

export const VERDICTS = ["useful", "useless", "undecided"];
/** In pixels. A flag on a vertex stands this far outside its disc. */
const FLAG_RADIUS = 9;
const FLAG_GAP = 6;
const HANDLE = 7;
const CHOSEN_HANDLE = 9;
/** More labels of the default capacity would bury the drawing. */
const MOST_ONES = 20;
/** In pixels. What is revealed stays this far from the stage's edge. */
const MARGIN = 16;
/** With more arcs, crossings are looked for in a task of their own, so that an edit does not freeze the page. */
const MOST_CHECKED_AT_ONCE = 10_000;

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

/** A diamond, which no vertex looks like. @type {(centre: Point, size: number) => string} */
const diamond = ([x, y], size) => `${outline([x - size, y, x, y - size, x + size, y, x, y + size])}z`;

/** @typedef {{paint: null}} Events */

/** @extends {Emitter<Events>} */
export class Canvas extends Emitter {
  stage = new Stage(find("#stage", SVGSVGElement));
  /** @type {Point[]} */
  crossings = [];
  /** @type {Touch[]} The vertices that something seems to touch at this zoom, where nothing truly crosses. */
  touches = [];
  /** @type {Point[]} The bends of the selected arc. */
  handles = [];

  #editor;
  #analysis;
  /** @type {Graph | null} */
  #drawn = null;
  /** @type {Graph | null} */
  #preview = null;
  /** @type {number | null} The bend that is being dragged. */
  #heldBend = null;
  /** @type {Point[] | null} */
  #thread = null;
  /** @type {{figure: unknown, scale: number}} What the touches were found for. */
  #touched = { figure: null, scale: 0 };
  #due = false;
  #crossingsTimer = 0;
  #flags = svg("path", { class: "crossings" });
  #line = svg("path", { class: "thread" });
  #handles = svg("path", { class: "handles" });
  #chosenHandle = svg("path", { class: "handles chosen" });
  #readout = find("#readout", HTMLElement);

  /**
   * @param {Editor} editor
   * @param {Analysis} analysis
   */
  constructor(editor, analysis) {
    super();
    this.#editor = editor;
    this.#analysis = analysis;
    this.stage.svg.append(svg("g", { "aria-hidden": true }, this.#line, this.#flags, this.#handles, this.#chosenHandle));
    this.stage.on("draw", () => this.#decorate());
    this.stage.on("steer", () => this.#decorate());
    editor.on("change", () => (this.#preview = null));
    editor.on("focus", () => this.#paint());
    analysis.on("change", () => this.#paintSoon());
    this.#paint();
  }

  /** Shows a graph that is not yet the editor's, as in a drag. @type {(graph: Graph | null, heldBend?: number | null) => void} */
  preview(graph, heldBend = null) {
    [this.#preview, this.#heldBend] = [graph, heldBend];
    this.#paintSoon();
  }

  /** A line from a vertex to the pointer. @type {(tail: number | null, way: Point[]) => void} */
  thread(tail, way) {
    this.#thread = tail === null ? null : [this.stage.figure.positions[tail], ...way];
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
    const { selection, bend } = this.#editor;
    const { figure, view } = this.stage;
    if (!selection) return;
    const middle = selection.kind === "arc" && along(figure.curves[selection.index], 0.5);
    const [x, y] = view.toScreen(this.handles[bend ?? -1] ?? (middle ? [middle.x, middle.y] : figure.positions[selection.index]));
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
      this.#findCrossings(fresh);
      if (graph.frame !== this.#drawn?.frame) {
        const [x, y] = figure.positions[0] ?? [500, 500];
        box = figure.positions.length > 1 ? wholeBox(figure) : [x - 500, y - 350, x + 500, y + 350];
      }
      this.hover(null);
    }
    if (editor.tail === null) this.#thread = null;
    [this.#drawn, this.#due] = [graph, false];
    this.handles = editor.selection?.kind === "arc" ? bendPoints(shapeOf(graph, figureOf(graph), editor.selection.index)) : [];
    stage.svg.dataset.mode = editor.mode;
    stage.show(figure, [...marksOf(this.#analysis), ...labelsOf(graph), ...highlight(editor.selection, "selected")], { box });
    this.emit("paint", null);
  }

  /** @param {EditedFigure} figure */
  #findCrossings(figure) {
    clearTimeout(this.#crossingsTimer);
    if (figure.ends.length <= MOST_CHECKED_AT_ONCE) {
      this.crossings = crossingsOf(figure);
      return;
    }
    this.crossings = [];
    this.#crossingsTimer = setTimeout(() => {
      this.crossings = crossingsOf(figure);
      this.#decorate();
      this.emit("paint", null);
    });
  }

  #findTouches() {
    const { figure, view } = this.stage;
    if (figure === this.#touched.figure && view.scale === this.#touched.scale) return;
    this.#touched = { figure, scale: view.scale };
    const before = this.touches.length;
    this.touches = touchesOf(figure, view).filter(({ at }) => !this.crossings.some((spot) => distance(spot, at) * view.scale < 1));
    if (this.touches.length !== before) this.emit("paint", null);
  }

  #decorate() {
    const { view } = this.stage;
    this.#findTouches();
    // Where crossings cannot be helped, their flags would only hide the obstruction.
    const flagged = this.#analysis.obstruction ? [] : this.crossings;
    const rings = this.touches.map(({ at, radius }) => circle(view.toScreen(at), Math.max(FLAG_RADIUS, radius + FLAG_GAP)));
    this.#flags.setAttribute("d", [...flagged.map((spot) => circle(view.toScreen(spot), FLAG_RADIUS)), ...rings].join(""));
    const chosen = this.handles[this.#heldBend ?? this.#editor.bend ?? -1];
    this.#handles.setAttribute("d", this.handles.map((spot) => diamond(view.toScreen(spot), HANDLE)).join(""));
    this.#chosenHandle.setAttribute("d", chosen ? diamond(view.toScreen(chosen), CHOSEN_HANDLE) : "");
    this.#line.setAttribute("d", outline(this.#thread?.flatMap((spot) => view.toScreen(spot)) ?? []));
  }
}
