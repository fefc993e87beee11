// The editor's state and its commands. Mouse, touch, keys and forms all come through here.
import { Emitter } from "../lib/emitter.js";
import * as bends from "./bends.js";
import * as edits from "./edits.js";
import { figureOf } from "./figure.js";
import { emptyGraph, fromStage, missingRole, nameOf, ROLES } from "./graph.js";
import { notesAfterEdit } from "./notes.js";

/** @import { Hit } from "../stage/stage.js" */
/** @import { Note, Point } from "../lib/types.js" */
/** @import { Graph, Role } from "./graph.js" */
/** @import { Shape } from "./spline.js" */
/** @import { GraphFile } from "./drop-and-paste.js" */

/**
 * What undo brings back.
 * @typedef {object} Draft
 * @property {Graph} graph
 * @property {string} title
 * @property {Note[]} notes What reading and drawing it assumed.
 * @property {string} reduction
 * @property {GraphFile | null} file To be read again with other capacities, or in another encoding.
 * @property {string} attribute The attribute that the user chose as the capacity, or "".
 */
/** @typedef {{past: Draft[], draft: Draft, future: Draft[]}} History */
/** @typedef {{select?: Hit | null, bend?: number | null, run?: string}} ChangeOptions */
/** @typedef {"move" | "draw" | Role} Mode What a click does. A role asks for that terminal. */

const MOST_UNDONE = 200;

/** @returns {Draft} */
export function blankDraft() {
  return { graph: emptyGraph(), title: "Your graph", notes: [], reduction: "lean", file: null, attribute: "" };
}

/** @type {(graph: Graph, tail: number, head: number, shape: Shape | null) => Graph} */
function withNewArc(graph, tail, head, shape) {
  const straight = edits.addArc(graph, tail, head);
  return shape ? bends.withShape(straight, graph.arcs.length, shape) : straight;
}

/**
 * "change" tells of a new draft, with the one before. "focus" tells of a new mode or selection, and
 * follows every change. "say" is for screen readers, and "refuse" for everyone.
 * @typedef {{change: Draft, focus: null, say: string, refuse: string}} Events
 */

/** @extends {Emitter<Events>} */
export class Editor extends Emitter {
  /** @type {Mode} */
  mode = "draw";
  /** @type {Hit | null} */
  selection = null;
  /** @type {number | null} Which bend of the selected arc is selected too. */
  bend = null;
  /** @type {number | null} Where the arc that is being drawn begins. */
  tail = null;
  /** @type {Promise<void> | null} Settles once the server has read what was typed into the list. */
  pendingEdit = null;
  #run = "";

  /** @param {History} history */
  constructor({ past, draft, future }) {
    super();
    this.past = past;
    this.draft = draft;
    this.future = future;
    this.#begin();
  }

  get graph() {
    return this.draft.graph;
  }

  /** The selected arc's curve and bends. */
  get shape() {
    const { graph, selection } = this;
    return selection?.kind === "arc" ? bends.shapeOf(graph, figureOf(graph), selection.index) : null;
  }

  /** The terminal that is being asked for. */
  get asking() {
    return ROLES.find((role) => role === this.mode);
  }

