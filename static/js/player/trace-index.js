// A trace, indexed once by component and by arc, for the state panel, the unrolled view and predict mode.
import { shownName } from "../lib/names.js";

/** @import { PlayerData, TraceEvent } from "../lib/types.js" */

/**
 * An event, and the step that it belongs to.
 * @template {TraceEvent["type"]} T
 * @typedef {TraceEvent & {type: T, step: number}} StepEvent
 */
/**
 * All that the trace tells of one component.
 * @typedef {object} ComponentTrace
 * @property {number} number
 * @property {ComponentTrace | null} parent
 * @property {number[]} arcs
 * @property {number} found The step that finds it.
 * @property {number} begin Its first step.
 * @property {number} end Its last step, or that of its open strip's last component.
 * @property {StepEvent<"boundary">} [boundary]
 * @property {StepEvent<"tree">} [tree]
 * @property {StepEvent<"floor">} [floor]
 * @property {StepEvent<"open_strip">} [openStrip]
 * @property {StepEvent<"hump">[]} humps
 * @property {StepEvent<"label">[]} labels
 * @property {StepEvent<"strip" | "slice" | "finish">[]} slicing
 */

const INDEXED = new Set(["component", "verdict", "boundary", "tree", "floor", "open_strip", "hump", "strip", "slice", "finish", "label"]);

export class TraceIndex {
  /** @type {ComponentTrace[]} */
  components = [];
  /** @type {StepEvent<"verdict">[]} By arc. */
  verdicts;
  /** @type {Record<"first" | "last", StepEvent<"label">[]>} By arc. */
  labels;
  #data;

  /** @param {PlayerData} data */
  constructor(data) {
    this.#data = data;
    // An array that is filled out of order, and grows, becomes a slow dictionary.
    const byArc = () => new Array(data.geometry.prepared?.ends.length ?? 0);
    this.verdicts = byArc();
    this.labels = { first: byArc(), last: byArc() };
    const { steps, events } = data.trace;
    steps.forEach(({ start, end }, step) => {
      const component = this.componentAt(step);
      if (component) component.begin = Math.min(component.begin, step);
      for (let it = component; it; it = it.parent) it.end = step;
      // An opening has no events.
      for (let i = start; i < Math.min(end, events.length); i++) {
        if (INDEXED.has(events[i].type)) this.#enter(Object.assign({ step }, events[i]), component);
      }
    });
  }

  /** @type {(event: TraceEvent & {step: number}, component: ComponentTrace | null) => void} */
  #enter(event, component) {
    if (event.type === "component") {
      const { component: number, arcs, step: found } = event;
      const lists = { humps: [], labels: [], slicing: [] };
      this.components[number] = { number, parent: component, arcs, found, begin: Infinity, end: 0, ...lists };
    } else if (event.type === "verdict") {
      for (const arc of event.arcs.concat(event.tree_arcs)) this.verdicts[arc] = event;
    } else if (component) {
      if (event.type === "boundary") component.boundary = event;
      if (event.type === "tree") component.tree = event;
      if (event.type === "floor") component.floor = { ...event, type: "floor" };
      if (event.type === "open_strip") component.openStrip = event;
      if (event.type === "hump") component.humps.push(event);
      if (event.type === "strip" || event.type === "slice" || event.type === "finish") component.slicing.push(event);
      if (event.type === "label") {
        component.labels.push(event);
        for (const arc of event.arcs) this.labels[event.label][arc] = event;
      }
    }
  }

  /** The component that a step is about. @param {number} step */
  componentAt(step) {
    const { component } = this.#data.trace.steps[step];
    return component === null ? null : this.components[component];
  }

  /** The inside case that a step belongs to, perhaps through its open strip. @param {number} step */
  insideCase(step) {
    const component = this.componentAt(step);
    return component?.parent ?? (component?.tree ? component : null);
  }

  /** @param {number} arc A prepared arc, or one of a tree. */
  ends(arc) {
    return this.#data.geometry.prepared?.ends[arc] ?? [0, 0];
  }

  /** @param {number} vertex A prepared vertex, or one of a tree. */
  name(vertex) {
    const node = this.#data.prepared?.nodes[vertex];
    if (node) return shownName(node);
    return this.components.some(({ tree }) => tree?.arcs[0].tail === vertex) ? "source" : "fork";
  }

  /**
   * Tells the arcs around a vertex of a component or its tree, counterclockwise, without its ports.
   * @param {ComponentTrace} component
   * @returns {(vertex: number) => number[]}
   */
  rotation({ arcs, tree }) {
    const branches = tree?.arcs ?? [];
    const standIn = new Int32Array(this.#data.prepared?.edges.length ?? 0).fill(-1);
    for (const arc of arcs) standIn[arc] = arc;
    /** @type {Map<number, number[]>} */
    const around = new Map();
    // A tree lists the arc into a fork, then its right arc, then its left one.
    for (const { arc, tail, head, port } of branches) {
      around.set(tail, [...(around.get(tail) ?? []), arc]);
      if (port === null) around.set(head, [arc]);
      else standIn[port] = arc;
    }
    return (vertex) => {
      const own = this.#data.prepared?.nodes[vertex]?.rotation;
      return own ? own.map((arc) => standIn[arc]).filter((arc) => arc >= 0) : (around.get(vertex) ?? []);
    };
  }
}

/**
 * Remembers what a function gave for each object.
 * @template {object} K
 * @template V
 * @template {unknown[]} More
 * @param {(key: K, ...more: More) => V} make
 * @returns {(key: K, ...more: More) => V}
 */
export function once(make) {
  /** @type {WeakMap<K, V>} */
  const made = new WeakMap();
  return (key, ...more) => {
    const value = made.get(key) ?? make(key, ...more);
    made.set(key, value);
    return value;
  };
}

export const traceIndexOf = once((/** @type {PlayerData} */ data) => new TraceIndex(data));

/** The last step that is over: during a search's moves, the one before. @param {{step: number, move: number | null}} moment */
export const settled = ({ step, move }) => (move === null ? step : step - 1);
