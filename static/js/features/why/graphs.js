// The graph as given and the prepared network, and how their arcs and vertices correspond.
import { named } from "../../player/frames.js";
import { traceIndexOf, once } from "../../player/trace-index.js";
import { Digraph } from "./digraph.js";

/** @import { Figure, PlayerData, Thing, Verdict } from "../../lib/types.js" */

/** @typedef {Thing["graph"]} Side */

export const TITLES = { input: "your graph", prepared: "the prepared network" };

export class Graphs {
  /** @type {number[]} By edge, the arc that still runs its way. */
  kept = [];
  /** @type {number[]} By edge, the arc that runs against it. */
  turned = [];

  /** @param {PlayerData} data */
  constructor(data) {
    const { input, prepared, geometry, comparison } = data;
    this.data = data;
    this.arcs = prepared?.edges ?? [];
    this.nodes = prepared?.nodes ?? [];
    this.arcs.forEach(({ origin, reversed }, arc) => origin === null || ((reversed ? this.turned : this.kept)[origin] = arc));
    this.differences = new Map(comparison.differences.map((difference) => [difference.edge, difference]));
    const figure = geometry.prepared ?? { positions: [], room: [], ends: [], curves: [] };
    this.prepared = new Digraph(prepared ? named(figure, prepared) : figure, this.arcs.length);
    this.input = new Digraph(named(this.#withTrees(geometry.given, figure), input), input.edges.length);
  }

  /** The given vertex behind a prepared one. @param {number} vertex */
  home = (vertex) => this.nodes[vertex]?.home ?? vertex - this.nodes.length + this.data.input.nodes.length;
  /** The edge behind an arc, or null for an added arc. @param {number} arc */
  origin = (arc) => (arc < this.arcs.length ? this.arcs[arc].origin : arc - this.arcs.length + this.data.input.edges.length);

  /**
   * @param {Side} side
   * @param {number} arc
   * @returns {{verdict: Verdict, reason: string}}
   */
  decision(side, arc) {
    return this.data[side]?.edges[arc] ?? traceIndexOf(this.data).verdicts[arc];
  }

  /**
   * The arc that stands for another in a graph, in either direction, if there is one.
   * @param {Pick<Thing, "graph" | "index">} thing
   * @param {Side} side
   * @returns {number | null}
   */
  arcIn({ graph, index }, side) {
    if (graph === side) return index;
    return side === "input" ? (this.arcs[index]?.origin ?? null) : (this.kept[index] ?? this.turned[index] ?? null);
  }

  /**
   * The trees are drawn on the given graph too, where a floor would otherwise start from nowhere.
   * @type {(given: Figure, prepared: Figure) => Figure}
   */
  #withTrees(given, prepared) {
    const positions = given.positions.concat(prepared.positions.slice(this.nodes.length));
    /** @type {[number, number][]} */
    const ends = prepared.ends.slice(this.arcs.length).map(([tail, head]) => [this.home(tail), this.home(head)]);
    const curves = prepared.curves.slice(this.arcs.length).map((curve, i) => [...curve.slice(0, -2), ...positions[ends[i][1]]]);
    const room = given.room.concat(prepared.room.slice(this.nodes.length));
    return { positions, room, ends: given.ends.concat(ends), curves: given.curves.concat(curves) };
  }
}

export const graphsOf = once((/** @type {PlayerData} */ data) => new Graphs(data));

/** The component that a prepared arc was decided in, if any. @type {(data: PlayerData, arc: number) => import("../../player/trace-index.js").ComponentTrace | null} */
export function componentOf(data, arc) {
  const traceIndex = traceIndexOf(data);
  return traceIndex.componentAt(traceIndex.verdicts[arc].step);
}
