// Sentences on how an arc's verdicts in the given graph and in the prepared network relate.
import { counted } from "../../lib/numbers.js";

/** @import { Difference } from "../../lib/types.js" */
/** @import { Graphs, Side } from "./graphs.js" */

/**
 * @param {Difference} difference
 * @param {Graphs} [graphs] With them, the clause names what is to blame.
 */
export function causeOf({ cause, edge, edges, vertices }, graphs) {
  const names = graphs ? vertices.slice(0, 3).map(graphs.input.spoken).join(", ") + (vertices.length > 3 ? ", …" : "") : "";
  if (cause === "untraced") return { short: "not traced", clause: "a reversed cycle or a ring gave it a path, but which one was not traced" };
  if (cause === "ring") {
    const subject = vertices.length > 1 ? `${names} became rings` : `${names || "a vertex"} became a ring`;
    return { short: "a ring", clause: `${subject}, which a path may pass twice` };
  }
  if (cause === "zero_capacity") {
    const subject = edges[0] === edge ? "it" : (graphs?.input.arcName(edges[0]) ?? "an arc");
    return { short: "capacity 0", clause: `${subject} has capacity 0 and was dropped` };
  }
  const size = edges.length ? ` of ${counted(edges.length, "arc")}` : "";
  const where = edges.includes(edge) ? " through it" : "";
  return { short: "a reversed cycle", clause: `a clockwise cycle${size}${where} was reversed` };
}

/**
 * What the other graph says of an arc, unless it says the same. `arc` is the one to look at there.
 * @type {(graphs: Graphs, side: Side, arc: number) => {text: string, arc: number | null} | null}
 */
export function inOtherGraph(graphs, side, arc) {
  if (!graphs.data.prepared) return null;
  const edge = graphs.arcIn({ graph: side, index: arc }, "input");
  if (edge === null) {
    const role = arc < graphs.prepared.size ? "Preparation added it" : "It is part of the tree that stands for the source's side";
    return { text: `${role}, so your graph has no such arc.`, arc: null };
  }
  const [given, kept] = [graphs.decision("input", edge).verdict, graphs.kept[edge]];
  if (side === "prepared" && arc !== kept) {
    return { text: `It is the reverse of ${graphs.input.arcName(edge)}, which is ${given} in your graph.`, arc: edge };
  }
  const difference = graphs.differences.get(edge);
  const cause = difference ? `: ${causeOf(difference, graphs).clause}.` : ".";
  if (kept === undefined) {
    if (edge in graphs.turned) return { text: `In the prepared network it runs the other way${cause}`, arc: graphs.turned[edge] };
    return difference ? { text: `The prepared network lacks it${cause}`, arc: null } : null;
  }
  const prepared = graphs.decision("prepared", kept).verdict;
  if (prepared === given) return null;
  if (side === "input") return { text: `In the prepared network it is ${prepared}${cause}`, arc: kept };
  return { text: `In your graph it is ${given}${cause.replace(": ", ". In preparation, ")}`, arc: edge };
}
