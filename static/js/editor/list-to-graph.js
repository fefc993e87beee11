// Makes the graph that the edge list describes, keeping all that the list does not show.
import { renameVertex, reshaped, reversed, sameEnds, withRoleByName } from "./edits.js";
import { fromStage, uniqueNames } from "./graph.js";
import { place } from "./placement.js";

/** @import { Point } from "../lib/types.js" */
/** @import { Arc, Capacity, Graph, Vertex } from "./graph.js" */
/** @import { Listing } from "./list-syntax.js" */

/** Hands out a graph's arcs by the names of their ends, each once. @param {Graph} graph */
function arcsByEnds(graph) {
  const shownNames = uniqueNames(graph);
  /** @type {Map<string, Arc[]>} */
  const unused = new Map();
  for (const arc of graph.arcs.toReversed()) {
    const key = JSON.stringify([shownNames[arc.tail], shownNames[arc.head]]);
    if (!unused.get(key)?.push(arc)) unused.set(key, [arc]);
  }
  /** @type {(tail: string, head: string, capacity: Capacity, exact: boolean) => Arc | undefined} */
  return (tail, head, capacity, exact) => {
    const arcs = unused.get(JSON.stringify([tail, head])) ?? [];
    const index = arcs.findLastIndex((arc) => !exact || arc.capacity === capacity);
    return index < 0 ? undefined : arcs.splice(index, 1)[0];
  };
}

/**
 * A name that was changed wherever it stood is still the same vertex.
 * @type {(graph: Graph, listing: Listing) => Graph}
 */
function withRenaming(graph, { names, arcs }) {
  const shownNames = uniqueNames(graph);
  const known = new Set(shownNames);
  const [gone, typed] = [shownNames.filter((it) => !names.has(it)), [...names].filter((it) => !known.has(it))];
  if (gone.length !== 1 || typed.length !== 1 || arcs.length !== graph.arcs.length) return graph;
  const vertex = shownNames.indexOf(gone[0]);
  shownNames[vertex] = typed[0];
  const inPlace = graph.arcs.every(({ tail, head }, i) => shownNames[tail] === arcs[i].tail && shownNames[head] === arcs[i].head);
  if (!inPlace || graph.vertices.some(({ label }) => label === typed[0])) return graph;
  const renamed = renameVertex(graph, vertex, typed[0]);
  // When one of two namesakes is renamed, the other's name in the list changes too, and the list still has the old one.
  return uniqueNames(renamed).every((shownName, i) => shownName === shownNames[i]) ? renamed : graph;
}

/**
 * The graph that a list describes. What it names keeps its id, place, role, bends and label.
 * @param {Listing} listing
 * @param {Graph} before The graph before the typing began: half a name must not cost a vertex its place.
 * @param {Map<string, Point>} placed Where the names that were typed since then stand. It is added to.
 * @param {Point} centre Where a vertex without neighbours goes, on the stage's plane.
 * @returns {Graph}
 */
export function graphOfList(listing, before, placed, centre) {
  const base = withRenaming(before, listing);
  const shownNames = uniqueNames(base);
  const old = new Map(shownNames.map((shownName, vertex) => [shownName, base.vertices[vertex]]));
  const typed = [...listing.names].filter((name) => !old.has(name));
  const kept = shownNames.filter((shownName) => listing.names.has(shownName));
  const unplaced = typed.filter((name) => !placed.has(name));
  const names = [...kept, ...typed.filter((name) => placed.has(name)), ...unplaced];
  const index = new Map(names.map((name, vertex) => [name, vertex]));

  const take = arcsByEnds(base);
  const matches = listing.arcs
    .map(({ tail, head, capacity }) => take(tail, head, capacity, true))
    .map((match, i) => match ?? take(listing.arcs[i].tail, listing.arcs[i].head, null, false));
  const arcs = listing.arcs.map(({ tail, head, capacity }, i) => {
    const opposite = !matches[i] && take(head, tail, null, false);
    const ends = { tail: Number(index.get(tail)), head: Number(index.get(head)) };
    return { ...(opposite ? reversed(opposite) : matches[i]), ...ends, capacity };
  });

  const ids = new Set(base.vertices.map(({ id }) => String(id)));
  /** @type {(label: string) => Vertex} */
  const vertexFor = (label) => {
    let id = label;
    while (!old.has(label) && ids.has(id)) id += "′";
    ids.add(id);
    return old.get(label) ?? { id, label, at: placed.get(label) ?? [0, 0] };
  };
  const vertices = names.map(vertexFor);
  const first = names.length - unplaced.length;
  if (unplaced.length) {
    const neighbours = unplaced.map(() => /** @type {number[]} */ ([]));
    for (const { tail, head } of arcs) neighbours[Math.max(tail, head) - first]?.push(Math.min(tail, head));
    const settled = { vertices: vertices.slice(0, first), arcs: arcs.filter(({ tail, head }) => Math.max(tail, head) < first) };
    place(reshaped(base, settled), neighbours, centre).forEach((spot, i) => {
      vertices[first + i] = { ...vertices[first + i], at: fromStage(base, spot) };
      placed.set(unplaced[i], vertices[first + i].at);
    });
  }

  const [source, sink] = [base.source, base.sink].map((it) => (it === null ? null : (index.get(shownNames[it]) ?? null)));
  // Parallel arcs that trade lines have the same ends, but not the same bends.
  const sameArcs = sameEnds(arcs, base.arcs) && arcs.every(({ points }, i) => points === base.arcs[i].points);
  const sameShape = kept.length === shownNames.length && !typed.length && sameArcs;
  const graph = { ...base, vertices, arcs, source, sink, embedding: sameShape ? base.embedding : null };
  if (!kept.length) graph.autoLayout = true;
  return typed.reduce((so, name) => withRoleByName(so, Number(index.get(name))), graph);
}