  /**
   * @param {Partial<Draft>} changes
   * @param {string} said
   * @param {ChangeOptions} [options] Changes in a row of one `run` are undone together.
   */
  commit(changes, said, { select = this.selection, bend = null, run = "" } = {}) {
    if (!run || run !== this.#run) this.past = [...this.past.slice(1 - MOST_UNDONE), this.draft];
    [this.future, this.#run] = [[], run];
    this.#become({ ...this.draft, ...changes }, said, select, bend);
  }

  /** @type {(graph: Graph, said: string, options?: ChangeOptions) => void} */
  edit(graph, said, options) {
    this.commit({ graph, notes: notesAfterEdit(this.draft.notes, this.graph, graph) }, said, options);
  }

  /** Shows another document, with its own history. @param {History} history */
  open({ past, draft, future }) {
    [this.past, this.future, this.#run] = [past, future, ""];
    this.#become(draft, `Opened ${draft.title}.`, null);
  }

  undo() {
    const draft = this.past.at(-1);
    if (!draft) return;
    [this.past, this.future, this.#run] = [this.past.slice(0, -1), [...this.future, this.draft], ""];
    this.#become(draft, "Undone.", null);
  }

  redo() {
    const draft = this.future.at(-1);
    if (!draft) return;
    [this.past, this.future, this.#run] = [[...this.past, this.draft], this.future.slice(0, -1), ""];
    this.#become(draft, "Redone.", null);
  }

  /** @param {Mode} mode */
  setMode(mode) {
    [this.mode, this.tail, this.selection, this.bend] = [mode, null, null, null];
    this.emit("focus", null);
  }

  /** @param {Hit | null} selection */
  select(selection) {
    [this.selection, this.bend] = [selection, null];
    if (selection) this.emit("say", `${selection.kind} ${nameOf(this.graph, selection)}`);
    this.emit("focus", null);
  }

  /** @param {number} bend Of the selected arc. */
  selectBend(bend) {
    this.bend = bend;
    this.emit("say", `bend ${bend + 1}`);
    this.emit("focus", null);
  }

  /** @param {number | null} tail Null gives up the arc. */
  beginArc(tail) {
    this.tail = tail;
    this.select(tail === null ? null : { kind: "vertex", index: tail });
  }

  /** What a click on a vertex does in this mode. @param {number} vertex */
  choose(vertex) {
    if (this.tail !== null) this.addArc(this.tail, vertex);
    else if (this.asking) this.#answer(this.asking, vertex);
    else if (this.mode === "draw") this.beginArc(vertex);
    else this.select({ kind: "vertex", index: vertex });
  }

  /**
   * @param {Point} spot On the stage's plane.
   * @param {number | null} [tail] Where an arc to the new vertex begins.
   * @param {Shape | null} [shape] That arc's curve.
   */
  addVertex(spot, tail = this.tail, shape = null) {
    const index = this.graph.vertices.length;
    const graph = edits.addVertex(this.graph, fromStage(this.graph, spot));
    const joined = tail === null ? graph : withNewArc(graph, tail, index, shape);
    this.edit(joined, `Added the vertex ${graph.vertices[index].label}.`, { select: { kind: "vertex", index } });
  }

  /** @type {(tail: number, head: number, shape?: Shape | null) => void} */
  addArc(tail, head, shape = null) {
    const graph = withNewArc(this.graph, tail, head, shape);
    /** @type {Hit} */
    const select = { kind: "arc", index: graph.arcs.length - 1 };
    this.edit(graph, `Added the arc ${nameOf(graph, select)}.`, { select });
  }

  /** @type {(vertex: number, spot: Point, run?: string) => void} */
  moveVertex(vertex, spot, run) {
    const graph = edits.moveVertex(this.graph, vertex, fromStage(this.graph, spot));
    this.edit(graph, `Moved ${graph.vertices[vertex].label}.`, { select: { kind: "vertex", index: vertex }, run });
  }

  /** Gives the selected arc another curve. @type {(shape: Shape | null, said: string, options?: ChangeOptions) => void} */
  reshape(shape, said, options) {
    if (this.selection?.kind === "arc") this.edit(bends.withShape(this.graph, this.selection.index, shape), said, options);
  }

  /** Adds a bend to the selected arc, after the selected bend if there is one. */
  addBend() {
    const { shape } = this;
    if (!shape) return;
    const added = bends.addBend(shape, bends.spotForBend(shape, this.bend));
    this.reshape(added.shape, `Added bend ${added.bend + 1}. The arrow keys move it.`, { bend: added.bend });
  }

  /** Moves the selected bend. @type {(spot: Point, run?: string) => void} */
  moveBend(spot, run) {
    const { shape, bend } = this;
    if (shape && bend !== null) this.reshape(bends.moveBend(shape, bend, spot), `Moved bend ${bend + 1}.`, { bend, run });
  }

  /** The bend before it is selected next, so that several can be removed in a row. */
  removeBend() {
    const { shape, bend } = this;
    if (!shape || bend === null) return;
    const rest = bends.removeBend(shape, bend);
    this.reshape(rest, `Removed bend ${bend + 1}.`, { bend: rest.knots.length > 2 ? Math.max(0, bend - 1) : null });
  }

  straighten() {
    if (this.selection?.kind === "arc" && this.graph.arcs[this.selection.index].points) this.reshape(null, "Straightened the arc.");
  }

  /** @type {(role: Role, vertex: number | null) => void} */
  setTerminal(role, vertex) {
    if (this.graph[role] === vertex) return this.asking ? this.setMode(missingRole(this.graph) ?? "move") : undefined;
    const graph = edits.setTerminal(this.graph, role, vertex);
    const said = vertex === null ? `There is no ${role}.` : `${graph.vertices[vertex].label} is the ${role}.`;
    if (this.asking) {
      this.mode = missingRole(graph) ?? "move";
      // The keys walk on from here to the other terminal.
      if (!this.asking) this.selection = null;
    }
    this.edit(graph, said);
  }

  reverse() {
    if (this.selection?.kind !== "arc") return;
    const graph = edits.reverseArc(this.graph, this.selection.index);
    this.edit(graph, `Reversed to ${nameOf(graph, this.selection)}.`);
  }

  remove() {
    const { graph, selection } = this;
    if (!selection) return;
    const without = selection.kind === "arc" ? edits.deleteArc : edits.deleteVertex;
    this.edit(without(graph, selection.index), `Deleted ${nameOf(graph, selection)}.`, { select: null });
  }

  /**
   * A double click on the source must not make it the sink, and leave no source.
   * @type {(role: Role, vertex: number) => void}
   */
  #answer(role, vertex) {
    const taken = this.graph[role] === null && ROLES.find((other) => this.graph[other] === vertex);
    if (taken) this.emit("refuse", `${this.graph.vertices[vertex].label} is the ${taken}. Choose another vertex as the ${role}.`);
    else this.setTerminal(role, vertex);
  }

  /** The mode in which a graph opens. */
  #begin() {
    this.mode = this.graph.vertices.length < 2 ? "draw" : (missingRole(this.graph) ?? "move");
  }

  /** @type {(draft: Draft, said: string, selection: Hit | null, bend?: number | null) => void} */
  #become(draft, said, selection, bend = null) {
    const before = this.draft;
    const opened = draft.graph.frame !== before.graph.frame;
    [this.draft, this.selection, this.bend, this.tail] = [draft, opened ? null : selection, bend, null];
    if (opened || this.asking) this.#begin();
    this.emit("change", before);
    this.emit("focus", null);
    this.emit("say", said);
  }
}
