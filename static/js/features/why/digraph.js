// A figure as a graph: its arcs by vertex, and plain breadth-first searches.
import { spoken } from "../../lib/names.js";
import { dartsOf } from "../../stage/darts.js";
import { asName } from "./names.js";

/** @import { NamedFigure } from "../../stage/projection.js" */

/** @typedef {(arc: number) => boolean} Filter */

const UNSEEN = -2;
const START = -1;

export class Digraph {
  /** The vertex at each dart. */
  #ends;
  /** @type {{first: Int32Array, next: Int32Array} | undefined} */
  #knownLists;

  /**
   * @param {NamedFigure} figure The trees' arcs and vertices come last.
   * @param {number} size How many arcs are the graph's own.
   */
  constructor(figure, size) {
    this.figure = figure;
    this.size = size;
    this.source = figure.source ?? 0;
    this.sink = figure.sink ?? 0;
    this.#ends = dartsOf(figure).ends;
  }

  /** @param {number} arc */
  tail = (arc) => this.#ends[2 * arc];
  /** @param {number} arc */
  head = (arc) => this.#ends[2 * arc + 1];
  /** @param {number} vertex */
  out = (vertex) => this.#arcsAt(vertex, 0);
  /** @param {number} vertex */
  into = (vertex) => this.#arcsAt(vertex, 1);
  /** No path from the source to the sink takes any other arc. @type {Filter} */
  usable = (arc) => arc < this.size && this.tail(arc) !== this.sink && this.head(arc) !== this.source;

  /** @param {number} vertex */
  name = (vertex) => {
    const label = this.figure.names?.[vertex];
    if (label !== undefined) return asName(label);
    return this.into(vertex).length ? "a fork of the tree" : "the new source";
  };

  /** Its name within a sentence, such as "vertex 5". @param {number} vertex */
  spoken = (vertex) => {
    const label = this.figure.names?.[vertex];
    return label !== undefined && spoken(label) !== label ? `vertex ${this.name(vertex)}` : this.name(vertex);
  };

  /** @param {number} arc */
  arcName = (arc) => this.figure.ends[arc].map(this.name).join(" → ");

  /** The vertices of a path that is not empty. @param {number[]} path */
  vertices = (path) => [this.tail(path[0]), ...path.map(this.head)];

  /** Linked lists of the darts that leave a vertex v, from `first[2v]`, and of those that enter it, from `first[2v + 1]`. */
  get #lists() {
    if (this.#knownLists) return this.#knownLists;
    const [first, next] = [new Int32Array(2 * this.figure.positions.length).fill(-1), new Int32Array(this.#ends.length)];
    for (let dart = next.length - 1; dart >= 0; dart--) {
      const list = 2 * this.#ends[dart] + (dart & 1);
      next[dart] = first[list];
      first[list] = dart;
    }
    return (this.#knownLists = { first, next });
  }

  /** @type {(vertex: number, end: number) => number[]} */
  #arcsAt(vertex, end) {
    const [{ first, next }, arcs] = [this.#lists, /** @type {number[]} */ ([])];
    for (let dart = first[2 * vertex + end]; dart >= 0; dart = next[dart]) arcs.push(dart >> 1);
    return arcs;
  }

  /**
   * What a vertex leads to, or what leads to it, nearest first.
   * @param {number} start
   * @param {"on" | "back"} direction
   * @param {Filter} [allowed]
   */
  spread(start, direction, allowed = this.usable) {
    const [end, near] = direction === "on" ? [0, this.tail] : [1, this.head];
    const { first, next } = this.#lists;
    const cameBy = new Int32Array(this.figure.positions.length).fill(UNSEEN);
    const [vertices, arcs] = [[start], /** @type {number[]} */ ([])];
    cameBy[start] = START;
    for (const vertex of vertices) {
      for (let dart = first[2 * vertex + end]; dart >= 0; dart = next[dart]) {
        if (!allowed(dart >> 1)) continue;
        arcs.push(dart >> 1);
        const far = this.#ends[dart ^ 1];
        if (cameBy[far] !== UNSEEN) continue;
        cameBy[far] = dart >> 1;
        vertices.push(far);
      }
    }
    /** A shortest path between the start and a vertex, in its arcs' direction; empty if there is none. @param {number} vertex */
    const way = (vertex) => {
      const path = [];
      for (let arc = cameBy[vertex]; arc >= 0; arc = cameBy[near(arc)]) path.push(arc);
      return direction === "on" ? path.reverse() : path;
    };
    return { vertices, arcs, way };
  }

  /** @type {(vertex: number, allowed?: Filter) => number[]} */
  fromSource = (vertex, allowed) => this.spread(vertex, "back", allowed).way(this.source);
  /** @type {(vertex: number, allowed?: Filter) => number[]} */
  toSink = (vertex, allowed) => this.spread(vertex, "on", allowed).way(this.sink);
}
