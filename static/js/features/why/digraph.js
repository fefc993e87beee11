// A figure as a graph: its arcs by vertex, and plain breadth-first searches.
import { spoken } from "../../lib/names.js";
import { asName } from "./names.js";

/** @import { NamedFigure } from "../../stage/projection.js" */

/** @typedef {(arc: number) => boolean} Filter */

const UNSEEN = -2;
const START = -1;

export class Digraph {
  /**
   * @param {NamedFigure} figure The trees' arcs and vertices come last.
   * @param {number} size How many arcs are the graph's own.
   */
  constructor(figure, size) {
    this.figure = figure;
    this.size = size;
    this.source = figure.source ?? 0;
    this.sink = figure.sink ?? 0;
    /** @type {number[][]} */
    this.into = figure.positions.map(() => []);
    /** @type {number[][]} */
    this.out = figure.positions.map(() => []);
    figure.ends.forEach(([tail, head], arc) => {
      this.out[tail].push(arc);
      this.into[head].push(arc);
    });
  }

  /** @param {number} arc */
  tail = (arc) => this.figure.ends[arc][0];
  /** @param {number} arc */
  head = (arc) => this.figure.ends[arc][1];
  /** No path from the source to the sink takes any other arc. @type {Filter} */
  usable = (arc) => arc < this.size && this.tail(arc) !== this.sink && this.head(arc) !== this.source;

  /** @param {number} vertex */
  name = (vertex) => {
    const label = this.figure.names?.[vertex];
    if (label !== undefined) return asName(label);
    return this.into[vertex].length ? "a fork of the tree" : "the new source";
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

  /**
   * What a vertex leads to, or what leads to it, nearest first.
   * @param {number} start
   * @param {"on" | "back"} direction
   * @param {Filter} [allowed]
   */
  spread(start, direction, allowed = this.usable) {
    const [around, near, far] = direction === "on" ? [this.out, this.tail, this.head] : [this.into, this.head, this.tail];
    const cameBy = new Int32Array(around.length).fill(UNSEEN);
    const [vertices, arcs] = [[start], /** @type {number[]} */ ([])];
    cameBy[start] = START;
    for (const vertex of vertices) {
      for (const arc of around[vertex]) {
        if (!allowed(arc)) continue;
        arcs.push(arc);
        if (cameBy[far(arc)] !== UNSEEN) continue;
        cameBy[far(arc)] = arc;
        vertices.push(far(arc));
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
