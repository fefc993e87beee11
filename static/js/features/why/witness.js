// A simple path from the source to the sink through a useful arc, in linear time.
//
// Nothing here searches for disjoint paths. The way to a component never meets the way on from it,
// and within one the useful arcs of a strip form a DAG, in which every path is simple.
import { traceIndexOf } from "../../player/trace-index.js";
import { componentOf } from "./graphs.js";

/** @import { ComponentTrace } from "../../player/trace-index.js" */
/** @import { Witness } from "../../lib/types.js" */
/** @import { Digraph } from "./digraph.js" */
/** @import { Graphs, Side } from "./graphs.js" */

/**
 * The witness, or null if what was built fails the check. That of a tree's arc starts at the tree's root.
 * @param {Graphs} graphs
 * @param {Side} side
 * @param {number} arc
 */
export function witness(graphs, side, arc) {
  const graph = graphs[side];
  const path = side === "input" ? givenPath(graphs, arc) : preparedPath(graphs, arc);
  const start = arc < graph.size ? graph.source : componentOf(graphs.data, arc)?.tree?.arcs[0].tail;
  const real = arc >= graph.size || path.every((it) => it < graph.size);
  return real && path.includes(arc) && isSimplePath(graph, path, start, graph.sink) ? path : null;
}

/** @type {(graph: Digraph, path: number[], start: number | undefined, end: number) => boolean} */
function isSimplePath(graph, path, start, end) {
  const seen = new Set([start]);
  let at = start;
  for (const arc of path) {
    if (graph.tail(arc) !== at || seen.has(graph.head(arc))) return false;
    seen.add((at = graph.head(arc)));
  }
  return at === end;
}

/** @type {(graphs: Graphs, arc: number) => number[]} */
function preparedPath(graphs, arc) {
  const graph = graphs.prepared;
  const component = componentOf(graphs.data, arc);
  if (!component) return complete(graph, [arc], []);
  const inner = passage(graphs, component, arc);
  // Any entrance can be reached, so a leaf of the tree gives way to the entrance that it stands for.
  const kept = arc < graph.size ? inner.filter((it) => it < graph.size) : inner;
  return complete(graph, kept, (component.parent ?? component).arcs.map(graph.tail));
}

/** @type {(graphs: Graphs, edge: number) => number[]} */
function givenPath(graphs, edge) {
  const { data, input, prepared } = graphs;
  const { reason, witness: found } = data.input.edges[edge];
  if (found !== undefined) return unfold(data.witnesses, found);
  const component = reason === "between_components" ? null : componentOf(data, graphs.kept[edge]);
  if (!component) return complete(input, [edge], []);
  // Preparation left this component as it was, but perhaps not those before and after it.
  const edges = passage(graphs, component, graphs.kept[edge]).flatMap((arc) => graphs.arcs[arc]?.origin ?? []);
  return complete(input, edges, (component.parent ?? component).arcs.map((arc) => graphs.home(prepared.tail(arc))));
}

/**
 * Leads a passage through a component from the source and on to the sink.
 * @type {(graph: Digraph, passage: number[], component: number[]) => number[]}
 */
function complete(graph, passage, component) {
  const within = new Set(component);
  /** @param {number} arc */
  const outside = (arc) => graph.usable(arc) && !(within.has(graph.tail(arc)) && within.has(graph.head(arc)));
  const [start, end] = [graph.tail(passage[0]), graph.head(passage[passage.length - 1])];
  return [...graph.fromSource(start, outside), ...passage, ...graph.toSink(end, outside)];
}

/**
 * A path through an arc from its component's first entrance, or its tree's root, to an exit.
 * @type {(graphs: Graphs, component: ComponentTrace, arc: number) => number[]}
 */
function passage({ data, prepared: graph }, component, arc) {
  const { verdicts, labels } = traceIndexOf(data);
  const whole = component.parent ?? component;
  const floor = whole.floor?.arcs ?? [];
  /** @param {number} it */
  const useful = (it) => verdicts[it].verdict === "useful";
  if (!labels.first[arc]) {
    /** @param {number} it */
    const sliced = (it) => useful(it) && !labels.first[it] && componentOf(data, it) === whole;
    const before = graph.spread(graph.tail(arc), "back", sliced).way(graph.tail(floor[0]));
    return [...before, arc, ...graph.spread(graph.head(arc), "on", sliced).way(graph.head(floor[floor.length - 1]))];
  }

  const { before, after } = flippedPath(graph, labels, arc, useful);
  const flipped = [...before, arc, ...after];
  const ceiling = ceilingOf(whole);
  const departure = ceiling.findIndex((it) => graph.head(it) === graph.tail(flipped[0]));
  const landing = labels.last[flipped[flipped.length - 1]].position;
  const exits = new Set(whole.boundary?.exits.map(graph.tail));
  const exit = graph.vertices(floor).findIndex((vertex, position) => position >= landing && exits.has(vertex));
  return [...ceiling.slice(0, departure + 1), ...flipped, ...floor.slice(landing, exit)];
}

/** U*, which is F* but for the humps. @param {ComponentTrace} component */
export function ceilingOf({ floor, humps }) {
  const arcs = floor?.arcs ?? [];
  const starts = [0, ...humps.map((hump) => hump.end)];
  return starts.flatMap((start, i) => [...arcs.slice(start, humps[i]?.start), ...(humps[i]?.ceiling ?? [])]);
}

/**
 * The ways through the open strip to an arc from its earliest departure, and on to its latest landing.
 * @param {Digraph} graph
 * @param {import("../../player/trace-index.js").TraceIndex["labels"]} labels
 * @param {number} arc
 * @param {(arc: number) => boolean} allowed
 */
export function flippedPath(graph, labels, arc, allowed) {
  /** @type {(label: "first" | "last", direction: "back" | "on") => number[]} */
  const half = (label, direction) => {
    const [near, far] = direction === "on" ? [graph.tail, graph.head] : [graph.head, graph.tail];
    const floods = labels[label];
    if (!floods[arc] || floods[arc].arcs[0] === arc) return [];
    const { arcs, way } = graph.spread(far(arc), direction, (it) => Boolean(floods[it]) && allowed(it));
    // The floods ran in order, best label first, each from a departure or a landing.
    const best = arcs.filter((it) => floods[it].arcs[0] === it).reduce((a, b) => (floods[b].step < floods[a].step ? b : a));
    return direction === "on" ? [...way(near(best)), best] : [best, ...way(near(best))];
  };
  return { before: half("first", "back"), after: half("last", "on") };
}

/** A path of the exact search, which is stored as a detour from an earlier one. @type {(witnesses: Witness[], index: number) => number[]} */
function unfold(witnesses, index) {
  const chain = [];
  for (let at = /** @type {number | null} */ (index); at !== null; at = witnesses[at].base) chain.push(witnesses[at]);
  return chain.reduceRight(
    (base, { before, edges, after }) => base.slice(0, before).concat(edges, base.slice(base.length - after)),
    /** @type {number[]} */ ([]),
  );
}
